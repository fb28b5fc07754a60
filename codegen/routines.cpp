// The frame of a routine: its parameters, its locals, and the way to those of the routines around
// it.
#include "codegen/debug_info.h"
#include "codegen/function_builder.h"
#include "codegen/rations.h"

namespace tiny {

FunctionBuilder::FunctionBuilder(ModuleBuilder &module, llvm::Function &function)
    : module_(module), function_(function), ir_(module.context), checks_(module.options.checks),
      inlineArithmetic_(module.options.optimising && !function.hasOptNone() ? 4000 : 0) {
  startBlock(newBlock("entry"));
  allocasEnd_ = marker();
  prologueEnd_ = marker();
}

/// An instruction that only holds a place to insert others at.
llvm::Instruction *FunctionBuilder::marker() {
  return ir_.Insert(new llvm::FreezeInst(ir_.getFalse()));
}

void FunctionBuilder::routine(const Routine &routine) {
  routine_ = &routine;
  const Offset heading = routine.name.range.begin;
  if (module_.debug)
    subprogram_ = module_.debug->describeRoutine(routine, function_);
  bindParameters();
  const std::vector<const Symbol *> large = allocateLocals();

  // A routine that calls no other cannot recurse, and a small frame fits in the stack's slack.
  if (routine.callsRoutine)
    checkStack(0, heading);
  checkTime(place_ = heading);
  for (const Symbol *variable : large) {
    bindVariable(*variable, allocateHere(variable->type, variable->spelling(), heading));
    giveStartingValue(this->variable(*variable));
  }
  std::exchange(prologueEnd_, marker())->eraseFromParent();

  statements(routine.block->body);
  if (reachable()) {
    locate(routine.block->end.begin);
    if (routine.result)
      fault(routine.block->end.begin,
            concat("the function ", inQuotes(routine.name.symbol->spelling()),
                   " reached its end without a 'return'"));
    else
      ir_.CreateRetVoid();
  }
  finish();
}

void FunctionBuilder::bindParameters() {
  llvm::Argument *argument = function_.arg_begin();
  if (returnsInMemory(*routine_))
    argument++->setName("result");
  llvm::Value *link = routine_->isTopLevel() ? nullptr : argument++;
  if (link) {
    link->setName("link");
    frames_[routine_->scope.parent->routine] = link;
  }
  if (const FrameLayout &layout = module_.frameOf(*routine_); layout.needed) {
    frames_[routine_] =
        allocate(llvm::ArrayType::get(ir_.getPtrTy(), layout.slots.size() + 1), 8, "shared");
    if (link)
      storeAddress(link, frames_[routine_]);
  }

  unsigned position = 0;
  for (const Symbol *parameter : routine_->parameters) {
    llvm::Value *value = argument++;
    value->setName(parameter->spelling());
    bindVariable(*parameter, isIndirect(*parameter) ? value : nullptr, ++position);
    if (!isIndirect(*parameter))
      store(variable(*parameter), {parameter->type, value});
  }
}

/// Returns the locals that must wait until the stack is known to have room for them.
std::vector<const Symbol *> FunctionBuilder::allocateLocals() {
  constexpr std::uint64_t smallFrame = 16 << 10, manyScalars = 1 << 20;
  std::vector<const Symbol *> large;
  std::uint64_t bytes = 0;
  for (const Symbol *symbol : routine_->scope) {
    if (symbol->kind != SymbolKind::Variable)
      continue;
    if (bytes + symbol->type->size > (isAggregate(symbol->type) ? smallFrame : manyScalars)) {
      large.push_back(symbol);
      continue;
    }
    bytes += symbol->type->size;
    bindVariable(*symbol, nullptr);
    giveStartingValue(variable(*symbol));
  }
  return large;
}

/// Gives a variable of this routine its place: `address`, or if that is null, a new one.
/// Parameters have a `position`, counted from 1.
void FunctionBuilder::bindVariable(const Symbol &variable, llvm::Value *address,
                                   unsigned position) {
  llvm::Value *slot = variable.captured ? slotIn(frames_[routine_], variable) : nullptr;
  if (slot && !isIndirect(variable))
    address = slot;
  else if (!address)
    address = allocate(module_.storageType(variable.type), variable.type->alignment,
                       llvm::Twine(variable.spelling()) + (position > 0 ? ".addr" : ""));
  if (slot && isIndirect(variable))
    storeAddress(address, slot);
  addresses_[&variable] = address;
  describeVariable(variable, address, position);
}

/// A debugger needs a fixed place in the frame: the variable's own, or one that points to it.
void FunctionBuilder::describeVariable(const Symbol &variable, llvm::Value *address,
                                       unsigned position) {
  if (!module_.options.debugInfo)
    return;
  auto *place = llvm::dyn_cast<llvm::AllocaInst>(address);
  const bool indirect = !place || !place->isStaticAlloca();
  if (indirect)
    ir_.CreateStore(address, place = allocate(ir_.getPtrTy(), 8, "where"));
  module_.debug->describeLocal(variable, position, subprogram_, *place, indirect, *allocasEnd_);
}

llvm::Value *FunctionBuilder::slotIn(llvm::Value *frame, const Symbol &variable) {
  const unsigned slot = module_.frameOf(*variable.scope->routine).slots.lookup(&variable);
  return ir_.CreateConstInBoundsGEP1_64(ir_.getPtrTy(), frame, slot, variable.spelling());
}

void FunctionBuilder::storeAddress(llvm::Value *address, llvm::Value *slot) {
  ir_.CreateStore(address, slot)
      ->setMetadata(llvm::LLVMContext::MD_tbaa, module_.tags.other("link"));
}

llvm::Value *FunctionBuilder::loadAddress(llvm::Value *slot, const llvm::Twine &name) {
  llvm::LoadInst *address = ir_.CreateLoad(ir_.getPtrTy(), slot, name);
  address->setMetadata(llvm::LLVMContext::MD_tbaa, module_.tags.other("link"));
  return address;
}

/// Follows static links outwards to the frame of this routine or one around it, once for each.
llvm::Value *FunctionBuilder::frameOf(const Routine &owner) {
  const llvm::IRBuilderBase::InsertPointGuard guard(ir_);
  ir_.SetInsertPoint(allocasEnd_);
  for (const Routine *inner = routine_; !frames_.contains(&owner);
       inner = inner->scope.parent->routine)
    if (const Routine *outer = inner->scope.parent->routine; !frames_.contains(outer))
      frames_.try_emplace(outer, loadAddress(frames_[inner], "link"));
  return frames_[&owner];
}

Operand FunctionBuilder::variable(const Symbol &symbol) {
  llvm::Value *address = addresses_.lookup(&symbol);
  if (!address && !symbol.scope->routine) {
    address = module_.globalOf(symbol);
  } else if (!address) { // of a routine around this one: found once, on entry
    const llvm::IRBuilderBase::InsertPointGuard guard(ir_);
    ir_.SetInsertPoint(allocasEnd_);
    address = slotIn(frameOf(*symbol.scope->routine), symbol);
    if (isIndirect(symbol))
      address = loadAddress(address, symbol.spelling());
    addresses_[&symbol] = address;
    describeVariable(symbol, address, 0);
  }
  const bool anywhere = symbol.kind == SymbolKind::VarParameter;
  return {symbol.type, address, Operand::Stored,
          anywhere ? module_.tags.anyPlace(symbol.type) : module_.tags.variable(symbol.type)};
}

void FunctionBuilder::startBlock(llvm::BasicBlock *block) {
  block->insertInto(&function_);
  ir_.SetInsertPoint(block);
}

void FunctionBuilder::jumpTo(llvm::BasicBlock *block) {
  if (reachable())
    ir_.CreateBr(block);
}

void FunctionBuilder::locate(Offset at) {
  place_ = at;
  if (subprogram_)
    ir_.SetCurrentDebugLocation(module_.debug->location(at, subprogram_));
}

void FunctionBuilder::finish() {
  allocasEnd_->eraseFromParent();
  prologueEnd_->eraseFromParent();
  for (llvm::BasicBlock *block : faultBlocks_) // out of the way of the code that does run
    block->moveAfter(&function_.back());

  splitLongBlocks(function_);
}

} // namespace tiny
