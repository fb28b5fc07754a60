// Many of LLVM's passes take quadratic time, or worse, in the size of a block or of a function, or
// in the depth of its loops. docs/limits.md lists the rations.
#pragma once

#include <llvm/IR/Module.h>

namespace tiny {

void splitLongBlocks(llvm::Function &function);

/// Marks functions `optnone` or `noinline` where optimising them would take too long.
void rationOptimisation(llvm::Module &module);

} // namespace tiny
