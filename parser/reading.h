// Choosing the encoding of a program that is not saved as Unicode.
#pragma once

#include "ast/unit.h"

namespace tiny {

Reading likeliestReading(std::string bytes, Dialect dialect);

/// A guessed encoding does no harm in comments, only in text that the program may print.
void warnOfGuessedText(Unit &unit);

} // namespace tiny
