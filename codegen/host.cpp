// Calls between a program and the host that embeds it. Arguments and results travel in a row of
// TinySlots, so the host needs no code for each signature.
#include "codegen/function_builder.h"

namespace tiny {

bool isCallableByHost(const Routine &routine) {
  const auto crosses = [](const Type *type) {
    return isNumeric(type) || isTextual(type) || type == &types::boolean;
  };
  return routine.block && (!routine.result || crosses(routine.name.symbol->type)) &&
         llvm::all_of(routine.parameters, [&](const Symbol *parameter) {
           return parameter->kind == SymbolKind::Parameter && crosses(parameter->type);
         });
}

void buildHostInterface(ModuleBuilder &module) {
  auto *entryType = llvm::FunctionType::get(module.valueType(nullptr),
                                            {llvm::PointerType::get(module.context, 0)}, false);
  FunctionBuilder(module, *module.newFunction(initialiserName, entryType, true))
      .globalsInitialiser();
  unsigned externals = 0;
  for (const Symbol *symbol : module.unit.globals) {
    if (symbol->kind != SymbolKind::Routine)
      continue;
    if (!symbol->routine->block)
      FunctionBuilder(module, *module.functionOf(*symbol->routine))
          .callToHost(*symbol->routine, externals++);
    else if (isCallableByHost(*symbol->routine))
      FunctionBuilder(module, *module.newFunction(entryPrefix + llvm::Twine(symbol->spelling()),
                                                  entryType, true))
          .entryFromHost(*symbol->routine);
  }
}

static llvm::Value *slotAt(llvm::IRBuilder<> &ir, llvm::Value *slots, unsigned number) {
  return ir.CreateConstInBoundsGEP1_64(ir.getInt64Ty(), slots, number, "slot");
}

static llvm::Value *loadSlot(llvm::IRBuilder<> &ir, llvm::Value *slots, unsigned number,
                             llvm::Type *type) {
  llvm::Value *value =
      ir.CreateLoad(type->isIntegerTy() ? ir.getInt64Ty() : type, slotAt(ir, slots, number));
  return type->isIntegerTy() ? ir.CreateTrunc(value, type) : value;
}

static void storeSlot(llvm::IRBuilder<> &ir, llvm::Value *slots, unsigned number,
                      llvm::Value *value) {
  ir.CreateStore(value->getType()->isIntegerTy() ? ir.CreateZExt(value, ir.getInt64Ty()) : value,
                 slotAt(ir, slots, number));
}

void FunctionBuilder::entryFromHost(const Routine &routine) {
  llvm::Function *callee = module_.functionOf(routine);
  llvm::Value *slots = function_.getArg(0);
  // For a string result, slot 0 holds where it goes, and so is an argument too.
  const unsigned first = returnsInMemory(routine) ? 0 : 1;
  llvm::SmallVector<llvm::Value *> arguments;
  for (const llvm::Argument &parameter : callee->args())
    arguments.push_back(loadSlot(ir_, slots, first + parameter.getArgNo(), parameter.getType()));
  llvm::Value *result = ir_.CreateCall(callee, arguments);
  if (!result->getType()->isVoidTy())
    storeSlot(ir_, slots, 0, result);
  ir_.CreateRetVoid();
  finish();
}

/// `number` counts the external routines in order of declaration.
void FunctionBuilder::callToHost(const Routine &routine, unsigned number) {
  llvm::Value *slots =
      allocate(llvm::ArrayType::get(ir_.getInt64Ty(), function_.arg_size() + 1), 8, "slots");
  for (llvm::Argument &argument : function_.args())
    storeSlot(ir_, slots, 1 + argument.getArgNo(), &argument);
  callRuntime("call_host", ir_.getVoidTy(), {module_.state(), integer(number), slots},
              Effects::Unknown);
  if (routine.result)
    ir_.CreateRet(loadSlot(ir_, slots, 0, function_.getReturnType()));
  else
    ir_.CreateRetVoid();
  finish();
}

} // namespace tiny
