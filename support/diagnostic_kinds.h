// The rows of diagnostics.def as constants: `diagnostics.report(diag::unknownName, ...)`.
#pragma once

#include "support/diagnostic.h"

namespace tiny::diag {

#define ERROR(name, id, format) inline constexpr DiagnosticKind name{id, Severity::Error, format};
#define WARNING(name, id, format)                                                                  \
  inline constexpr DiagnosticKind name{id, Severity::Warning, format};
#include "support/diagnostics.def"

} // namespace tiny::diag
