// --recovery=repair
#pragma once

#include "parser/trace.h"

namespace tiny::recovery {

/// Turns any tokens into a sentence of the grammar, and reports each mistake to the unit once.
std::vector<Token> repair(std::span<const Token> tokens, Unit &unit, Trace *trace);

} // namespace tiny::recovery
