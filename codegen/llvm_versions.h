// Everything that differs between the versions of LLVM that Tiny supports.
#pragma once

#include <llvm/Config/llvm-config.h>
#include <llvm/IR/Intrinsics.h>
#include <llvm/IR/Module.h>
#include <llvm/TargetParser/Triple.h>

namespace tiny::compat {

/// A triple as Module and Target take it: a string before LLVM 21.
inline auto triple(const llvm::Triple &triple) {
#if LLVM_VERSION_MAJOR >= 21
  return triple;
#else
  return triple.str();
#endif
}

inline llvm::Function *declareIntrinsic(llvm::Module &module, llvm::Intrinsic::ID id,
                                        llvm::Type *type) {
#if LLVM_VERSION_MAJOR >= 20
  return llvm::Intrinsic::getOrInsertDeclaration(&module, id, {type});
#else
  return llvm::Intrinsic::getDeclaration(&module, id, {type});
#endif
}

/// The place before an instruction, as DIBuilder takes it.
inline auto before(llvm::Instruction &instruction) {
#if LLVM_VERSION_MAJOR >= 20
  return instruction.getIterator();
#else
  return &instruction;
#endif
}

} // namespace tiny::compat
