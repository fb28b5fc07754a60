// From the text of a grammar to its rules.
#pragma once

#include "grammar/rules.h"
#include "support/diagnostic.h"

#include <optional>

namespace tiny::grammar {

/// Reads Wirth's EBNF. A name without a rule is a terminal. Empty after an error.
std::optional<Rules> readEbnf(const Source &source, Diagnostics &diagnostics);

} // namespace tiny::grammar
