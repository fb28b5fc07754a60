#include "grammar/analysis/health.h"

#include "grammar/limits.h"
#include "grammar/spelling.h"

#include <algorithm>

namespace tiny::grammar {
namespace {

/// The places in a body that its head can begin with, or, if `alone`, be reduced to.
std::vector<std::size_t> corners(const Sets &sets, const Symbols &body, bool alone) {
  std::size_t lastSolid = 0;
  for (std::size_t at = 0; at < body.size(); ++at)
    lastSolid = sets.nullable[body[at]] ? lastSolid : at;
  std::vector<std::size_t> places;
  for (std::size_t at = alone ? lastSolid : 0, end = sets.leading(body).size(); at < end; ++at)
    places.push_back(at);
  return places;
}

/// Picks for each step of the path the production that has the next symbol furthest left.
Recursion explainPath(const Grammar &grammar, const Sets &sets, const Symbols &path, bool alone) {
  Recursion recursion{path.size() == 2 ? RecursionKind::Direct : RecursionKind::Indirect, path};
  for (std::size_t step = 0; step + 1 < path.size(); ++step) {
    std::pair<std::size_t, ProductionId> best{SIZE_MAX, 0};
    for (const ProductionId id : grammar.productionsOf(path[step]))
      for (const std::size_t at : corners(sets, grammar.body(id), alone))
        if (grammar.body(id)[at] == path[step + 1])
          best = std::min(best, {at, id});
    recursion.productions.push_back(best.second);
    if (best.first > 0)
      recursion.kind = RecursionKind::Hidden;
  }
  return recursion;
}

std::vector<Recursion> recursionsIn(Graph graph, const Grammar &grammar, const Sets &sets,
                                    bool alone) {
  std::vector<Recursion> found;
  for (const Symbol symbol : grammar.nonterminals())
    if (std::erase(graph[symbol], symbol) > 0 && found.size() < limits::explained)
      found.push_back(explainPath(grammar, sets, {symbol, symbol}, alone));
  std::vector<bool> unshown = onCycle(graph);
  for (const Symbol symbol : grammar.nonterminals())
    if (unshown[symbol] && found.size() < limits::explained) {
      found.push_back(explainPath(grammar, sets, shortestPath(graph, symbol, symbol), alone));
      for (const Symbol member : found.back().path)
        unshown[member] = false;
    }
  return found;
}

} // namespace

std::vector<bool> reachableSymbols(const Grammar &grammar) {
  Graph uses(grammar.symbolCount());
  for (const Production &production : grammar.productions)
    for (const Symbol symbol : production.body)
      uses[production.head].push_back(symbol);
  return reachableFrom(uses, grammar.start());
}

Graph derivesAlone(const Grammar &grammar, const Sets &sets) {
  Graph graph(grammar.symbolCount());
  for (const Production &production : grammar.productions)
    for (const std::size_t at : corners(sets, production.body, /*alone=*/true))
      graph[production.head].push_back(production.body[at]);
  return graph;
}

std::string_view nameOf(RecursionKind kind) {
  constexpr std::string_view names[] = {"direct", "indirect", "hidden"};
  return names[static_cast<int>(kind)];
}

std::vector<Recursion> leftRecursions(const Grammar &grammar, const Sets &sets) {
  return recursionsIn(beginsWith(grammar, sets), grammar, sets, /*alone=*/false);
}

std::vector<Recursion> cycles(const Grammar &grammar, const Sets &sets) {
  return recursionsIn(derivesAlone(grammar, sets), grammar, sets, /*alone=*/true);
}

std::string spellPath(const Grammar &grammar, const Symbols &path) {
  std::vector<std::string> names;
  for (std::size_t at = 0; at < path.size(); ++at)
    if (at == 0 || at + 1 == path.size() || !grammar.isHelper(path[at]))
      names.push_back(spellAsWritten(grammar, path[at]));
  return join(names, " ⇒ ");
}

} // namespace tiny::grammar
