#include "grammar/shortest.h"

#include "grammar/limits.h"

#include <queue>

namespace tiny::grammar {

ShortestYields::Length ShortestYields::add(Length a, Length b) {
  return a == never || b == never ? never : std::min(a + b, never - 1);
}

// Knuth's extension of Dijkstra's algorithm: a production is weighed once its whole body is.
ShortestYields::ShortestYields(const Grammar &grammar)
    : grammar_(grammar), lengths_(grammar.symbolCount(), never), choices_(grammar.symbolCount()) {
  using Candidate = std::pair<Length, ProductionId>;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
  std::vector<std::vector<ProductionId>> uses(grammar.symbolCount());
  std::vector<std::size_t> unweighed(grammar.productions.size());
  std::fill_n(lengths_.begin(), grammar.terminalCount, 1);
  for (ProductionId id = 0; id < grammar.productions.size(); ++id) {
    for (const Symbol symbol : grammar.body(id))
      if (!grammar.isTerminal(symbol)) {
        uses[symbol].push_back(id);
        ++unweighed[id];
      }
    if (unweighed[id] == 0)
      candidates.emplace(grammar.body(id).size(), id);
  }
  while (!candidates.empty()) {
    const auto [weight, id] = candidates.top();
    candidates.pop();
    const Symbol head = grammar.productions[id].head;
    if (productive(head))
      continue;
    lengths_[head] = weight;
    choices_[head] = id;
    for (const ProductionId user : uses[head])
      if (--unweighed[user] == 0)
        candidates.emplace(length(grammar.body(user)), user);
  }
}

ShortestYields::Length ShortestYields::length(std::span<const Symbol> symbols) const {
  Length total = 0;
  for (const Symbol symbol : symbols)
    total = add(total, lengths_[symbol]);
  return total;
}

std::optional<Symbols> ShortestYields::yield(std::span<const Symbol> symbols) const {
  if (length(symbols) > limits::exampleTokens)
    return std::nullopt;
  Symbols result, pending(symbols.rbegin(), symbols.rend());
  while (!pending.empty()) {
    const Symbol symbol = pending.back();
    pending.pop_back();
    if (grammar_.isTerminal(symbol)) {
      result.push_back(symbol);
    } else if (lengths_[symbol] > 0) {
      const Symbols &body = grammar_.body(choices_[symbol]);
      pending.insert(pending.end(), body.rbegin(), body.rend());
    }
  }
  return result;
}

} // namespace tiny::grammar
