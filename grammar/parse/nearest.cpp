// Earley's parser, with three more moves that each cost one edit, run cheapest first as in
// Dijkstra's algorithm. So it explores only what is cheaper than the answer.
#include "grammar/parse/nearest.h"

#include "grammar/limits.h"
#include "grammar/lr/automaton.h"
#include "grammar/shortest.h"

#include <algorithm>
#include <queue>
#include <unordered_map>

namespace tiny::grammar {
namespace {

using Index = std::uint32_t;
constexpr Index none = ~Index{0};

struct Key {
  Item item;
  Index origin, position;

  bool operator==(const Key &) const = default;
};

struct KeyHash {
  std::size_t operator()(const Key &key) const {
    constexpr std::size_t prime = 1'000'003;
    return ((key.item.production * prime + key.item.dot) * prime + key.origin) * prime +
           key.position;
  }
};

struct Entry {
  Key key;
  Index inside; ///< the edits between origin and position
  Index total;  ///< those, and the fewest that lead up to the origin
  Index previous = none, child = none;
  std::optional<TokenEdit::Kind> edit;
};

/// The settled entries that wait for a nonterminal at a position, and those that supply it.
struct Meeting {
  std::vector<Index> waiting, complete;
};

class Corrector {
public:
  Corrector(const Grammar &grammar, const Tokens &tokens)
      : grammar_(augment(grammar)), tokens_(tokens), end_(static_cast<Index>(tokens.size() - 1)),
        accepting_(static_cast<ProductionId>(grammar.productions.size())) {}

  std::vector<TokenEdit> run() {
    offer({{{accepting_, 0}, 0, 0}, 0, 0});
    while (true) { // the language is not empty, so the goal is reached before the queue is
      const auto [total, index] = queue_.top();
      queue_.pop();
      if (total > entries_[index].total)
        continue;
      if (entries_[index].key == Key{{accepting_, 1}, 0, end_})
        return editsOf(index);
      settle(index);
    }
  }

private:
  void offer(const Entry &entry) {
    steps_.spend();
    const auto [found, isNew] = indexOf_.try_emplace(entry.key, entries_.size());
    if (isNew) {
      items_.spend();
      entries_.push_back(entry);
    } else if (entry.total < entries_[found->second].total) {
      entries_[found->second] = entry;
    } else {
      return;
    }
    queue_.emplace(entry.total, found->second);
  }

  void settle(Index index) {
    const Key key = entries_[index].key;
    const std::optional<Symbol> next = nextSymbol(grammar_, key.item);
    if (next && !grammar_.isTerminal(*next)) {
      await(index, *next);
      return;
    }
    if (next)
      move(index, 1, 0, TokenEdit::Insert);
    else
      complete(index);
    if (key.position < end_ && next)
      move(index, 1, 1,
           tokens_[key.position].terminal == next ? std::nullopt
                                                  : std::optional(TokenEdit::Replace));
    // A token can always be deleted just before the next terminal, or else at the very end.
    if (key.position < end_ && (next || key.item.production == accepting_))
      move(index, 0, 1, TokenEdit::Delete);
  }

  void move(Index index, Index symbols, Index tokens, std::optional<TokenEdit::Kind> edit) {
    const Entry &from = entries_[index];
    Key key = from.key;
    key.item.dot += symbols;
    key.position += tokens;
    offer({key, from.inside + edit.has_value(), from.total + edit.has_value(), index, none, edit});
  }

  Meeting &meeting(Symbol nonterminal, Index position) {
    return meetings_[std::uint64_t{nonterminal} << 32 | position];
  }

  void await(Index index, Symbol nonterminal) {
    const Index position = entries_[index].key.position;
    Meeting &here = meeting(nonterminal, position);
    if (here.waiting.empty())
      for (const ProductionId id : grammar_.productionsOf(nonterminal))
        offer({{{id, 0}, position, position}, 0, entries_[index].total});
    here.waiting.push_back(index);
    for (const Index child : here.complete)
      combine(index, child);
  }

  void complete(Index index) {
    const Key key = entries_[index].key;
    Meeting &there = meeting(grammar_.productions[key.item.production].head, key.origin);
    there.complete.push_back(index);
    for (const Index parent : there.waiting)
      combine(parent, index);
  }

  void combine(Index parent, Index child) {
    const Entry &outer = entries_[parent], &inner = entries_[child];
    if (outer.total + inner.inside > end_ + limits::exampleTokens)
      return;
    offer({{outer.key.item.advanced(), outer.key.origin, inner.key.position},
           outer.inside + inner.inside,
           outer.total + inner.inside,
           parent,
           child});
  }

  std::vector<TokenEdit> editsOf(Index goal) const {
    std::vector<TokenEdit> edits;
    for (std::vector<Index> pending{goal}; !pending.empty();) {
      const Entry &entry = entries_[pending.back()];
      pending.pop_back();
      if (entry.inside == 0)
        continue;
      const Key &before = entries_[entry.previous].key;
      if (entry.edit)
        edits.push_back(
            {*entry.edit, before.position, nextSymbol(grammar_, before.item).value_or(0)});
      pending.push_back(entry.previous);
      if (entry.child != none)
        pending.push_back(entry.child);
    }
    std::ranges::reverse(edits);
    return edits;
  }

  Grammar grammar_;
  const Tokens &tokens_;
  Index end_;
  ProductionId accepting_;
  std::vector<Entry> entries_;
  std::unordered_map<Key, Index, KeyHash> indexOf_;
  std::unordered_map<std::uint64_t, Meeting> meetings_;
  using Queued = std::pair<Index, Index>; ///< the total, and the entry
  std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue_;
  Budget steps_{"the search for the nearest sentence", limits::nearestSteps, "steps"};
  Budget items_{"the search for the nearest sentence", limits::nearestItems, "items"};
};

Tokens applyEdits(const Grammar &grammar, const Tokens &tokens,
                  const std::vector<TokenEdit> &edits) {
  Tokens result;
  auto next = tokens.begin();
  for (const TokenEdit &edit : edits) {
    const auto place = tokens.begin() + static_cast<std::ptrdiff_t>(edit.token);
    result.insert(result.end(), next, place);
    next = place + (edit.kind != TokenEdit::Insert);
    if (edit.kind != TokenEdit::Delete)
      result.push_back({edit.terminal, grammar.name(edit.terminal), place->range});
  }
  result.insert(result.end(), next, tokens.end());
  return result;
}

} // namespace

std::optional<Correction> nearestSentence(const Grammar &grammar, const Tokens &tokens) {
  const ShortestYields::Length shortest = ShortestYields(grammar).length(grammar.start());
  if (shortest == ShortestYields::never)
    return std::nullopt;
  if (shortest > limits::exampleTokens)
    throw LimitError("the shortest sentence", limits::exampleTokens, "tokens");
  const std::vector<TokenEdit> edits = Corrector(grammar, tokens).run();
  return Correction{edits, applyEdits(grammar, tokens, edits)};
}

} // namespace tiny::grammar
