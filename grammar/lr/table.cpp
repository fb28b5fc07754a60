#include "grammar/lr/table.h"

#include "grammar/limits.h"

namespace tiny::grammar {

std::string_view nameOf(LrMethod method) {
  constexpr std::string_view names[] = {"LR(0)", "SLR(1)", "LALR(1)", "LR(1)"};
  return names[static_cast<int>(method)];
}

LrTable::LrTable(LrMethod method, const Sets &sets, std::shared_ptr<const Automaton> lr0)
    : method_(method), lr0_(std::move(lr0)), anything_(grammar()), onlyEnd_(grammar()) {
  for (const Symbol terminal : grammar().terminals())
    anything_.insert(terminal);
  onlyEnd_.insert(grammar().endOfInput());
  if (method == LrMethod::Slr1)
    follow_ = sets.follow;
  else if (method == LrMethod::Lalr1)
    lalr_ = lalrLookaheads(*lr0_, sets);
  else if (method == LrMethod::Lr1)
    canonical_ = buildCanonical(*lr0_, sets);
  for (StateId state = 0; state < stateCount(); ++state)
    findConflicts(state);
}

const TerminalSet &LrTable::lookaheads(StateId state, std::size_t reduction) const {
  const ProductionId id = core(state).reductions[reduction];
  if (id == lr0_->accepting())
    return onlyEnd_;
  switch (method_) {
  case LrMethod::Lr0: return anything_;
  case LrMethod::Slr1: return follow_[grammar().productions[id].head];
  case LrMethod::Lalr1: return lalr_[state][reduction];
  default: return canonical_[state].reductions[reduction];
  }
}

StateId LrTable::stateCount() const {
  return static_cast<StateId>(canonical_.empty() ? lr0_->states.size() : canonical_.size());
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
    if (lookaheads(state, at).contains(terminal))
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
  if (core(state).reductions.empty())
    return;
  TerminalSet shifted(grammar()), contested(grammar());
  for (const Transition &transition : core(state).transitions)
    if (grammar().isTerminal(transition.symbol))
      shifted.insert(transition.symbol);
  TerminalSet taken = shifted;
  for (std::size_t at = 0; at < core(state).reductions.size(); ++at) {
    contested.insertAll(taken & lookaheads(state, at));
    taken.insertAll(lookaheads(state, at));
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
