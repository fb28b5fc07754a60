// Calls of declared routines.
#include "codegen/function_builder.h"

namespace tiny {

Operand FunctionBuilder::call(const Call &call) {
  const Symbol &callee = *call.callee.symbol;
  return callee.kind == SymbolKind::Builtin ? builtinCall(call, callee.builtin)
                                            : routineCall(call, *callee.routine);
}

static bool takesLargeCopy(const Routine &routine) {
  return llvm::any_of(routine.parameters, [](const Symbol *parameter) {
    return parameter->kind == SymbolKind::Parameter &&
           parameter->type->size > largestFixedTemporary;
  });
}

Operand FunctionBuilder::routineCall(const Call &call, const Routine &callee) {
  const bool callsC = !callee.block && module_.options.home != Home::Embedded;
  llvm::SmallVector<llvm::Value *> arguments;
  Operand result{call.type, nullptr};
  if (returnsInMemory(callee)) {
    result = temporary(call.type, call.range.begin);
    arguments.push_back(result.value);
  }
  // Copies are given back after the call, or `f(a) + f(a) + …` would pile them up.
  const std::size_t busyBefore = busyTemporaries_.size();
  llvm::Value *stackTop = takesLargeCopy(callee) ? ir_.CreateStackSave("stack") : nullptr;
  if (!callee.isTopLevel())
    arguments.push_back(frameOf(*callee.scope.parent->routine));
  for (const auto [parameter, argument] : llvm::zip(callee.parameters, call.arguments)) {
    const Offset at = argument->range.begin;
    const Operand given = evaluate(*argument);
    if (parameter->kind == SymbolKind::VarParameter) {
      arguments.push_back(given.value);
      continue;
    }
    const Operand value = convert(given, parameter->type, at);
    if (!isAggregate(value.type))
      arguments.push_back(load(value));
    else
      arguments.push_back(callsC ? cStringOf(value) : ownCopy(value, at).value);
  }

  locate(call.range.begin);
  if (callsC)
    callRuntime("hand_over_output", ir_.getVoidTy(), {module_.state()}, Effects::Private);
  llvm::Function *function = module_.functionOf(callee);
  llvm::CallInst *returned = ir_.CreateCall(function, arguments);
  if (callsC)
    returned->setAttributes(function->getAttributes());
  reuseTemporariesFrom(busyBefore);
  if (stackTop)
    ir_.CreateStackRestore(stackTop);
  if (returned->getType()->isVoidTy())
    return result;
  returned->setName(callee.name.symbol->spelling());
  return {call.type, returned};
}

} // namespace tiny
