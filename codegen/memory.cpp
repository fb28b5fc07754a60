// Loading, storing, starting values and temporaries. Aggregates move with memory intrinsics, so
// their size costs no compile time.
#include "codegen/function_builder.h"

namespace tiny {

constexpr std::uint64_t slowToCopy = 64 << 10; // bytes

llvm::AllocaInst *FunctionBuilder::allocate(llvm::Type *type, unsigned alignment,
                                            const llvm::Twine &name) {
  llvm::AllocaInst *place = llvm::IRBuilder<>(allocasEnd_).CreateAlloca(type, nullptr, name);
  place->setAlignment(llvm::Align(alignment));
  return place;
}

/// Grows the stack at this point of the code, once it is known to have room.
llvm::AllocaInst *FunctionBuilder::allocateHere(const Type *type, const llvm::Twine &name,
                                                Offset at) {
  llvm::AllocaInst *place = ir_.CreateAlloca(ir_.getInt8Ty(), checkStack(type->size, at), name);
  place->setAlignment(llvm::Align(16));
  return place;
}

/// Room for an aggregate until `releaseTemporaries`. A large one takes stack only while it is
/// needed.
Operand FunctionBuilder::temporary(const Type *type, Offset at) {
  // The fixed part of a frame is not checked, so it must stay far inside the stack's slack.
  constexpr std::uint64_t allFixed = 256 << 10;
  std::vector<llvm::Value *> &free = freeTemporaries_[type];
  if (free.empty() && (type->size > largestFixedTemporary || temporaryBytes_ > allFixed)) {
    if (!stackTop_)
      stackTop_ = llvm::IRBuilder<>(prologueEnd_).CreateStackSave("stack");
    stackGrew_ = true;
    return {type, allocateHere(type, "temporary", at), Operand::Temporary};
  }
  if (free.empty()) {
    free.push_back(allocate(module_.storageType(type), type->alignment, "temporary"));
    temporaryBytes_ += type->size;
  }
  busyTemporaries_.push_back({type, free.back(), Operand::Temporary});
  free.pop_back();
  return busyTemporaries_.back();
}

void FunctionBuilder::reuseTemporariesFrom(std::size_t first) {
  for (const Operand &busy : llvm::drop_begin(busyTemporaries_, first))
    freeTemporaries_[busy.type].push_back(busy.value);
  busyTemporaries_.resize(first);
}

void FunctionBuilder::releaseTemporaries() {
  reuseTemporariesFrom(0);
  if (std::exchange(stackGrew_, false) && reachable())
    ir_.CreateStackRestore(stackTop_);
}

llvm::Value *FunctionBuilder::load(const Operand &operand, const llvm::Twine &name) {
  if (operand.form == Operand::Computed || isAggregate(operand.type))
    return operand.value;
  llvm::LoadInst *value = ir_.CreateLoad(module_.storageType(operand.type), operand.value, name);
  value->setMetadata(llvm::LLVMContext::MD_tbaa, operand.tag);
  if (const auto *ordinal = as<OrdinalType>(operand.type); ordinal && module_.options.optimising) {
    const auto bound = [&](std::int64_t number) {
      return integer(number)->getValue().trunc(8 * ordinal->size);
    };
    value->setMetadata(llvm::LLVMContext::MD_range,
                       llvm::MDBuilder(module_.context)
                           .createRange(bound(ordinal->low), bound(ordinal->high) + 1));
  }
  return operand.type == &types::boolean ? ir_.CreateICmpNE(value, ir_.getInt8(0)) : value;
}

void FunctionBuilder::store(const Operand &place, const Operand &operand) {
  const Type *type = place.type;
  if (isAggregate(
          type)) { // two values of one type overlap wholly or not at all, which memcpy allows
    llvm::Value *size = type == &types::string
                            ? ir_.CreateNUWAdd(lengthOf(operand.value), integer(1), "size")
                            : ir_.getInt64(type->size);
    const llvm::Align alignment(type->alignment);
    if (type->size > slowToCopy)
      checkTime(place_);
    ir_.CreateMemCpy(place.value, alignment, operand.value, alignment, size);
    return;
  }
  llvm::Value *value = load(operand);
  if (type == &types::boolean)
    value = ir_.CreateZExt(value, ir_.getInt8Ty());
  ir_.CreateStore(value, place.value)->setMetadata(llvm::LLVMContext::MD_tbaa, place.tag);
}

Operand FunctionBuilder::fieldOf(const Operand &record, const Symbol &field) {
  return {field.type,
          ir_.CreateInBoundsPtrAdd(record.value, ir_.getInt64(field.offset), field.spelling()),
          Operand::Stored, module_.tags.field(field)};
}

/// `position` counts from 0.
Operand FunctionBuilder::elementOf(const Operand &array, llvm::Value *position) {
  const Type *element = cast<ArrayType>(*array.type).element;
  return {element,
          ir_.CreateInBoundsGEP(module_.storageType(element), array.value, position, "element"),
          Operand::Stored, module_.tags.element(element)};
}

void FunctionBuilder::giveStartingValue(const Operand &place, bool zeroed) {
  const Type *type = place.type;
  if (!isAggregate(type)) {
    store(place, type->startsAsZero
                     ? Operand{type, llvm::Constant::getNullValue(module_.valueType(type))}
                     : constant(type, {cast<OrdinalType>(*type).low}));
    return;
  }
  if (!zeroed && type->size > slowToCopy)
    checkTime(place_);
  if (!zeroed)
    ir_.CreateMemSet(place.value, ir_.getInt8(0), type == &types::string ? 1 : type->size,
                     llvm::Align(type->alignment));
  if (!type->startsAsZero)
    ir_.CreateCall(module_.initialiserOf(type), place.value);
}

void FunctionBuilder::initialiser(const Type *type) {
  const Operand whole{type, function_.getArg(0), Operand::Stored};
  if (const auto *record = as<RecordType>(type)) {
    for (const Symbol *field : record->fields)
      if (!field->type->startsAsZero)
        giveStartingValue(fieldOf(whole, *field), true);
  } else {
    llvm::BasicBlock *entry = ir_.GetInsertBlock(), *loop = newBlock("element"),
                     *end = newBlock("end");
    jumpTo(loop);
    startBlock(loop);
    llvm::PHINode *position = ir_.CreatePHI(ir_.getInt64Ty(), 2, "position");
    giveStartingValue(elementOf(whole, position), true);
    llvm::Value *next = ir_.CreateNUWAdd(position, integer(1), "next");
    position->addIncoming(integer(0), entry);
    position->addIncoming(next, loop);
    ir_.CreateCondBr(ir_.CreateICmpULT(next, ir_.getInt64(cast<ArrayType>(*type).length())), loop,
                     end);
    startBlock(end);
  }
  ir_.CreateRetVoid();
  finish();
}

} // namespace tiny
