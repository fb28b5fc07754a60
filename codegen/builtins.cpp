// The predeclared routines.
#include "codegen/function_builder.h"

namespace tiny {

Operand FunctionBuilder::builtinCall(const Call &call, Builtin builtin) {
  const Offset at = call.range.begin;
  const auto argument = [&](std::size_t position, const Type *type) {
    return load(convert(evaluate(*call.arguments[position]), type, at));
  };
  const auto byte = [&](const char *what) {
    static constexpr SubrangeType bytes{{{TypeKind::Subrange}, 0, 255}, &types::integer};
    llvm::Value *value = scalar(*call.arguments[0]);
    checkRange(value, call.arguments[0]->type, bytes, at, what);
    return value;
  };

  llvm::Value *result = nullptr;
  switch (builtin) {
  case Builtin::Abs: result = absolute(argument(0, call.type), at); break;
  case Builtin::Min:
  case Builtin::Max: {
    llvm::Value *a = argument(0, call.type), *b = argument(1, call.type);
    const Operator prefersB = builtin == Builtin::Min ? Operator::Less : Operator::Greater;
    result = ir_.CreateSelect(compare(prefersB, call.type, b, a), b, a, infoOf(builtin).spelling);
    break;
  }
  case Builtin::Sqrt:
  case Builtin::Sin:
  case Builtin::Cos:
  case Builtin::Arctan:
  case Builtin::Exp:
  case Builtin::Ln: result = realFunction(builtin, argument(0, &types::real), at); break;
  case Builtin::Trunc:
  case Builtin::Round: result = toInteger(builtin, argument(0, &types::real), at); break;
  case Builtin::Odd:
    result = ir_.CreateICmpNE(ir_.CreateAnd(scalar(*call.arguments[0]), 1), integer(0), "odd");
    break;
  case Builtin::Ord: result = widen(scalar(*call.arguments[0])); break;
  case Builtin::Chr:
    result = ir_.CreateTrunc(byte("the argument of chr"), ir_.getInt8Ty(), "chr");
    break;
  case Builtin::Succ:
  case Builtin::Pred:
    result = step(builtin == Builtin::Succ, cast<OrdinalType>(*call.type),
                  scalar(*call.arguments[0]), at);
    break;
  case Builtin::Length: result = lengthOf(argument(0, &types::string)); break;
  case Builtin::Copy: return substring(call);
  case Builtin::Eof:
    result = ir_.CreateICmpNE(callRuntimeAt(at, "eof", ir_.getInt64Ty(), {}, Effects::Private),
                              integer(0), "eof");
    break;
  case Builtin::New: newCell(*call.arguments[0], at); break;
  case Builtin::Dispose: disposeCell(*call.arguments[0], at); break;
  case Builtin::Assert:
    faultIf(ir_.CreateNot(scalar(*call.arguments[0])), "assert",
            [&] { fault(at, "assertion failed"); });
    break;
  case Builtin::Halt:
    callRuntime("halt", ir_.getVoidTy(), {module_.state(), byte("halt status")}, Effects::Ends);
    break;
  }
  return {call.type, result};
}

llvm::Value *FunctionBuilder::absolute(llvm::Value *x, Offset at) {
  if (x->getType()->isDoubleTy())
    return ir_.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, x, {}, "abs");
  if (checks_)
    faultIf(ir_.CreateICmpEQ(x, integer(INT64_MIN)), "overflow",
            [&] { fault(at, "integer overflow in abs(%s)", x); });
  return ir_.CreateSelect(ir_.CreateICmpSLT(x, integer(0)), ir_.CreateNeg(x), x, "abs");
}

llvm::Value *FunctionBuilder::realFunction(Builtin builtin, llvm::Value *x, Offset at) {
  llvm::Value *zero = llvm::ConstantFP::get(x->getType(), 0);
  if (checks_ && builtin == Builtin::Sqrt)
    faultIf(ir_.CreateFCmpOLT(x, zero), "sqrt",
            [&] { faultWithReal(at, "sqrt of the negative number %s", x); });
  if (checks_ && builtin == Builtin::Ln)
    faultIf(ir_.CreateFCmpOLE(x, zero), "ln",
            [&] { faultWithReal(at, "ln of %s, which is not positive", x); });
  if (builtin == Builtin::Sqrt)
    return ir_.CreateUnaryIntrinsic(llvm::Intrinsic::sqrt, x, {}, "sqrt");
  return callRuntime(infoOf(builtin).spelling, x->getType(), {x}, Effects::Pure);
}

llvm::Value *FunctionBuilder::toInteger(Builtin builtin, llvm::Value *x, Offset at) {
  const std::string_view name = infoOf(builtin).spelling;
  if (checks_) { // reals this large are whole, so rounding cannot carry one over the edge
    llvm::Value *low = ir_.CreateFCmpULT(x, llvm::ConstantFP::get(x->getType(), -0x1p63));
    llvm::Value *high = ir_.CreateFCmpUGE(x, llvm::ConstantFP::get(x->getType(), 0x1p63));
    faultIf(ir_.CreateOr(low, high), "range",
            [&] { faultWithReal(at, concat(name, " of %s is outside the range of integers"), x); });
  }
  if (builtin == Builtin::Round)
    x = callRuntime("round", x->getType(), {x}, Effects::Pure);
  return ir_.CreateFPToSI(x, ir_.getInt64Ty(), name);
}

/// succ and pred
llvm::Value *FunctionBuilder::step(bool forwards, const OrdinalType &type, llvm::Value *value,
                                   Offset at) {
  const char *name = forwards ? "succ" : "pred";
  if (checks_)
    faultIf(
        ir_.CreateICmpEQ(value, constant(&type, {forwards ? type.high : type.low}).value), "range",
        [&] { faultWithOrdinal(at, concat(name, " of %s is outside %s"), widen(value), type); });
  llvm::Value *one = constant(&type, {1}).value;
  return forwards ? ir_.CreateAdd(value, one, name) : ir_.CreateSub(value, one, name);
}

Operand FunctionBuilder::substring(const Call &call) {
  const Offset at = call.range.begin;
  const bool mayChange = call.arguments[1]->callsRoutine || call.arguments[2]->callsRoutine;
  const Operand string = take(stringOf(evaluate(*call.arguments[0])), mayChange, at);
  llvm::Value *from = scalar(*call.arguments[1]), *count = scalar(*call.arguments[2]);
  const Operand result = temporary(&types::string, at);
  callRuntime("copy_string", ir_.getVoidTy(), {result.value, string.value, from, count},
              Effects::Private);
  return result;
}

void FunctionBuilder::newCell(const Expr &pointer, Offset at) {
  const Operand place = evaluate(pointer);
  const Type *type = cast<PointerType>(*pointer.type).target;
  llvm::Value *cell =
      callRuntimeAt(at, "new_cell", ir_.getPtrTy(),
                    {module_.poolOf(type), ir_.getInt64(type->size)}, Effects::Unknown);
  giveStartingValue({type, cell, Operand::Stored, module_.tags.variable(type)});
  store(place, {pointer.type, cell});
}

void FunctionBuilder::disposeCell(const Expr &pointer, Offset at) {
  const Operand place = evaluate(pointer);
  llvm::Value *cell = load(place);
  checkCell(cell, at, "dispose of");
  callRuntime("dispose_cell", ir_.getVoidTy(),
              {module_.poolOf(cast<PointerType>(*pointer.type).target), cell}, Effects::Unknown);
  store(place, constant(&types::nil, {}));
}

} // namespace tiny
