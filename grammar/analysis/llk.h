// More than one token of lookahead: FIRST_k, FOLLOW_k, strong LL(k) and LL(k).
#pragma once

#include "grammar/grammar.h"

#include <set>

namespace tiny::grammar {

/// Strings of at most k terminals. One that ends with `$` is complete even if it is shorter.
using Lookaheads = std::set<Symbols>;

/// Two productions of one nonterminal that the same lookahead selects.
struct LlkConflict {
  ProductionId first, second;
  Symbols lookahead;
};

struct LlkAnalysis {
  unsigned k;
  std::vector<Lookaheads> first, follow; ///< by symbol; here FIRST holds ε too
  /// Strong LL(k) must choose from the lookahead alone. LL(k) may also use what it has read.
  std::optional<LlkConflict> strongConflict, conflict;
};

/// Throws LimitError past limits::lookaheadStrings.
LlkAnalysis analyseLlk(const Grammar &grammar, unsigned k);

/// FIRST_k of a string of symbols.
Lookaheads firstOf(const Grammar &grammar, const LlkAnalysis &analysis, const Symbols &symbols);

} // namespace tiny::grammar
