// read, write and put
#include "codegen/function_builder.h"

namespace tiny {

void FunctionBuilder::readStatement(const ReadStmt &stmt) {
  for (const Expr *target : stmt.targets) {
    const Offset at = target->range.begin;
    const Operand place = evaluate(*target);
    const Type *type = baseOf(place.type);
    if (type == &types::string) {
      callRuntimeAt(at, "read_string", ir_.getVoidTy(), {place.value}, Effects::Private);
    } else if (type == &types::real) {
      store(place, {type, callRuntimeAt(at, "read_real", ir_.getDoubleTy(), {}, Effects::Private)});
    } else {
      const char *reader = type == &types::integer ? "read_integer" : "read_char";
      llvm::Value *value = callRuntimeAt(at, reader, ir_.getInt64Ty(), {}, Effects::Private);
      store(place,
            convert({type, ir_.CreateTrunc(value, module_.valueType(type))}, place.type, at));
    }
    releaseTemporaries();
  }
}

void FunctionBuilder::writeStatement(const WriteStmt &stmt) {
  for (const Item &item : stmt.items) {
    write(item);
    releaseTemporaries();
  }
  if (stmt.endsLine)
    callRuntime("write_line", ir_.getVoidTy(), {module_.state()}, Effects::Private);
}

void FunctionBuilder::write(const Item &item) {
  const Expr &expr = *item.value;
  const Type *type = item.digits ? &types::real : baseOf(expr.type);
  const auto print = [&](const char *writer, llvm::SmallVector<llvm::Value *> arguments) {
    arguments.insert(arguments.begin(), module_.state());
    arguments.push_back(item.width ? scalar(*item.width) : integer(0));
    callRuntime(writer, ir_.getVoidTy(), arguments, Effects::Private);
  };
  if (type == &types::string && expr.isConstant()) // which may be longer than any string
    return print("write_text",
                 {module_.bytes(*expr.value.text), ir_.getInt64(expr.value.text->size())});

  const Offset at = expr.range.begin;
  llvm::Value *value =
      take(convert(evaluate(expr), type, at), item.width && item.width->callsRoutine, at).value;
  if (item.digits) {
    llvm::Value *width = scalar(*item.width), *digits = scalar(*item.digits);
    callRuntimeAt(item.digits->range.begin, "write_fixed", ir_.getVoidTy(), {value, width, digits},
                  Effects::Private);
  } else if (type == &types::string) {
    print("write_text", {bytesOf(value), lengthOf(value)});
  } else if (type == &types::real) {
    print("write_real", {value});
  } else if (type == &types::integer) {
    print("write_integer", {value});
  } else if (type == &types::character) {
    print("write_char", {widen(value)});
  } else {
    print("write_name", {widen(value), module_.rangeOf(cast<OrdinalType>(*type))});
  }
}

} // namespace tiny
