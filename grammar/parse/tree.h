// Parse trees, and the derivations that they stand for.
#pragma once

#include "grammar/parse/tokens.h"
#include "support/outline.h"

namespace tiny::grammar {

using NodeId = std::uint32_t;
using Derivation = std::vector<ProductionId>;
/// Which nonterminal each step of a derivation replaces.
enum class Side { Leftmost, Rightmost };

struct Node {
  Symbol symbol;
  ProductionId production = 0; ///< for a nonterminal
  std::uint32_t token = 0;     ///< for a terminal, its index in the input
  std::vector<NodeId> children;

  bool operator==(const Node &) const = default;
};

/// The nodes in preorder, so equal trees are equal vectors.
using Tree = std::vector<Node>;

/// The tree of a complete derivation from the start symbol.
Tree treeOf(const Grammar &grammar, const Derivation &derivation, Side side);

/// From the start symbol to the sentence. Empty past limits::derivationSymbols.
std::vector<Symbols> sententialForms(const Grammar &grammar, const Tree &tree, Side side);

/// With the children of EBNF's helpers in their place, and ε under a node without any. Each item's
/// value is the node's entry in `notes`, if that is not empty.
Outline outlineOf(const Grammar &grammar, const Tree &tree, const Tokens &tokens,
                  const std::vector<std::string> &notes = {});

} // namespace tiny::grammar
