// Each kind of set is a system of inclusions, solved in one sweep over its graph.
#include "grammar/sets.h"

#include "grammar/shortest.h"

#include <algorithm>

namespace tiny::grammar {

static void computeNullable(const Grammar &grammar, Sets &sets) {
  const ShortestYields shortest(grammar);
  for (const Symbol symbol : grammar.nonterminals())
    sets.nullable[symbol] = shortest.length(symbol) == 0;
}

// FIRST(A) includes FIRST(X) if A begins with X.
static void computeFirst(const Grammar &grammar, Sets &sets) {
  for (const Symbol terminal : grammar.terminals())
    sets.first[terminal].insert(terminal);
  includeAlongEdges(beginsWith(grammar, sets), sets.first);
}

// For A → α B β, FOLLOW(B) includes FIRST(β), and FOLLOW(A) too if β is nullable.
static void computeFollow(const Grammar &grammar, Sets &sets) {
  Graph ends(grammar.symbolCount());
  sets.follow[grammar.start()].insert(grammar.endOfInput());
  for (const Production &production : grammar.productions) {
    TerminalSet firstOfRest(grammar);
    bool restIsNullable = true;
    for (auto at = production.body.rbegin(); at != production.body.rend(); ++at) {
      if (!grammar.isTerminal(*at)) {
        sets.follow[*at].insertAll(firstOfRest);
        if (restIsNullable)
          ends[*at].push_back(production.head);
      }
      if (sets.nullable[*at]) {
        firstOfRest.insertAll(sets.first[*at]);
      } else {
        firstOfRest = sets.first[*at];
        restIsNullable = false;
      }
    }
  }
  includeAlongEdges(ends, sets.follow);
}

// SELECT(A → α) is FIRST(α), with FOLLOW(A) if α is nullable.
static void computeSelect(const Grammar &grammar, Sets &sets) {
  for (const Production &production : grammar.productions) {
    sets.select.push_back(sets.firstOf(production.body));
    if (sets.allNullable(production.body))
      sets.select.back().insertAll(sets.follow[production.head]);
  }
}

Sets::Sets(const Grammar &grammar)
    : nullable(grammar.symbolCount()), first(grammar.symbolCount(), TerminalSet(grammar)),
      follow(first) {
  computeNullable(grammar, *this);
  computeFirst(grammar, *this);
  computeFollow(grammar, *this);
  computeSelect(grammar, *this);
}

bool Sets::allNullable(std::span<const Symbol> symbols) const {
  return std::ranges::all_of(symbols, [&](Symbol symbol) { return nullable[symbol]; });
}

std::span<const Symbol> Sets::leading(std::span<const Symbol> symbols) const {
  const auto solid = std::ranges::find_if(symbols, [&](Symbol s) { return !nullable[s]; });
  return solid == symbols.end() ? symbols : std::span(symbols.begin(), solid + 1);
}

TerminalSet Sets::firstOf(std::span<const Symbol> symbols) const {
  TerminalSet result = follow.front(); // a terminal's, so it is empty and of the right size
  for (const Symbol symbol : leading(symbols))
    result.insertAll(first[symbol]);
  return result;
}

Graph beginsWith(const Grammar &grammar, const Sets &sets) {
  Graph graph(grammar.symbolCount());
  for (const Production &production : grammar.productions)
    for (const Symbol symbol : sets.leading(production.body))
      graph[production.head].push_back(symbol);
  return graph;
}

} // namespace tiny::grammar
