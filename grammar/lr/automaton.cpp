#include "grammar/lr/automaton.h"

#include "grammar/limits.h"
#include "grammar/spelling.h"

#include <algorithm>
#include <unordered_map>

namespace tiny::grammar {
namespace {

struct KernelHash {
  std::size_t operator()(const std::vector<Item> &kernel) const {
    std::size_t hash = 0;
    for (const Item item : kernel)
      hash = (hash * 1'000'003 + item.production) * 31 + item.dot;
    return hash;
  }
};

class Lr0Builder {
public:
  explicit Lr0Builder(Automaton &automaton)
      : grammar_(automaton.grammar), states_(automaton.states), kernels_(grammar_.symbolCount()) {
    stateFor({{automaton.accepting(), 0}});
  }

  void run() {
    for (StateId state = 0; state < states_.size(); ++state)
      addTransitions(state, close(states_[state]));
  }

private:
  StateId stateFor(const std::vector<Item> &kernel) {
    const auto [entry, isNew] = ids_.try_emplace(kernel, states_.size());
    if (isNew && states_.size() == limits::lr0States)
      throw LimitError("the LR(0) automaton", limits::lr0States, "states");
    if (isNew)
      states_.push_back({kernel, kernel.size()});
    return entry->second;
  }

  /// Adds B → • γ for each A → α • B β, and sorts the advanced items into `kernels_`.
  /// Returns the symbols that come after a dot, in order of appearance.
  Symbols close(State &state) {
    Symbols symbols;
    items_ = state.items;
    for (std::size_t at = 0; at < items_.size(); ++at) {
      const Item item = items_[at];
      const std::optional<Symbol> next = nextSymbol(grammar_, item);
      if (!next) {
        state.reductions.push_back(item.production);
        continue;
      }
      if (kernels_[*next].empty()) {
        symbols.push_back(*next);
        for (const ProductionId id : grammar_.productionsOf(*next))
          items_.push_back({id, 0});
      }
      kernels_[*next].push_back(item.advanced());
    }
    state.items = items_;
    std::ranges::sort(state.reductions);
    budget_.spend(state.items.size());
    return symbols;
  }

  void addTransitions(StateId state, const Symbols &symbols) {
    std::vector<Transition> transitions;
    transitions.reserve(symbols.size());
    for (const Symbol symbol : symbols) {
      std::ranges::sort(kernels_[symbol]);
      transitions.push_back({symbol, stateFor(kernels_[symbol])});
      kernels_[symbol].clear();
    }
    std::ranges::sort(transitions, {}, &Transition::symbol);
    states_[state].transitions = std::move(transitions);
  }

  const Grammar &grammar_;
  std::vector<State> &states_;
  std::unordered_map<std::vector<Item>, StateId, KernelHash> ids_;
  std::vector<Item> items_; ///< grows in place of each state's own list, which then fits exactly
  std::vector<std::vector<Item>> kernels_; ///< by symbol: goto of the state being closed
  Budget budget_{"the LR(0) automaton", limits::lrItems, "items"};
};

} // namespace

std::string spellItem(const Grammar &grammar, Item item) {
  constexpr std::size_t shown = 40; // on either side of the dot
  const std::span<const Symbol> body = grammar.body(item.production);
  const auto before = body.first(item.dot), after = body.subspan(item.dot);
  std::string text = spell(grammar, grammar.productions[item.production].head) + " → ";
  if (!before.empty())
    text += concat(before.size() > shown ? "… " : "",
                   spell(grammar, before.last(std::min(shown, before.size()))), ' ');
  text += "•";
  if (!after.empty())
    text += concat(' ', spell(grammar, after.first(std::min(shown, after.size()))),
                   after.size() > shown ? " …" : "");
  return text;
}

Grammar augment(Grammar grammar) {
  std::string name = grammar.name(grammar.start());
  while (std::ranges::find(grammar.symbols, name, &SymbolInfo::name) != grammar.symbols.end())
    name += '\'';
  const Symbol head = grammar.symbolCount();
  const auto id = static_cast<ProductionId>(grammar.productions.size());
  grammar.symbols.push_back({name, Form::Nonterminal, false, head, {}, {id}});
  grammar.productions.push_back({head, {grammar.start()}});
  return grammar;
}

std::optional<std::size_t> State::transitionOn(Symbol symbol) const {
  const auto found = std::ranges::lower_bound(transitions, symbol, {}, &Transition::symbol);
  if (found == transitions.end() || found->symbol != symbol)
    return std::nullopt;
  return found - transitions.begin();
}

std::shared_ptr<const Automaton> buildLr0(const Grammar &grammar) {
  const auto automaton = std::make_shared<Automaton>(Automaton{augment(grammar)});
  Lr0Builder(*automaton).run();
  return automaton;
}

} // namespace tiny::grammar
