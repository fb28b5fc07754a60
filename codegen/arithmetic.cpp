// The operators on scalars.
#include "codegen/function_builder.h"

namespace tiny {

llvm::Value *FunctionBuilder::unary(const Unary &unary) {
  llvm::Value *value = scalar(*unary.operand);
  locate(unary.range.begin);
  if (unary.op == Operator::Not)
    return ir_.CreateNot(value, "not");
  if (unary.op == Operator::Plus)
    return value;
  if (unary.type == &types::real)
    return ir_.CreateFNeg(value, "negative");
  if (checks_)
    faultIf(ir_.CreateICmpEQ(value, integer(INT64_MIN)), "overflow",
            [&] { fault(unary.range.begin, "integer overflow in -(%s)", value); });
  return ir_.CreateNeg(value, "negative");
}

llvm::Value *FunctionBuilder::integerOperation(Operator op, llvm::Value *a, llvm::Value *b,
                                               Offset at) {
  if (op == Operator::Plus || op == Operator::Minus || op == Operator::Times)
    return overflowing(op, a, b, at, concat("integer overflow in %s ", spelling(op), " %s"));
  if (op != Operator::Power)
    return integerDivision(op, a, b, at);
  if (b == integer(2) && inlineArithmetic_ > 0)
    return overflowing(Operator::Times, a, a, at, "integer overflow in %s ** 2");
  return callRuntimeAt(at, "power", a->getType(), {a, b, integer(checks_)}, Effects::Private);
}

/// +, - or *
llvm::Value *FunctionBuilder::overflowing(Operator op, llvm::Value *a, llvm::Value *b, Offset at,
                                          std::string_view message) {
  struct Forms {
    llvm::Instruction::BinaryOps wrapping;
    llvm::Intrinsic::ID flagging;
    const char *inRuntime, *result;
  };
  // In the order of Operator.
  constexpr Forms table[] = {
      {llvm::Instruction::Add, llvm::Intrinsic::sadd_with_overflow, "add", "sum"},
      {llvm::Instruction::Sub, llvm::Intrinsic::ssub_with_overflow, "subtract", "difference"},
      {llvm::Instruction::Mul, llvm::Intrinsic::smul_with_overflow, "multiply", "product"}};
  const Forms &forms = table[static_cast<int>(op) - static_cast<int>(Operator::Plus)];
  if (!checks_)
    return ir_.CreateBinOp(forms.wrapping, a, b, forms.result);
  if (inlineArithmetic_ == 0)
    return callRuntimeAt(at, forms.inRuntime, a->getType(), {a, b}, Effects::Private);
  --inlineArithmetic_;
  llvm::Value *pair = ir_.CreateCall(module_.intrinsic(forms.flagging, a->getType()), {a, b});
  llvm::Value *result = ir_.CreateExtractValue(pair, 0, forms.result);
  faultIf(ir_.CreateExtractValue(pair, 1), "overflow", [&] { fault(at, message, a, b); });
  return result;
}

/// The processor traps on the smallest integer divided by -1, even when it wants only the
/// remainder.
llvm::Value *FunctionBuilder::integerDivision(Operator op, llvm::Value *a, llvm::Value *b,
                                              Offset at) {
  const bool remainder = op == Operator::Mod;
  if (checks_)
    faultIf(ir_.CreateICmpEQ(b, integer(0)), "zero",
            [&] { fault(at, concat("division by zero in %s ", spelling(op), " 0"), a); });
  llvm::Value *negates = ir_.CreateICmpEQ(b, integer(-1));
  if (negates == ir_.getFalse())
    return remainder ? ir_.CreateSRem(a, b, "remainder") : ir_.CreateSDiv(a, b, "quotient");
  if (checks_ && !remainder) {
    faultIf(ir_.CreateAnd(negates, ir_.CreateICmpEQ(a, integer(INT64_MIN))), "overflow",
            [&] { fault(at, concat("integer overflow in %s ", spelling(op), " %s"), a, b); });
    return ir_.CreateSDiv(a, b, "quotient");
  }
  llvm::Value *divisor = ir_.CreateSelect(negates, integer(1), b, "divisor");
  if (remainder)
    return ir_.CreateSRem(a, divisor, "remainder");
  return ir_.CreateSDiv(ir_.CreateSelect(negates, ir_.CreateNeg(a), a), divisor, "quotient");
}

llvm::Value *FunctionBuilder::realOperation(Operator op, llvm::Value *a, llvm::Value *b,
                                            Offset at) {
  switch (op) {
  case Operator::Plus: return ir_.CreateFAdd(a, b, "sum");
  case Operator::Minus: return ir_.CreateFSub(a, b, "difference");
  case Operator::Times: return ir_.CreateFMul(a, b, "product");
  case Operator::Power: return callRuntime("pow", a->getType(), {a, b}, Effects::Pure);
  default:
    if (checks_)
      faultIf(ir_.CreateFCmpOEQ(b, llvm::ConstantFP::get(b->getType(), 0)), "zero",
              [&] { faultWithReal(at, "division by zero in %s / 0.0", a); });
    return ir_.CreateFDiv(a, b, "quotient");
  }
}

llvm::Value *FunctionBuilder::compare(Operator op, const Type *type, llvm::Value *a,
                                      llvm::Value *b) {
  using enum llvm::CmpInst::Predicate;
  struct Predicates {
    llvm::CmpInst::Predicate real, integer, other;
  };
  // In the order of Operator. Only '<>' holds when a real is not a number.
  constexpr Predicates table[] = {{FCMP_OEQ, ICMP_EQ, ICMP_EQ},   {FCMP_UNE, ICMP_NE, ICMP_NE},
                                  {FCMP_OLT, ICMP_SLT, ICMP_ULT}, {FCMP_OLE, ICMP_SLE, ICMP_ULE},
                                  {FCMP_OGT, ICMP_SGT, ICMP_UGT}, {FCMP_OGE, ICMP_SGE, ICMP_UGE}};
  const Predicates &row = table[static_cast<int>(op) - static_cast<int>(Operator::Equal)];
  if (type == &types::string)
    return ir_.CreateICmp(row.integer,
                          callRuntime("compare_strings", ir_.getInt64Ty(), {a, b}, Effects::Reads),
                          integer(0), "test");
  return ir_.CreateCmp(type == &types::real      ? row.real
                       : type == &types::integer ? row.integer
                                                 : row.other,
                       a, b, "test");
}

} // namespace tiny
