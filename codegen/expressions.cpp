// Expressions, evaluated from left to right.
#include "codegen/function_builder.h"

namespace tiny {

Operand FunctionBuilder::evaluate(const Expr &expr) {
  const Chain chain(expr);
  Operand result = operand(chain.first());
  for (const Link *link : chain)
    result = is<Binary>(link) ? binary(result, cast<Binary>(*link)) : select(result, *link);
  return result;
}

Operand FunctionBuilder::operand(const Expr &expr) {
  if (expr.isConstant())
    return constant(expr.type, expr.value);
  locate(expr.range.begin);
  switch (expr.kind) {
  case ExprKind::NameRef: return variable(*cast<NameRef>(expr).symbol);
  case ExprKind::Parens: return evaluate(*cast<Parens>(expr).inner);
  case ExprKind::Unary: return {expr.type, unary(cast<Unary>(expr))};
  default: return call(cast<Call>(expr));
  }
}

Operand FunctionBuilder::constant(const Type *type, Value value) {
  if (type == &types::string)
    return {type, module_.string(*value.text), Operand::Constant};
  if (type == &types::real)
    return {type, llvm::ConstantFP::get(ir_.getDoubleTy(), value.real)};
  if (type == &types::nil)
    return {type, llvm::ConstantPointerNull::get(ir_.getPtrTy())};
  return {type, llvm::ConstantInt::get(module_.valueType(type), value.ordinal)};
}

/// left[index], left.field or left^
Operand FunctionBuilder::select(Operand left, const Link &link) {
  locate(link.at);
  if (const auto *field = as<Field>(&link))
    return fieldOf(left, *field->field.symbol);
  if (is<Deref>(&link)) {
    llvm::Value *cell = load(left);
    checkCell(cell, link.at, "'^' on");
    return {link.type, cell, Operand::Stored, module_.tags.variable(link.type)};
  }
  const Expr &index = *cast<Index>(link).index;
  llvm::Value *position = widen(scalar(index));
  if (left.type == &types::string)
    return byteOf(left.value, position, link.at);
  const OrdinalType &bounds = *cast<ArrayType>(*left.type).index;
  checkRange(position, index.type, bounds, link.at, "index");
  return elementOf(
      left, bounds.low == 0 ? position : ir_.CreateNSWSub(position, integer(bounds.low), "offset"));
}

Operand FunctionBuilder::binary(Operand left, const Binary &binary) {
  if (binary.op == Operator::And || binary.op == Operator::Or)
    return {binary.type, shortCircuit(load(left), binary)};
  if (binary.type == &types::string) { // a whole chain of joins gathers in one temporary
    const Operand joined = ownCopy(stringOf(left), binary.at);
    append(joined.value, evaluate(*binary.right), binary.at);
    return joined;
  }

  left = take(left, binary.right->callsRoutine, binary.at);
  Operand right = evaluate(*binary.right);
  const Type *common =
      baseOf(right.type == &types::real || right.type == &types::string ? right.type : left.type);
  locate(binary.at);
  left = convert(left, common, binary.at);
  right = convert(right, common, binary.at);
  llvm::Value *a = load(left), *b = load(right);
  if (isComparison(binary.op))
    return {binary.type, compare(binary.op, common, a, b)};
  return {binary.type, common == &types::real ? realOperation(binary.op, a, b, binary.at)
                                              : integerOperation(binary.op, a, b, binary.at)};
}

llvm::Value *FunctionBuilder::shortCircuit(llvm::Value *left, const Binary &binary) {
  const bool isAnd = binary.op == Operator::And;
  const std::string_view name = spelling(binary.op);
  llvm::BasicBlock *afterLeft = ir_.GetInsertBlock();
  llvm::BasicBlock *right = newBlock(llvm::Twine(name) + ".right"),
                   *end = newBlock(llvm::Twine(name) + ".end");
  ir_.CreateCondBr(left, isAnd ? right : end, isAnd ? end : right);
  startBlock(right);
  llvm::Value *value = scalar(*binary.right);
  llvm::BasicBlock *afterRight = ir_.GetInsertBlock(); // the operand may have had blocks of its own
  jumpTo(end);
  startBlock(end);
  llvm::PHINode *result = ir_.CreatePHI(ir_.getInt1Ty(), 2, name);
  result->addIncoming(ir_.getInt1(!isAnd), afterLeft);
  result->addIncoming(value, afterRight);
  return result;
}

/// Takes the value that an operand has now. An aggregate needs copying only if a call may change
/// it.
Operand FunctionBuilder::take(Operand operand, bool mayChange, Offset at) {
  if (!isAggregate(operand.type))
    return {operand.type, load(operand)};
  return mayChange && operand.form == Operand::Stored ? ownCopy(operand, at) : operand;
}

Operand FunctionBuilder::ownCopy(Operand aggregate, Offset at) {
  if (aggregate.form == Operand::Temporary)
    return aggregate;
  const Operand copy = temporary(aggregate.type, at);
  store(copy, aggregate);
  return copy;
}

/// The implicit conversions: integer to real, char to string, and base type to subrange.
Operand FunctionBuilder::convert(Operand operand, const Type *type, Offset at) {
  if (type == &types::real && operand.type != type)
    return {type, ir_.CreateSIToFP(load(operand), ir_.getDoubleTy(), "real")};
  if (type == &types::string)
    return stringOf(operand);
  if (const auto *subrange = as<SubrangeType>(type)) {
    llvm::Value *value = load(operand);
    checkRange(widen(value), operand.type, *subrange, at, "value");
    return {type, value};
  }
  return operand;
}

llvm::Value *FunctionBuilder::widen(llvm::Value *ordinal) {
  return ir_.CreateZExt(ordinal, ir_.getInt64Ty(), "ord");
}

} // namespace tiny
