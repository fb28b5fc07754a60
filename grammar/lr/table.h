// The action and goto table of each LR method, and its conflicts.
#pragma once

#include "grammar/lr/lookahead.h"

namespace tiny::grammar {

enum class LrMethod { Lr0, Slr1, Lalr1, Lr1 };

/// "LALR(1)"
std::string_view nameOf(LrMethod method);

struct Action {
  enum Kind { Shift, Reduce, Accept } kind;
  std::uint32_t operand; ///< a state or a production

  bool operator==(const Action &) const = default;
};

/// The cells of one state in which the same actions collide.
struct LrConflict {
  StateId state;
  bool shifts;
  std::vector<ProductionId> reductions;
  Symbols terminals;

  std::string_view kind() const { return shifts ? "shift/reduce" : "reduce/reduce"; }
};

class LrTable {
public:
  /// Throws LimitError.
  LrTable(LrMethod method, const Sets &sets, std::shared_ptr<const Automaton> lr0);

  LrMethod method() const { return method_; }
  const Automaton &lr0() const { return *lr0_; }
  /// With S' → S.
  const Grammar &grammar() const { return lr0_->grammar; }
  StateId stateCount() const;
  /// The items of a state, without lookaheads.
  const State &core(StateId state) const;

  /// Where a shift or a goto leads.
  std::optional<StateId> target(StateId state, Symbol symbol) const;
  /// A shift comes first, then the reductions in the grammar's order, as yacc prefers them.
  std::vector<Action> actions(StateId state, Symbol terminal) const;
  /// The lookaheads of every item, for LALR(1) and LR(1). Empty for the other methods.
  LookaheadSets itemLookaheads(const Sets &sets) const;

  /// The number of cells with more than one action.
  std::size_t conflictCount() const { return conflictCount_; }
  bool hasShiftReduceConflict() const { return hasShiftReduce_; }
  /// The first limits::explained of them.
  const std::vector<LrConflict> &conflicts() const { return conflicts_; }

private:
  /// The tokens on which a state makes one of its reductions.
  const TerminalSet &lookaheads(StateId state, std::size_t reduction) const;
  void findConflicts(StateId state);
  void addConflict(StateId state, Symbol terminal);

  LrMethod method_;
  std::shared_ptr<const Automaton> lr0_;
  TerminalSet anything_, onlyEnd_;
  std::vector<TerminalSet> follow_;       ///< only for SLR(1)
  LookaheadSets lalr_;                    ///< only for LALR(1)
  std::vector<CanonicalState> canonical_; ///< only for LR(1)
  std::vector<LrConflict> conflicts_;
  std::size_t conflictCount_ = 0;
  bool hasShiftReduce_ = false;
};

} // namespace tiny::grammar
