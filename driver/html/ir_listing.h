// A module's text, with the place in the source that each line comes from.
#pragma once

#include "support/source.h"

#include <optional>

namespace llvm {
class Module;
}

namespace tiny::html {

struct IrLine {
  std::string text;
  std::optional<Place> origin;
};

/// The places are the module's debug locations. The text is without debug information.
std::vector<IrLine> listIr(const llvm::Module &module);

} // namespace tiny::html
