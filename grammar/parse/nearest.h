// Global correction: the sentence that is fewest token edits away from the input.
#pragma once

#include "grammar/parse/tokens.h"

namespace tiny::grammar {

struct TokenEdit {
  enum Kind { Insert, Delete, Replace } kind;
  std::size_t token; ///< the one deleted or replaced, or the one that an insertion goes before
  Symbol terminal;   ///< what is put in
};

struct Correction {
  std::vector<TokenEdit> edits; ///< from left to right
  Tokens sentence;
};

/// Empty if the language is. Throws LimitError past limits::nearestSteps.
std::optional<Correction> nearestSentence(const Grammar &grammar, const Tokens &tokens);

} // namespace tiny::grammar
