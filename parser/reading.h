// Choosing the encoding of a program that is not saved as Unicode.
#pragma once

#include "ast/unit.h"

namespace tiny {

Reading likeliestReading(std::string bytes, Dialect dialect);

/// Where a guessed encoding may do harm: in text that the program prints, and at a comment's end.
void warnOfGuesses(Unit &unit);

} // namespace tiny
