// Removing brackets, useless symbols, ε-productions and cycles.
#include "grammar/analysis/health.h"
#include "grammar/shortest.h"
#include "grammar/spelling.h"
#include "grammar/transform/workbench.h"

#include <algorithm>

namespace tiny::grammar {

Rules toBnf(const Rules &rules, StepLog log) {
  const Grammar grammar = lower(rules);
  Workbench bench(grammar, log);
  for (const Symbol helper : grammar.helpers())
    bench.record(concat("In ", grammar.name(grammar.symbols[helper].rule), ", give ",
                        spellAsWritten(grammar, helper), " the name ", grammar.name(helper)),
                 {helper});
  return bench.rules();
}

static std::vector<bool> unproductiveSymbols(const Grammar &grammar) {
  const ShortestYields shortest(grammar);
  std::vector<bool> result;
  for (Symbol symbol = 0; symbol < grammar.symbolCount(); ++symbol)
    result.push_back(!shortest.productive(symbol));
  return result;
}

std::optional<Rules> removeUnproductive(const Rules &rules, StepLog log) {
  const Grammar grammar = lower(rules);
  const std::vector<bool> unproductive = unproductiveSymbols(grammar);
  if (unproductive[grammar.start()])
    return std::nullopt;
  Workbench bench(grammar, log);
  bench.removeIf(unproductive, "unproductive");
  return bench.rules();
}

std::optional<Rules> removeUseless(const Rules &rules, StepLog log) {
  Grammar grammar = lower(rules);
  const std::vector<bool> unproductive = unproductiveSymbols(grammar);
  if (unproductive[grammar.start()])
    return std::nullopt;
  Workbench bench(grammar, log);
  bench.removeIf(unproductive, "unproductive");
  // The order matters: what was reached only beside something unproductive is now unreachable.
  for (Production &production : grammar.productions)
    if (std::ranges::any_of(production.body, [&](Symbol symbol) { return unproductive[symbol]; }))
      production.body.clear();
  std::vector<bool> unreachable = reachableSymbols(grammar);
  unreachable.flip();
  bench.removeIf(unreachable, "unreachable");
  return bench.foldedRules();
}

/// Each nullable symbol doubles the variants of a body, so long bodies are cut into pieces first.
static Rules splitNullableBodies(const Rules &rules, StepLog log) {
  constexpr std::size_t mostNullable = 4;
  const Grammar grammar = lower(rules);
  const Sets sets(grammar);
  Workbench bench(grammar, log);
  for (const Symbol head : grammar.nonterminals()) {
    Bodies bodies = bench.bodies(head);
    Symbols changed{head};
    for (Symbols &body : bodies)
      for (std::size_t at = body.size(), nullable = 0; at-- > 1;) {
        nullable += sets.nullable[body[at]];
        if (nullable == mostNullable) {
          changed.push_back(bench.addPrimed(head));
          bench.setBodies(changed.back(), {Symbols{} + std::span(body).subspan(at)});
          body.resize(at);
          body.push_back(changed.back());
          nullable = 1;
        }
      }
    bench.setBodies(head, std::move(bodies));
    if (changed.size() > 1)
      bench.record("Split the long nullable alternatives of " + bench.name(head), changed);
  }
  return bench.rules();
}

/// The body with and without each of its nullable symbols.
static Bodies variantsOf(const Symbols &body, const Sets &sets) {
  Bodies variants(1);
  for (const Symbol symbol : body) {
    const Bodies without = sets.nullable[symbol] ? variants : Bodies{};
    for (Symbols &variant : variants)
      variant.push_back(symbol);
    variants.insert(variants.end(), without.begin(), without.end());
  }
  return variants;
}

Rules removeEmptyProductions(const Rules &rules, StepLog log) {
  const Grammar grammar = lower(splitNullableBodies(rules, log));
  const Sets sets(grammar);
  Workbench bench(grammar, log);
  Symbols changed;
  for (const Symbol head : grammar.nonterminals()) {
    Bodies bodies;
    for (const Symbols &body : bench.bodies(head))
      for (Symbols &variant : variantsOf(body, sets))
        if (!variant.empty())
          bodies.push_back(std::move(variant));
    if (bodies.empty())
      bodies = {{head}}; // unproductive, and removed as such below
    if (bodies != bench.bodies(head))
      changed.push_back(head);
    bench.setBodies(head, std::move(bodies));
  }
  if (sets.nullable[grammar.start()]) {
    changed.insert(changed.begin(), bench.addPrimed(grammar.start()));
    bench.setBodies(changed[0], {{grammar.start()}, {}});
    bench.makeStart(changed[0]);
  }
  if (!changed.empty())
    bench.record("Remove the empty productions, which hide left recursion", changed);
  return *removeUnproductive(bench.rules(), log);
}

Rules removeCycles(const Rules &rules, StepLog log) {
  const Grammar grammar = lower(rules);
  Workbench bench(grammar, log);
  for (Symbols members : components(derivesAlone(grammar, Sets(grammar)))) {
    if (members.size() == 1)
      continue;
    std::ranges::sort(members);
    // All derive the same strings, so the first takes every alternative, and the rest lead to it.
    Bodies merged;
    for (const Symbol member : members) {
      for (const Symbols &body : bench.bodies(member))
        if (body.size() != 1 || !std::ranges::binary_search(members, body[0]))
          merged.push_back(body);
      bench.setBodies(member, {{members[0]}});
    }
    bench.setBodies(members[0], std::move(merged));
    bench.record("Break the cycle through " + bench.spell(members), members);
  }
  return bench.rules();
}

} // namespace tiny::grammar
