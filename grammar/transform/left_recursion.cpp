#include "grammar/sets.h"
#include "grammar/shortest.h"
#include "grammar/transform/workbench.h"

#include <algorithm>

namespace tiny::grammar {
namespace {

bool beginsWith(const Symbols &body, Symbol symbol) { return !body.empty() && body[0] == symbol; }

// A → B γ with B → δ1 | δ2 becomes A → δ1 γ | δ2 γ.
void substitute(Workbench &bench, Symbol head, Symbol earlier) {
  bench.spend(bench.bodies(head).size());
  if (std::ranges::none_of(bench.bodies(head), [&](auto &b) { return beginsWith(b, earlier); }))
    return;
  Budget size("the transformed grammar", limits::grammarSize, "symbols");
  Bodies bodies;
  for (const Symbols &body : bench.bodies(head)) {
    if (!beginsWith(body, earlier)) {
      bodies.push_back(body);
      continue;
    }
    for (const Symbols &replacement : bench.bodies(earlier)) {
      size.spend(replacement.size() + body.size());
      bodies.push_back(replacement + std::span(body).subspan(1));
    }
  }
  bench.setBodies(head, std::move(bodies));
  bench.record(concat("Substitute ", bench.name(earlier), " where it begins ", bench.name(head)),
               {head});
}

// A → A α | β becomes A → β A' and A' → α A' | ε.
void removeImmediate(Workbench &bench, Symbol head) {
  Bodies tails, others;
  for (const Symbols &body : bench.bodies(head))
    if (!beginsWith(body, head))
      others.push_back(body);
    else if (body.size() > 1) // A → A adds nothing
      tails.emplace_back(body.begin() + 1, body.end());
  if (others.size() == bench.bodies(head).size())
    return;
  Symbols changed{head};
  if (!tails.empty()) {
    const Symbol primed = changed.emplace_back(bench.addPrimed(head));
    for (Bodies *bodies : {&tails, &others})
      for (Symbols &body : *bodies)
        body.push_back(primed);
    tails.emplace_back();
    bench.setBodies(primed, std::move(tails));
  }
  bench.setBodies(head, std::move(others));
  bench.record("Remove the immediate left recursion of " + bench.name(head), changed);
}

/// The textbook substitutes every earlier nonterminal. Only those that lead back matter, and
/// leaving the others alone keeps the grammar small.
Workbench orderAndSubstitute(const Grammar &grammar, StepLog log) {
  std::vector<Symbols> groups = components(beginsWith(grammar, Sets(grammar)));
  for (Symbols &group : groups)
    std::ranges::sort(group);
  std::ranges::sort(groups);
  Workbench bench(grammar, log);
  for (const Symbols &group : groups)
    for (std::size_t at = 0; at < group.size(); ++at) {
      for (std::size_t earlier = 0; earlier < at; ++earlier)
        substitute(bench, group[at], group[earlier]);
      removeImmediate(bench, group[at]);
    }
  return bench;
}

bool isLeftRecursive(const Grammar &grammar) {
  return std::ranges::count(onCycle(beginsWith(grammar, Sets(grammar))), true) > 0;
}

bool allProductive(const Grammar &grammar) {
  const ShortestYields shortest(grammar);
  for (const Symbol symbol : grammar.nonterminals())
    if (!shortest.productive(symbol))
      return false;
  return true;
}

} // namespace

std::optional<Rules> removeLeftRecursion(const Rules &rules, StepLog log) {
  Grammar grammar = lower(rules);
  if (!isLeftRecursive(grammar))
    return rules;
  // A → A α with no other alternative would be left without any.
  const std::optional<Rules> productive = removeUnproductive(rules, log);
  if (!productive)
    return std::nullopt;
  if (!allProductive(grammar))
    grammar = lower(*productive);
  const std::size_t stepsBefore = log ? log->size() : 0;
  const Workbench direct = orderAndSubstitute(grammar, log);
  if (!isLeftRecursive(lower(direct.rules())))
    return direct.foldedRules();
  if (log)
    log->resize(stepsBefore);
  const Rules proper = removeCycles(removeEmptyProductions(*productive, log), log);
  return orderAndSubstitute(lower(proper), log).rules();
}

} // namespace tiny::grammar
