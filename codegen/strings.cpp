// Strings: a length byte, then room for 255 bytes, of which those past the length mean nothing.
#include "codegen/function_builder.h"
#include "support/limits.h"

namespace tiny {

llvm::Value *FunctionBuilder::lengthOf(llvm::Value *string) {
  return widen(load(
      {&types::character, string, Operand::Stored, module_.tags.other("string length")}, "length"));
}

void FunctionBuilder::setLength(llvm::Value *string, llvm::Value *length) {
  store({&types::character, string, Operand::Stored, module_.tags.other("string length")},
        {&types::character, ir_.CreateTrunc(length, ir_.getInt8Ty())});
}

/// Positions count from 1, which steps over the length.
Operand FunctionBuilder::uncheckedByte(llvm::Value *string, llvm::Value *position) {
  return {&types::character, ir_.CreateInBoundsPtrAdd(string, position, "byte"), Operand::Stored,
          module_.tags.other("string byte")};
}

Operand FunctionBuilder::byteOf(llvm::Value *string, llvm::Value *position, Offset at) {
  if (checks_) {
    llvm::Value *length = lengthOf(string);
    faultIf(ir_.CreateICmpUGE(ir_.CreateSub(position, integer(1)), length), "index",
            [&] { fault(at, "index %s is outside 1..%s", position, length); });
  }
  return uncheckedByte(string, position);
}

/// s[i] := value. Computing the value may shorten the string.
void FunctionBuilder::assignByte(const Index &target, const Expr &value) {
  llvm::Value *string = evaluate(*target.left).value, *position = scalar(*target.index);
  Operand byte = byteOf(string, position, target.at);
  llvm::Value *character = scalar(value);
  if (value.callsRoutine)
    byte = byteOf(string, position, target.at);
  store(byte, {&types::character, character});
}

Operand FunctionBuilder::stringOf(Operand text) {
  if (text.type == &types::string)
    return text;
  llvm::Value *character = load(text);
  if (const auto *known = llvm::dyn_cast<llvm::ConstantInt>(character))
    return {&types::string, module_.string(toText(static_cast<char>(known->getZExtValue()))),
            Operand::Constant};
  const Operand string = temporary(&types::string, place_);
  setLength(string.value, integer(1));
  store(uncheckedByte(string.value, integer(1)), {&types::character, character});
  return string;
}

/// Appends a char or a string, which may be `string` itself.
void FunctionBuilder::append(llvm::Value *string, Operand text, Offset at) {
  const bool isChar = text.type != &types::string;
  llvm::Value *length = lengthOf(string), *added = isChar ? integer(1) : lengthOf(text.value);
  llvm::Value *total = ir_.CreateNUWAdd(length, added, "length");
  faultIf(ir_.CreateICmpUGT(total, integer(limits::stringBytes)), "long",
          [&] { fault(at, "a string of %s bytes is longer than 255", total); });
  const Operand end = uncheckedByte(string, ir_.CreateNUWAdd(length, integer(1)));
  if (isChar)
    store(end, text);
  else
    ir_.CreateMemCpy(end.value, {}, bytesOf(text.value), {}, added);
  setLength(string, total);
}

/// `s := s + x` need not copy `s` twice. Returns the join, if the statement is of that form.
const Binary *FunctionBuilder::appendsToItself(const AssignStmt &stmt) {
  const auto *join = as<Binary>(stmt.value);
  if (!join || join->type != &types::string || join->callsRoutine || !is<NameRef>(join->left) ||
      !is<NameRef>(stmt.target))
    return nullptr;
  return cast<NameRef>(*join->left).symbol == cast<NameRef>(*stmt.target).symbol ? join : nullptr;
}

/// A NUL-terminated copy, for an external routine.
llvm::Value *FunctionBuilder::cStringOf(Operand string) {
  llvm::Value *copy = temporary(&types::string, place_).value, *length = lengthOf(string.value);
  ir_.CreateMemCpy(copy, {}, bytesOf(string.value), {}, length);
  ir_.CreateStore(ir_.getInt8(0), ir_.CreateInBoundsPtrAdd(copy, length));
  return copy;
}

} // namespace tiny
