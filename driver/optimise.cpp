#include "driver/compilation.h"

#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Module.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/StandardInstrumentations.h>
#include <llvm/Transforms/Utils/Cloning.h>

namespace tiny {

/// Puts a copy of a small recursive function into each of its own calls. LLVM's inliner never does,
/// and it wins back what C gains from turning a tail call into a loop, which Tiny may not.
static void unrollRecursion(llvm::Function &function) {
  constexpr unsigned small = 120; // instructions
  if (function.isDeclaration() || function.getInstructionCount() > small)
    return;
  std::vector<llvm::CallInst *> calls;
  for (llvm::Instruction &instruction : llvm::instructions(function)) {
    const auto *local = llvm::dyn_cast<llvm::AllocaInst>(&instruction);
    if (local && local->getAllocatedType()->isArrayTy())
      return; // every frame would grow, whether it made the call or not
    if (auto *call = llvm::dyn_cast<llvm::CallInst>(&instruction);
        call && call->getCalledFunction() == &function)
      calls.push_back(call);
  }
  if (calls.empty() || calls.size() > 3)
    return;
  llvm::ValueToValueMapTy copied;
  llvm::Function *copy = llvm::CloneFunction(&function, copied);
  for (llvm::CallInst *call : calls) {
    call->setCalledFunction(copy);
    llvm::InlineFunctionInfo inlined;
    llvm::InlineFunction(*call, inlined);
  }
  copy->eraseFromParent();
}

void optimiseModule(llvm::Module &module, llvm::TargetMachine &machine, unsigned level,
                    bool wholeProgram) {
  if (level >= 2)
    for (llvm::Function &function : module)
      unrollRecursion(function);

  llvm::PipelineTuningOptions tuning;
  tuning.LoopVectorization = tuning.SLPVectorization = level >= 2;
  // Without this, passes would not leave alone the functions that are marked `optnone`.
  llvm::PassInstrumentationCallbacks callbacks;
  llvm::OptNoneInstrumentation skipMarked(false);
  skipMarked.registerCallbacks(callbacks);
  llvm::PassBuilder builder(&machine, tuning, std::nullopt, &callbacks);

  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager callGraph;
  llvm::ModuleAnalysisManager modules;
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(callGraph);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, callGraph, modules);

  const llvm::OptimizationLevel levels[] = {
      llvm::OptimizationLevel::O1, llvm::OptimizationLevel::O2, llvm::OptimizationLevel::O3};
  if (wholeProgram)
    builder.buildPerModuleDefaultPipeline(levels[level - 1]).run(module, modules);
  else
    llvm::createModuleToFunctionPassAdaptor(builder.buildFunctionSimplificationPipeline(
                                                levels[level - 1], llvm::ThinOrFullLTOPhase::None))
        .run(module, modules);
}

} // namespace tiny
