// Earley's parser. Each item remembers up to two ways in which it came about, which is enough to
// build one tree and, if there is any other, a second.
#include "grammar/parse/trace.h"
#include "grammar/spelling.h"

#include <unordered_map>
#include <utility>

namespace tiny::grammar {
namespace {

using Index = std::uint32_t;
constexpr Index none = ~Index{0};

/// The first way refers only to what is older, so following first ways always ends.
template <class Way>
struct Ways {
  Way first;
  std::optional<Way> second;

  void add(const Way &way) {
    if (!second)
      second = way;
  }
};

struct Advance {
  Index previous = none; ///< the entry with the dot one place back
  Index span = none;     ///< what the dot moved over, unless that was a terminal
};

struct Entry {
  Item item;
  Index origin;
  Ways<Advance> ways;
};

/// A nonterminal that derives a stretch of the input: its ways are complete entries.
using Span = Ways<Index>;

std::uint64_t pairKey(std::uint64_t high, std::uint64_t low) { return high << 32 | low; }

class EarleyParser {
public:
  EarleyParser(const Grammar &grammar, const Tokens &tokens) : grammar_(grammar), tokens_(tokens) {
    parse_.columns = {"Set", "Item", "Origin"};
    Index count = 0;
    for (const Production &production : grammar.productions) {
      firstItem_.push_back(count);
      count += production.body.size() + 1;
    }
  }

  Parse run() {
    predict(grammar_.start());
    do
      closeSet();
    while (set_ + 1 < tokens_.size() && scan());
    const auto whole = spansHere_.find(pairKey(grammar_.start(), 0));
    if (set_ + 1 == tokens_.size() && whole != spansHere_.end())
      buildTrees(whole->second);
    else
      reportError(whole != spansHere_.end());
    return std::move(parse_);
  }

private:
  void add(Item item, Index origin, Advance way) {
    budget_.spend();
    const auto [found, isNew] = entriesHere_.try_emplace(
        pairKey(firstItem_[item.production] + item.dot, origin), entries_.size());
    if (isNew)
      entries_.push_back({item, origin, {way}});
    else
      entries_[found->second].ways.add(way);
  }

  void advance(Index entry, Index span) {
    add(entries_[entry].item.advanced(), entries_[entry].origin, {entry, span});
  }

  void predict(Symbol nonterminal) {
    if (waiting_.try_emplace(pairKey(nonterminal, set_)).second)
      for (const ProductionId id : grammar_.productionsOf(nonterminal))
        add({id, 0}, set_, {});
  }

  void closeSet() {
    for (Index entry = setBegin_; entry < entries_.size(); ++entry) {
      const Item item = entries_[entry].item;
      if (++parse_.steps <= limits::traceRows)
        parse_.trace.push_back(
            {toText(set_), spellItem(grammar_, item), toText(entries_[entry].origin)});
      const std::optional<Symbol> next = nextSymbol(grammar_, item);
      if (!next)
        complete(entry);
      else if (!grammar_.isTerminal(*next))
        await(entry, *next);
    }
  }

  void await(Index entry, Symbol nonterminal) {
    predict(nonterminal);
    waiting_[pairKey(nonterminal, set_)].push_back(entry);
    // An empty nonterminal may have been completed before this entry came to wait for it.
    if (const auto empty = spansHere_.find(pairKey(nonterminal, set_)); empty != spansHere_.end())
      advance(entry, empty->second);
  }

  void complete(Index entry) {
    const Symbol head = grammar_.productions[entries_[entry].item.production].head;
    const std::uint64_t key = pairKey(head, entries_[entry].origin);
    const auto [found, isNew] = spansHere_.try_emplace(key, spans_.size());
    if (!isNew) {
      spans_[found->second].add(entry);
      return;
    }
    spans_.push_back({entry});
    for (const Index waiter : waiting_.at(key))
      advance(waiter, found->second);
  }

  /// Begins the next set, unless no item expects the token.
  bool scan() {
    std::vector<Index> expecting;
    for (Index entry = setBegin_; entry < entries_.size() && tokens_[set_].terminal; ++entry)
      if (nextSymbol(grammar_, entries_[entry].item) == tokens_[set_].terminal)
        expecting.push_back(entry);
    if (expecting.empty())
      return false;
    ++set_;
    setBegin_ = static_cast<Index>(entries_.size());
    entriesHere_ = {};
    spansHere_ = {};
    for (const Index entry : expecting)
      advance(entry, none);
    return true;
  }

  void reportError(bool couldEnd) {
    TerminalSet expected(grammar_);
    for (Index entry = setBegin_; entry < entries_.size(); ++entry)
      if (const auto next = nextSymbol(grammar_, entries_[entry].item);
          next && grammar_.isTerminal(*next))
        expected.insert(*next);
    if (couldEnd)
      expected.insert(grammar_.endOfInput());
    parse_.errors.push_back(unexpectedToken(grammar_, tokens_, set_, expected));
  }

  /// Follows first ways, but while `detour` is set takes a second way and clears it.
  Derivation derive(Index root, bool &detour) const {
    const auto choose = [&](const auto &ways) {
      return ways.second && std::exchange(detour, false) ? *ways.second : ways.first;
    };
    Budget size("the tree", limits::parserSteps, "nodes");
    Derivation derivation;
    for (std::vector<Index> pending{root}; !pending.empty();) {
      Index entry = choose(spans_[pending.back()]);
      pending.pop_back();
      derivation.push_back(entries_[entry].item.production);
      size.spend(entries_[entry].item.dot);
      while (entries_[entry].item.dot > 0) {
        const Advance way = choose(entries_[entry].ways);
        if (way.span != none)
          pending.push_back(way.span);
        entry = way.previous;
      }
    }
    return derivation;
  }

  void buildTrees(Index root) {
    for (bool detour : {false, true})
      if (const Derivation derivation = derive(root, detour); !detour)
        parse_.trees.push_back(treeOf(grammar_, derivation, Side::Leftmost));
  }

  const Grammar &grammar_;
  const Tokens &tokens_;
  std::vector<Index> firstItem_; ///< by production: numbers the items
  std::vector<Entry> entries_;   ///< of all the sets, one after another
  std::vector<Span> spans_;
  Index set_ = 0, setBegin_ = 0;
  std::unordered_map<std::uint64_t, Index> entriesHere_;          ///< by item and origin
  std::unordered_map<std::uint64_t, Index> spansHere_;            ///< by nonterminal and origin
  std::unordered_map<std::uint64_t, std::vector<Index>> waiting_; ///< by nonterminal and set
  Budget budget_{"Earley's parser", limits::earleySteps, "steps"};
  Parse parse_;
};

} // namespace

Parse parseEarley(const Grammar &grammar, const Tokens &tokens) {
  return EarleyParser(grammar, tokens).run();
}

} // namespace tiny::grammar
