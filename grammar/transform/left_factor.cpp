#include "grammar/transform/workbench.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace tiny::grammar {

static std::size_t sharedLength(const Symbols &a, const Symbols &b) {
  return std::ranges::mismatch(a, b).in1 - a.begin();
}

/// Sorting puts the bodies that share most next to each other.
static Symbols longestSharedPrefix(Bodies bodies) {
  std::ranges::sort(bodies);
  Symbols longest;
  for (std::size_t at = 1; at < bodies.size(); ++at)
    if (const std::size_t length = sharedLength(bodies[at - 1], bodies[at]);
        length > longest.size())
      longest = Symbols{} + std::span(bodies[at]).first(length);
  return longest;
}

// A → α β1 | α β2 | γ becomes A → α A' | γ and A' → β1 | β2.
static void factorOut(Workbench &bench, Symbol head, const Symbols &prefix) {
  const Symbols primed{bench.addPrimed(head)};
  Bodies bodies, rests;
  for (const Symbols &body : bench.bodies(head)) {
    const bool shares = sharedLength(body, prefix) == prefix.size();
    bodies.push_back(shares ? prefix + primed : body);
    if (shares)
      rests.push_back(Symbols{} + std::span(body).subspan(prefix.size()));
  }
  std::ranges::stable_partition(rests, [](const Symbols &rest) { return !rest.empty(); });
  bench.setBodies(head, std::move(bodies));
  bench.setBodies(primed[0], std::move(rests));
  bench.record(concat("Factor ", bench.spell(prefix), " out of ", bench.name(head)),
               {head, primed[0]});
}

/// Brackets that are written alike are different helpers, and would hide a common prefix.
static void mergeEqualHelpers(Grammar &grammar) {
  constexpr Symbol itself = ~Symbol{0};
  std::map<Bodies, Symbol> firstWith;
  Symbols replacement(grammar.symbolCount());
  std::iota(replacement.begin(), replacement.end(), 0);
  for (Symbol helper = grammar.symbolCount() - 1; grammar.isHelper(helper);
       --helper) { // inner first
    Bodies shape{{grammar.symbols[helper].rule}};
    for (const ProductionId id : grammar.productionsOf(helper)) {
      Symbols &body = shape.emplace_back();
      for (const Symbol symbol : grammar.body(id))
        body.push_back(symbol == helper ? itself : replacement[symbol]);
    }
    replacement[helper] = firstWith.try_emplace(shape, helper).first->second;
  }
  for (Production &production : grammar.productions)
    for (Symbol &symbol : production.body)
      if (symbol != production.head)
        symbol = replacement[symbol];
}

// What is left after a longest prefix shares nothing, so the new rules need no factoring.
Rules leftFactor(const Rules &rules, StepLog log) {
  Grammar grammar = lower(rules);
  mergeEqualHelpers(grammar);
  Workbench bench(grammar, log);
  for (const Symbol head : grammar.nonterminals()) {
    bench.setBodies(head, bench.bodies(head));
    for (Symbols prefix; prefix = longestSharedPrefix(bench.bodies(head)), !prefix.empty();)
      factorOut(bench, head, prefix);
  }
  return bench.foldedRules();
}

} // namespace tiny::grammar
