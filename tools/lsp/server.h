// The front door of the language server.
#pragma once

#include "support/dialect.h"

#include <iosfwd>

namespace tiny::lsp {

/// Answers messages until `exit` or the end of the input. Returns the exit status that the protocol
/// asks for: 0 if `shutdown` came first, else 1.
int serve(std::istream &input, std::ostream &output, Dialect dialect);

} // namespace tiny::lsp
