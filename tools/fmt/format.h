// The front door of the formatter. It changes only the space between tokens and the case of
// keywords: lines.h says where lines start, spacing.h what goes between the tokens of a line, and
// format.cpp puts the comments back and wraps what is too long.
#pragma once

#include "ast/unit.h"

#include <string>

namespace tiny::fmt {

/// The source in the one style, with the line end that its first line has. The unit must be free
/// of syntax errors.
std::string format(Unit &unit);

} // namespace tiny::fmt
