#include "codegen/rations.h"

#include <llvm/ADT/PostOrderIterator.h>
#include <llvm/Analysis/CallGraph.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Dominators.h>

namespace tiny {

void splitLongBlocks(llvm::Function &function) {
  constexpr unsigned longestBlock = 500; // instructions
  std::vector<llvm::Instruction *> cuts;
  for (llvm::BasicBlock &block : function) {
    unsigned length = 0;
    for (llvm::Instruction &instruction : block)
      if (++length > longestBlock && llvm::isa<llvm::LoadInst, llvm::CallInst>(instruction) &&
          std::exchange(length, 0))
        cuts.push_back(&instruction);
  }
  for (llvm::Instruction *cut : llvm::reverse(cuts))
    cut->getParent()->splitBasicBlock(cut, "more");
}

static bool isSlowToOptimise(llvm::Function &function) {
  constexpr unsigned mostInstructions = 20'000, mostBranches = 1000, deepestLoop = 16;
  if (function.getInstructionCount() > mostInstructions)
    return true;
  const llvm::LoopInfo loops{llvm::DominatorTree(function)};
  return llvm::any_of(function, [&](const llvm::BasicBlock &block) {
    const llvm::SmallPtrSet<const llvm::BasicBlock *, 8> joined(pred_begin(&block),
                                                                pred_end(&block));
    return joined.size() > mostBranches || loops.getLoopDepth(&block) > deepestLoop;
  });
}

/// Inlining a chain of calls builds one large and deep function, which is optimised again at each
/// link.
static void cutLongCallChains(llvm::Module &module) {
  constexpr unsigned longestChain = 12;
  llvm::CallGraph graph(module);
  llvm::DenseMap<llvm::CallGraphNode *, unsigned> chainBelow;
  for (llvm::CallGraphNode *caller : llvm::post_order(&graph)) {
    unsigned length = 0;
    for (const auto &[call, callee] : *caller)
      length = std::max(length, chainBelow.lookup(callee) + 1);
    if (length == longestChain && caller->getFunction())
      caller->getFunction()->addFnAttr(llvm::Attribute::NoInline);
    chainBelow[caller] = length % longestChain;
  }
}

void rationOptimisation(llvm::Module &module) {
  cutLongCallChains(module);
  for (llvm::Function &function : module) {
    if (!function.isDeclaration() && isSlowToOptimise(function)) {
      function.addFnAttr(llvm::Attribute::NoInline);
      function.addFnAttr(llvm::Attribute::OptimizeNone);
    }
  }
}

} // namespace tiny
