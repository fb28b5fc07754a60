// Items, their closure, and the LR(0) automaton that the goto function makes of them.
#pragma once

#include "grammar/grammar.h"

#include <compare>
#include <memory>

namespace tiny::grammar {

/// A production with a dot in its body.
struct Item {
  ProductionId production;
  std::uint32_t dot;

  Item advanced() const { return {production, dot + 1}; }
  auto operator<=>(const Item &) const = default;
};

/// The symbol after the dot, unless the item is complete.
inline std::optional<Symbol> nextSymbol(const Grammar &grammar, Item item) {
  const Symbols &body = grammar.body(item.production);
  return item.dot < body.size() ? std::optional(body[item.dot]) : std::nullopt;
}

/// `E → E • + T`
std::string spellItem(const Grammar &grammar, Item item);

/// The grammar with S' → S as its last production, and S' as its last symbol.
Grammar augment(Grammar grammar);

using StateId = std::uint32_t;

struct Transition {
  Symbol symbol;
  StateId target;
};

struct State {
  std::vector<Item> items; ///< the kernel in ascending order, then what the closure adds
  std::size_t kernelSize = 0;
  std::vector<Transition> transitions;  ///< in ascending order of symbols
  std::vector<ProductionId> reductions; ///< the productions of the complete items, ascending

  std::span<const Item> kernel() const { return std::span(items).first(kernelSize); }
  /// The index into `transitions`, if there is one on `symbol`.
  std::optional<std::size_t> transitionOn(Symbol symbol) const;
};

/// States are numbered as in a textbook: breadth first, in the order of the items.
struct Automaton {
  Grammar grammar; ///< augmented
  std::vector<State> states;

  ProductionId accepting() const {
    return static_cast<ProductionId>(grammar.productions.size() - 1);
  }
};

/// Throws LimitError past limits::lr0States or limits::lrItems.
std::shared_ptr<const Automaton> buildLr0(const Grammar &grammar);

} // namespace tiny::grammar
