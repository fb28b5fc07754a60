// Rules as text.
#pragma once

#include "grammar/rules.h"

namespace tiny::grammar {

/// A line for each rule, which `readGrammar` reads back as the same rules. Terminals have quotes
/// only where that needs them.
std::string printRules(const Rules &rules);

/// Some rules of a grammar, for people to read.
std::vector<std::string> printExcerpt(const Rules &rules);

} // namespace tiny::grammar
