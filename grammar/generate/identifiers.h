#pragma once

#include "grammar/grammar.h"

namespace tiny::grammar {

/// By symbol, a C++ name in CamelCase: `LeftParen` for `(`, `EPrime` for `E'`. No two terminals get
/// the same, nor do two rules.
std::vector<std::string> identifiersFor(const Grammar &grammar);

/// The text as a C++ string literal.
std::string stringLiteral(std::string_view text);

} // namespace tiny::grammar
