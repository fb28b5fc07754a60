// Useless symbols, cycles and left recursion.
#pragma once

#include "grammar/sets.h"

namespace tiny::grammar {

/// By symbol: whether it appears in something that the start symbol derives.
std::vector<bool> reachableSymbols(const Grammar &grammar);

/// Has an edge from A to B for each production A → α B β whose α and β are nullable.
Graph derivesAlone(const Grammar &grammar, const Sets &sets);

enum class RecursionKind {
  Direct,   ///< A → A α
  Indirect, ///< A → B α, B → A β
  Hidden,   ///< A → B A α, with B nullable
};

std::string_view nameOf(RecursionKind kind);

struct Recursion {
  RecursionKind kind;
  Symbols path;                          ///< begins and ends with the same nonterminal
  std::vector<ProductionId> productions; ///< one for each step of the path
};

/// Enough shortest paths to show every left-recursive nonterminal, up to limits::explained.
std::vector<Recursion> leftRecursions(const Grammar &grammar, const Sets &sets);
/// Likewise for the nonterminals that derive just themselves.
std::vector<Recursion> cycles(const Grammar &grammar, const Sets &sets);

/// `A ⇒ B ⇒ A`, in the user's rule names
std::string spellPath(const Grammar &grammar, const Symbols &path);

} // namespace tiny::grammar
