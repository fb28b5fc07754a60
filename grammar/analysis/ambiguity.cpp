// Enumerates small trees whose leaves may still be nonterminals. Two with the same root and the
// same leaves prove an ambiguity, and the shortest way to finish them makes it a sentence.
#include "grammar/analysis/ambiguity.h"

#include "grammar/limits.h"
#include "grammar/parse/parse.h"
#include "grammar/shortest.h"

#include <algorithm>
#include <queue>
#include <unordered_map>
#include <unordered_set>

namespace tiny::grammar {
namespace {

/// For each nonterminal A, a shortest u and v such that the start symbol derives u A v.
class Contexts {
public:
  Contexts(const Grammar &grammar, const ShortestYields &shortest)
      : grammar_(grammar), places_(grammar.symbolCount()) {
    using Entry = std::pair<Length, Symbol>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    places_[grammar.start()].length = 0;
    for (queue.emplace(0, grammar.start()); !queue.empty();) {
      const auto [length, head] = queue.top();
      queue.pop();
      if (length > places_[head].length)
        continue;
      for (const ProductionId id : grammar.productionsOf(head)) {
        const Symbols &body = grammar.body(id);
        const Length whole = shortest.length(body);
        for (std::size_t at = 0; at < body.size() && whole <= limits::exampleTokens; ++at) {
          const Length around = length + whole - shortest.length(body[at]);
          if (around < places_[body[at]].length) {
            places_[body[at]] = {around, id, at};
            queue.emplace(around, body[at]);
          }
        }
      }
    }
  }

  using Length = ShortestYields::Length;
  Length length(Symbol symbol) const { return places_[symbol].length; }

  /// Puts `form`, which `symbol` derives, into that symbol's context.
  Symbols surround(Symbol symbol, Symbols form) const {
    while (symbol != grammar_.start()) {
      const Place &place = places_[symbol];
      const Symbols &body = grammar_.body(place.production);
      form.insert(form.begin(), body.begin(), body.begin() + place.at);
      form.insert(form.end(), body.begin() + place.at + 1, body.end());
      symbol = grammar_.productions[place.production].head;
    }
    return form;
  }

private:
  struct Place {
    Length length = ShortestYields::never;
    ProductionId production = 0;
    std::size_t at = 0;
  };
  const Grammar &grammar_;
  std::vector<Place> places_;
};

class Search {
public:
  explicit Search(const Grammar &grammar)
      : grammar_(grammar), shortest_(grammar), contexts_(grammar, shortest_) {}

  void explore(const Symbols &roots) {
    seen_.clear();
    queue_.clear();
    tried_ = 0;
    for (const Symbol root : roots)
      if (contexts_.length(root) != ShortestYields::never && !seen_.contains(Form(2, root)))
        offer(Form(2, root), 1);
    for (std::size_t next = 0; next < queue_.size() && tried_ < limits::ambiguityForms; ++next)
      expand(*queue_[next].first, queue_[next].second);
  }

  const std::optional<Symbols> &sentence() const { return best_; }

private:
  /// The root, then the leaves. It is a string so that it can be hashed.
  using Form = std::u32string;
  static constexpr std::size_t longestForm = 64, mostParsed = 20;

  /// Never going back to the left of the last expansion builds each tree only once.
  void expand(const Form &form, std::size_t from) {
    for (std::size_t at = from; at < form.size(); ++at)
      for (const ProductionId id : grammar_.productionsOf(form[at])) {
        const Symbols &body = grammar_.body(id);
        if (++tried_ < limits::ambiguityForms && form.size() + body.size() <= longestForm)
          offer(Form(form).replace(at, 1, Form(body.begin(), body.end())), at);
      }
  }

  void offer(Form form, std::size_t from) {
    Contexts::Length length = contexts_.length(form[0]);
    for (std::size_t at = 1; at < form.size(); ++at)
      length = ShortestYields::add(length, shortest_.length(form[at]));
    if (length >= bestLength_) // expanding never shortens the shortest yield
      return;
    if (const auto [entry, isNew] = seen_.insert(std::move(form)); isNew)
      queue_.emplace_back(&*entry, from);
    else
      consider(*entry);
  }

  /// If a leaf vanished, the two trees might become one. So each is made to yield a token, and
  /// where one cannot, a parser has the last word.
  void consider(const Form &form) {
    Symbols leaves;
    bool certain = true;
    for (const Symbol leaf : form.substr(1)) {
      const Symbols solid = shortest_.length(leaf) > 0 ? Symbols{leaf} : nonEmptyForm(leaf);
      certain &= !solid.empty();
      leaves.insert(leaves.end(), solid.begin(), solid.end());
    }
    if (ShortestYields::add(contexts_.length(form[0]), shortest_.length(leaves)) >= bestLength_)
      return;
    const Symbols sentence = *shortest_.yield(contexts_.surround(form[0], leaves));
    if (certain || (++parsed_ <= mostParsed &&
                    parseEarley(grammar_, tokensOf(grammar_, sentence)).trees.size() == 2)) {
      best_ = sentence;
      bestLength_ = sentence.size();
    }
  }

  /// The shortest body that a nullable symbol derives and that is not nullable, if there is any.
  const Symbols &nonEmptyForm(Symbol nullable) {
    const auto [entry, isNew] = nonEmptyForms_.try_emplace(nullable);
    Symbols &best = entry->second;
    std::unordered_set<Symbol> visited{nullable};
    for (Symbols pending(isNew, nullable); !pending.empty();) {
      const Symbol head = pending.back();
      pending.pop_back();
      for (const ProductionId id : grammar_.productionsOf(head)) {
        const Symbols &body = grammar_.body(id);
        const Contexts::Length length = shortest_.length(body);
        if (length == 0)
          std::ranges::copy_if(body, std::back_inserter(pending),
                               [&](Symbol symbol) { return visited.insert(symbol).second; });
        else if (best.empty() || length < shortest_.length(best))
          best = body;
      }
    }
    return best;
  }

  const Grammar &grammar_;
  ShortestYields shortest_;
  Contexts contexts_;
  std::unordered_set<Form> seen_;
  std::vector<std::pair<const Form *, std::size_t>> queue_;
  std::size_t tried_ = 0, parsed_ = 0;
  std::unordered_map<Symbol, Symbols> nonEmptyForms_;
  std::optional<Symbols> best_;
  Contexts::Length bestLength_ = limits::exampleTokens;
};

} // namespace

std::optional<Symbols> findAmbiguousSentence(const Grammar &grammar, const Symbols &suspects) {
  Search search(grammar);
  search.explore(suspects);
  Symbols all;
  for (const Symbol nonterminal : grammar.nonterminals())
    all.push_back(nonterminal);
  search.explore(all);
  return search.sentence();
}

} // namespace tiny::grammar
