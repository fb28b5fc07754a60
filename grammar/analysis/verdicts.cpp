#include "grammar/analysis/verdicts.h"

#include "grammar/limits.h"

namespace tiny::grammar {

static LrVerdict judge(LrMethod method, const Sets &sets, std::shared_ptr<const Automaton> lr0) {
  try {
    LrTable table(method, sets, std::move(lr0));
    const bool holds = table.conflictCount() == 0;
    return {method, holds, std::move(table)};
  } catch (const LimitError &limit) {
    return {method, std::nullopt, std::nullopt, limit.what()};
  }
}

// The canonical automaton can be huge, and LALR(1) often settles the question without it: merging
// states never removes a conflict, and never adds one between a shift and a reduction.
static LrVerdict judgeCanonical(const LrVerdict &lalr, const Sets &sets,
                                std::shared_ptr<const Automaton> lr0) {
  if (lalr.holds == true)
    return {LrMethod::Lr1, true, std::nullopt, "as it is LALR(1)"};
  if (lalr.table && lalr.table->hasShiftReduceConflict())
    return {LrMethod::Lr1, false, std::nullopt, "the shift/reduce conflicts of LALR(1) remain"};
  return judge(LrMethod::Lr1, sets, std::move(lr0));
}

std::array<LrVerdict, 4> judgeLr(const Grammar &grammar, const Sets &sets) {
  std::array<LrVerdict, 4> verdicts{
      {{LrMethod::Lr0}, {LrMethod::Slr1}, {LrMethod::Lalr1}, {LrMethod::Lr1}}};
  try {
    const auto lr0 = buildLr0(grammar);
    for (LrVerdict &verdict : verdicts)
      verdict = verdict.method == LrMethod::Lr1 ? judgeCanonical(verdicts[2], sets, lr0)
                                                : judge(verdict.method, sets, lr0);
  } catch (const LimitError &limit) {
    for (LrVerdict &verdict : verdicts)
      verdict.remark = limit.what();
  }
  return verdicts;
}

} // namespace tiny::grammar
