// Run-time checks, and calls of the runtime.
#include "codegen/function_builder.h"

namespace tiny {

/// Goes on in a new block if `condition` is false. `report` must end the run.
void FunctionBuilder::faultIf(llvm::Value *condition, const char *name,
                              llvm::function_ref<void()> report) {
  if (condition == ir_.getFalse())
    return;
  llvm::BasicBlock *failed = newBlock("fault." + llvm::Twine(name)), *passed = newBlock("ok");
  ir_.CreateCondBr(condition, failed, passed);
  startBlock(failed);
  report();
  faultBlocks_.push_back(failed);
  startBlock(passed);
}

void FunctionBuilder::fault(Offset at, std::string_view message, llvm::Value *a, llvm::Value *b) {
  callRuntimeAt(at, "fault", ir_.getVoidTy(),
                {module_.bytes(message), a ? a : integer(0), b ? b : integer(0)}, Effects::Faults);
}

void FunctionBuilder::faultWithOrdinal(Offset at, std::string_view message, llvm::Value *value,
                                       const OrdinalType &type) {
  callRuntimeAt(at, "fault_ordinal", ir_.getVoidTy(),
                {module_.bytes(message), value, module_.rangeOf(type)}, Effects::Faults);
}

void FunctionBuilder::faultWithReal(Offset at, std::string_view message, llvm::Value *value) {
  callRuntimeAt(at, "fault_real", ir_.getVoidTy(), {module_.bytes(message), value},
                Effects::Faults);
}

/// One unsigned comparison tests both bounds.
llvm::Value *FunctionBuilder::isOutside(llvm::Value *value, std::int64_t low, std::int64_t high) {
  return ir_.CreateICmpUGT(low == 0 ? value : ir_.CreateSub(value, integer(low)),
                           ir_.getInt64(static_cast<std::uint64_t>(high) - low), "outside");
}

/// `value` is a widened value of `type`.
void FunctionBuilder::checkRange(llvm::Value *value, const Type *type, const OrdinalType &range,
                                 Offset at, const char *what) {
  const OrdinalType &known = cast<OrdinalType>(*type);
  if (checks_ && !(range.contains(known.low) && range.contains(known.high)))
    faultIf(isOutside(value, range.low, range.high), "range",
            [&] { faultWithOrdinal(at, concat(what, " %s is outside %s"), value, range); });
}

/// The word before a cell is 0 as long as the cell is in use (see runtime/cells.c).
void FunctionBuilder::checkCell(llvm::Value *pointer, Offset at, const char *action) {
  if (!checks_)
    return;
  faultIf(ir_.CreateIsNull(pointer), "nil", [&] { fault(at, concat(action, " a nil pointer")); });
  const Operand header{&types::integer, ir_.CreatePtrAdd(pointer, integer(-8)), Operand::Stored,
                       module_.tags.other("cell header")};
  faultIf(ir_.CreateIsNotNull(load(header, "header")), "disposed",
          [&] { fault(at, concat(action, " a disposed cell")); });
}

/// Checks that the stack can grow by `bytes`, and returns that size. An alloca that depends on the
/// check cannot be moved ahead of it, into the fixed frame.
llvm::Value *FunctionBuilder::checkStack(std::uint64_t bytes, Offset at) {
  llvm::Value *size = ir_.getInt64(bytes);
  if (!checks_)
    return size;
  if (!module_.options.optimising) // without a branch, a debugger can find the prologue's end
    return callRuntimeAt(at, "check_stack", size->getType(), {size}, Effects::Private);
  // The frame's own address costs no register, and is near enough unless the frame is to grow.
  llvm::Value *top = bytes > 0
                         ? ir_.CreateStackSave("top")
                         : ir_.CreateCall(module_.intrinsic(llvm::Intrinsic::addressofreturnaddress,
                                                            ir_.getPtrTy()),
                                          {}, "top");
  llvm::LoadInst *limit = ir_.CreateLoad(ir_.getPtrTy(), module_.state(), "stack.limit");
  limit->setMetadata(llvm::LLVMContext::MD_invariant_load, llvm::MDNode::get(module_.context, {}));
  llvm::Value *lowest = bytes == 0 ? limit : ir_.CreatePtrAdd(limit, size);
  faultIf(ir_.CreateICmpULT(top, lowest), "stack",
          [&] { callRuntimeAt(at, "fault_stack", ir_.getVoidTy(), {}, Effects::Faults); });
  return size;
}

void FunctionBuilder::checkTime(Offset at) {
  if (!module_.options.timeLimit)
    return;
  llvm::LoadInst *signal =
      ir_.CreateLoad(ir_.getInt64Ty(), ir_.CreatePtrAdd(module_.state(), integer(8)), true, "late");
  signal->setAtomic(llvm::AtomicOrdering::Monotonic);
  faultIf(ir_.CreateIsNotNull(signal), "time",
          [&] { callRuntimeAt(at, "fault_time", ir_.getVoidTy(), {}, Effects::Faults); });
}

llvm::Value *FunctionBuilder::callRuntime(llvm::StringRef name, llvm::Type *result,
                                          Values arguments, Effects effects) {
  llvm::Value *value = ir_.CreateCall(module_.runtime(name, result, arguments, effects), arguments,
                                      result->isVoidTy() ? "" : name);
  if (effects == Effects::Ends || effects == Effects::Faults)
    ir_.CreateUnreachable();
  return value;
}

llvm::Value *FunctionBuilder::callRuntimeAt(Offset at, llvm::StringRef name, llvm::Type *result,
                                            Values arguments, Effects effects) {
  const Place place = module_.unit.source.place(at);
  llvm::SmallVector<llvm::Value *> all{module_.state(), integer(place.line), integer(place.column)};
  all.append(arguments.begin(), arguments.end());
  return callRuntime(name, result, all, effects);
}

} // namespace tiny
