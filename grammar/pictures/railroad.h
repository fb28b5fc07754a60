// Syntax diagrams as SVG.
#pragma once

#include "grammar/rules.h"

#include <span>

namespace tiny::grammar {

/// One picture with a diagram for each rule. Nonterminals are square. Terminals are round, and bold
/// if they were written in quotes.
std::string railroadSvg(std::span<const Rule> rules);

} // namespace tiny::grammar
