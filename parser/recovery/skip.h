#pragma once

#include "parser/recovery/patch.h"

namespace tiny::recovery {

/// Panic mode on the recogniser's stack, for an error that nothing smaller mends: drops words up to
/// one that an open construct can go on with, and finishes the constructs in between. The result
/// always parses past the error. `thorough` allows time to find the opener of a missing closer.
Patch skipAhead(Draft &draft, bool thorough);

} // namespace tiny::recovery
