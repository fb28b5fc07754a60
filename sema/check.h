// The front door of the checker.
#pragma once

#include "ast/unit.h"

namespace tiny {

struct CheckOptions {
  bool hostCallsRoutines = false; ///< so a top-level routine that nothing names is not unused
};

/// Binds names, gives every expression its type and constant value, and adds errors and warnings
/// to the unit's diagnostics, in source order. The tree may hold syntax errors.
void check(Unit &unit, const CheckOptions &options = {});

} // namespace tiny
