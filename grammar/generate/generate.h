// Writes a recursive-descent parser.
#pragma once

#include "grammar/sets.h"

namespace tiny::grammar {

/// A complete C++17 program. `grammar` is the lowered form of `rules`. In a conflict the parser
/// takes the first alternative that begins with the token.
std::string generateParser(const Rules &rules, const Grammar &grammar, const Sets &sets);

} // namespace tiny::grammar
