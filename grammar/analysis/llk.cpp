#include "grammar/analysis/llk.h"

#include "grammar/limits.h"

#include <map>

namespace tiny::grammar {
namespace {

/// Concatenation of sets of strings, cut off after k terminals.
class Concatenator {
public:
  Concatenator(const Grammar &grammar, unsigned k) : end_(grammar.endOfInput()), k_(k) {}

  /// FIRST_k of the symbols, when one of `after` comes next.
  Lookaheads firstOf(const std::vector<Lookaheads> &first, std::span<const Symbol> symbols,
                     const Lookaheads &after = {Symbols{}}) {
    Lookaheads complete, open{Symbols{}};
    for (std::size_t at = 0; at <= symbols.size() && !open.empty(); ++at)
      open = extend(open, at < symbols.size() ? first[symbols[at]] : after, complete);
    complete.merge(open);
    return complete;
  }

private:
  /// Appends each of `rights` to each of `lefts`. Returns the results that still have room.
  Lookaheads extend(const Lookaheads &lefts, const Lookaheads &rights, Lookaheads &complete) {
    Lookaheads open;
    for (const Symbols &left : lefts)
      for (auto right = rights.begin(); right != rights.end();) {
        budget_.spend(k_);
        Symbols joined = left, piece = *right;
        piece.resize(std::min(piece.size(), k_ - left.size()));
        joined.insert(joined.end(), piece.begin(), piece.end());
        const bool full = joined.size() == k_ || (!joined.empty() && joined.back() == end_);
        (full ? complete : open).insert(std::move(joined));
        // The strings that are cut to the same piece come next, and would add nothing.
        piece.push_back(end_ + 1);
        right = full ? rights.upper_bound(piece) : std::next(right);
      }
    return open;
  }

  Symbol end_;
  std::size_t k_;
  Budget budget_{"the LL(k) analysis", limits::lookaheadStrings, "lookahead tokens"};
};

bool insertAll(Lookaheads &into, Lookaheads more) {
  const std::size_t before = into.size();
  into.merge(more);
  return into.size() > before;
}

class Analyser {
public:
  Analyser(const Grammar &grammar, unsigned k)
      : grammar_(grammar), strings_(grammar, k), result_{k} {
    result_.first.resize(grammar.symbolCount());
    result_.follow.resize(grammar.symbolCount());
  }

  LlkAnalysis run() {
    computeFirst();
    computeFollow();
    for (const Symbol head : grammar_.nonterminals())
      if (!result_.strongConflict)
        result_.strongConflict = conflictIn(head, result_.follow[head]);
    if (result_.strongConflict)
      result_.conflict = conflictInAnyContext();
    return std::move(result_);
  }

private:
  /// FIRST_k of the symbols when one of `after` comes next.
  Lookaheads firstOf(std::span<const Symbol> symbols, const Lookaheads &after) {
    return strings_.firstOf(result_.first, symbols, after);
  }

  void computeFirst() {
    std::vector<std::set<ProductionId>> uses(grammar_.symbolCount());
    std::set<ProductionId> stale;
    for (ProductionId id = 0; id < grammar_.productions.size(); ++id) {
      stale.insert(id);
      for (const Symbol symbol : grammar_.body(id))
        uses[symbol].insert(id);
    }
    for (const Symbol terminal : grammar_.terminals())
      result_.first[terminal] = {Symbols{terminal}};
    while (!stale.empty()) { // last first, since rules mostly use those below them
      const Production &production = grammar_.productions[stale.extract(--stale.end()).value()];
      if (insertAll(result_.first[production.head],
                    strings_.firstOf(result_.first, production.body)))
        stale.insert(uses[production.head].begin(), uses[production.head].end());
    }
  }

  /// Calls `visit` with each nonterminal in the rules of `head`, and what may come after it.
  void forEachUse(Symbol head, const Lookaheads &after, const auto &visit) {
    for (const ProductionId id : grammar_.productionsOf(head)) {
      const std::span<const Symbol> body = grammar_.body(id);
      for (std::size_t at = 0; at < body.size(); ++at)
        if (!grammar_.isTerminal(body[at]))
          visit(body[at], firstOf(body.subspan(at + 1), after));
    }
  }

  void computeFollow() {
    result_.follow[grammar_.start()] = {Symbols{grammar_.endOfInput()}};
    std::set<Symbol> stale;
    for (const Symbol head : grammar_.nonterminals())
      stale.insert(head);
    while (!stale.empty()) {
      const Symbol head = stale.extract(stale.begin()).value();
      forEachUse(head, result_.follow[head], [&](Symbol used, Lookaheads after) {
        if (insertAll(result_.follow[used], std::move(after)))
          stale.insert(used);
      });
    }
  }

  std::optional<LlkConflict> conflictIn(Symbol head, const Lookaheads &after) {
    std::map<Symbols, ProductionId> selected;
    for (const ProductionId id : grammar_.productionsOf(head))
      for (const Symbols &lookahead : firstOf(grammar_.body(id), after))
        if (const auto [entry, isNew] = selected.emplace(lookahead, id); !isNew)
          return LlkConflict{entry->second, id, lookahead};
    return std::nullopt;
  }

  /// FOLLOW_k lumps together all the places where a nonterminal is used. This keeps them apart.
  std::optional<LlkConflict> conflictInAnyContext() {
    using Context = std::pair<Symbol, Lookaheads>;
    std::set<Context> seen{{grammar_.start(), {Symbols{grammar_.endOfInput()}}}};
    std::vector<const Context *> queue{&*seen.begin()};
    for (std::size_t at = 0; at < queue.size(); ++at) {
      const auto &[head, after] = *queue[at];
      if (std::optional<LlkConflict> conflict = conflictIn(head, after))
        return conflict;
      forEachUse(head, after, [&](Symbol used, Lookaheads next) {
        if (const auto [context, isNew] = seen.emplace(used, std::move(next)); isNew)
          queue.push_back(&*context);
      });
    }
    return std::nullopt;
  }

  const Grammar &grammar_;
  Concatenator strings_;
  LlkAnalysis result_;
};

} // namespace

LlkAnalysis analyseLlk(const Grammar &grammar, unsigned k) { return Analyser(grammar, k).run(); }

Lookaheads firstOf(const Grammar &grammar, const LlkAnalysis &analysis, const Symbols &symbols) {
  return Concatenator(grammar, analysis.k).firstOf(analysis.first, symbols);
}

} // namespace tiny::grammar
