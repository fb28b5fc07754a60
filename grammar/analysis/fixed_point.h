// Nullable, FIRST and FOLLOW as they are worked by hand: pass after pass over the productions,
// until nothing changes. sets.cpp reaches the same result faster, but has no passes to show.
#pragma once

#include "grammar/sets.h"

namespace tiny::grammar {

/// One member joining one set.
struct Addition {
  Symbol nonterminal;
  std::optional<Symbol> terminal; ///< empty for ε: the nonterminal is found to be nullable
  std::string reason;
};

/// The additions of each pass. The last pass adds nothing.
using Passes = std::vector<std::vector<Addition>>;

struct FixedPoints {
  Passes nullable, first, follow;
};

/// Throws LimitError if the passes would fill more than limits::fixedPointEntries cells.
FixedPoints workFixedPoints(const Grammar &grammar);

} // namespace tiny::grammar
