// Trial repair: try every insertion, deletion and replacement of one token near an error, and keep
// the one after which the parse goes furthest.
#pragma once

#include "parser/recovery/patch.h"
#include "parser/recovery/style.h"

namespace tiny::recovery {

/// A trial parse looks this many tokens past the error, and must get past at least the few.
constexpr std::size_t trialLength = 250, shortestTrial = 3;

struct Trial {
  Patch patch;
  std::size_t remaining; ///< words, when the parse stops again
  bool discards;         ///< it throws away a name or a value
};

/// Changes no word before `earliest`.
std::optional<Trial> searchRepair(Draft &draft, const Style &style, std::size_t earliest);

} // namespace tiny::recovery
