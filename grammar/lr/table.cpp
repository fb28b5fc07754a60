#include "grammar/lr/table.h"

#include "grammar/limits.h"

namespace tiny::grammar {

std::string_view nameOf(LrMethod method) {
  constexpr std::string_view names[] = {"LR(0)", "SLR(1)", "LALR(1)", "LR(1)"};
  return names[static_cast<int>(method)];
}

/// LR(0) reduces whatever comes next, and SLR(1) on the FOLLOW set of the head.
static LookaheadSets simpleLookaheads(LrMethod method, const Automaton &lr0, const Sets &sets) {
  Budget budget("the table", limits::lrSteps, "steps");
  TerminalSet anything(lr0.grammar);
  for (const Symbol terminal : lr0.grammar.terminals())
    anything.insert(terminal);
  LookaheadSets result(lr0.states.size());
  for (StateId state = 0; state < lr0.states.size(); ++state)
    for (const ProductionId id : lr0.states[state].reductions) {
      budget.spend(anything.words().size());
      const bool simple = method == LrMethod::Slr1 && id != lr0.accepting();
      result[state].push_back(simple ? sets.follow[lr0.grammar.productions[id].head] : anything);
    }
  return result;
}

LrTable::LrTable(LrMethod method, const Sets &sets, std::shared_ptr<const Automaton> lr0)
    : method_(method), lr0_(std::move(lr0)) {
  chooseLookaheads(sets);
  // Every method accepts at the end of the input only. S' → S is its state's last reduction.
  TerminalSet &accepts = lookaheads_[*target(0, grammar().start())].back();
  accepts = TerminalSet(grammar());
  accepts.insert(grammar().endOfInput());
  for (StateId state = 0; state < stateCount(); ++state)
    findConflicts(state);
}

void LrTable::chooseLookaheads(const Sets &sets) {
  if (method_ == LrMethod::Lr1) {
    canonical_ = buildCanonical(*lr0_, sets);
    for (CanonicalState &state : canonical_)
      lookaheads_.push_back(std::move(state.reductions));
  } else if (method_ == LrMethod::Lalr1) {
    lookaheads_ = lalrLookaheads(*lr0_, sets);
  } else {
    lookaheads_ = simpleLookaheads(method_, *lr0_, sets);
  }
}

const State &LrTable::core(StateId state) const {
  return lr0_->states[canonical_.empty() ? state : canonical_[state].core];
}

std::optional<StateId> LrTable::target(StateId state, Symbol symbol) const {
  const std::optional<std::size_t> at = core(state).transitionOn(symbol);
  if (!at)
    return std::nullopt;
  return canonical_.empty() ? core(state).transitions[*at].target : canonical_[state].targets[*at];
}

std::vector<Action> LrTable::actions(StateId state, Symbol terminal) const {
  std::vector<Action> cell;
  if (const std::optional<StateId> next = target(state, terminal))
    cell.push_back({Action::Shift, *next});
  const std::vector<ProductionId> &reductions = core(state).reductions;
  for (std::size_t at = 0; at < reductions.size(); ++at)
    if (lookaheads_[state][at].contains(terminal))
      cell.push_back(
          {reductions[at] == lr0_->accepting() ? Action::Accept : Action::Reduce, reductions[at]});
  return cell;
}

LookaheadSets LrTable::itemLookaheads(const Sets &sets) const {
  if (method_ == LrMethod::Lalr1)
    return lalrItemLookaheads(*lr0_, sets);
  LookaheadSets result;
  for (const CanonicalState &state : canonical_)
    result.push_back(closeLookaheads(grammar(), sets, lr0_->states[state.core], state.kernel));
  return result;
}

void LrTable::findConflicts(StateId state) {
  if (lookaheads_[state].empty())
    return;
  TerminalSet shifted(grammar()), contested(grammar());
  for (const Transition &transition : core(state).transitions)
    if (grammar().isTerminal(transition.symbol))
      shifted.insert(transition.symbol);
  TerminalSet taken = shifted;
  for (const TerminalSet &lookaheads : lookaheads_[state]) {
    contested.insertAll(taken & lookaheads);
    taken.insertAll(lookaheads);
  }
  const bool explain = conflicts_.size() < limits::explained;
  for (const Symbol terminal : contested.members()) {
    ++conflictCount_;
    hasShiftReduce_ |= shifted.contains(terminal);
    if (explain)
      addConflict(state, terminal);
  }
}

void LrTable::addConflict(StateId state, Symbol terminal) {
  LrConflict conflict{state, false, {}, {terminal}};
  for (const Action action : actions(state, terminal))
    if (action.kind == Action::Shift)
      conflict.shifts = true;
    else
      conflict.reductions.push_back(action.operand);
  for (auto same = conflicts_.rbegin(); same != conflicts_.rend() && same->state == state; ++same)
    if (same->shifts == conflict.shifts && same->reductions == conflict.reductions) {
      same->terminals.push_back(terminal);
      return;
    }
  if (conflicts_.size() < limits::explained)
    conflicts_.push_back(std::move(conflict));
}

} // namespace tiny::grammar
