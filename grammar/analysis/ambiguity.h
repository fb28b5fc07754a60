// A bounded search for a sentence with two trees. No algorithm can decide this for every grammar.
#pragma once

#include "grammar/grammar.h"

namespace tiny::grammar {

/// Looks first, and so deepest, among what the `suspects` derive, and then at every nonterminal.
/// May throw LimitError.
std::optional<Symbols> findAmbiguousSentence(const Grammar &grammar, const Symbols &suspects);

} // namespace tiny::grammar
