// Calls of declared and predeclared routines.
#include "sema/checker.h"
#include "support/edit.h"

#include <algorithm>

namespace tiny {

/// The call's type is null for a procedure.
void Checker::call(Call &call) {
  const Symbol *symbol = call.callee.symbol = resolve(call.callee.name, call.callee.range);
  const bool isRoutine = symbol && symbol->kind == SymbolKind::Routine;
  const bool isBuiltin = symbol && symbol->kind == SymbolKind::Builtin;
  if (symbol && !isRoutine && !isBuiltin)
    wrongKind(*symbol, call.callee.range, "a procedure or a function");
  if (isRoutine && inConstant_) // its heading may not even have been reached
    report(diag::notConstant, call.range, "this value");
  else if (isBuiltin || (isRoutine && !unit_.damage.touches(symbol->routine->heading))) {
    const std::size_t wanted =
        isRoutine ? symbol->routine->parameters.size() : infoOf(symbol->builtin).arguments;
    if (call.arguments.size() == wanted) {
      if (isRoutine)
        routineCall(call, *symbol->routine);
      else
        call.type = builtinCall(call, symbol->builtin);
      for (const Expr *argument : call.arguments)
        call.callsRoutine |= argument->callsRoutine;
      return;
    }
    Diagnostic &error = report(diag::argumentCount, call.range, quote(call.callee.name),
                               countOf(wanted, "argument"), call.arguments.size());
    if (isRoutine)
      error.note(symbol->declared, "it is declared here");
  }
  looseArguments(call);
}

/// Checks the arguments of a call that is wrong, of which any might have been a var argument.
void Checker::looseArguments(Call &call) {
  for (Expr *argument : call.arguments) {
    expression(*argument, true);
    if (const auto *ref = as<NameRef>(&Chain(*argument).first()); ref && ref->symbol)
      ref->symbol->assigned = true;
  }
}

void Checker::routineCall(Call &call, Routine &routine) {
  call.callsRoutine = true;
  if (scope_->routine)
    scope_->routine->callsRoutine = true;
  for (std::size_t at = 0; at < call.arguments.size(); ++at) {
    const Symbol &parameter = *routine.parameters[at];
    if (parameter.kind == SymbolKind::VarParameter)
      varArgument(*call.arguments[at], parameter);
    else
      expect(*call.arguments[at], parameter.type, "this argument");
  }
  call.type = routine.name.symbol->type;
}

void Checker::varArgument(Expr &argument, const Symbol &parameter) {
  if (!variable(argument, "the argument for a var parameter"))
    return;
  if (is<Index>(&argument) && cast<Index>(argument).left->type == &types::string)
    report(diag::notVariable, argument.range, "the argument for a var parameter",
           "a byte of a string");
  else if (!sameType(argument.type, parameter.type))
    report(diag::varArgumentType, argument.range, quote(parameter.name), typeName(parameter.type),
           describe(argument.type))
        .note(parameter.declared, "the parameter is declared here");
}

const Type *Checker::builtinCall(Call &call, Builtin builtin) {
  const std::string role = concat("the argument of '", infoOf(builtin).spelling, '\'');
  bool fine = true;
  const auto take = [&](std::size_t at, const Type *wanted) {
    fine &= expect(*call.arguments[at], wanted, role);
  };
  const auto takeAny = [&](std::size_t at, const auto &suits, const char *wanted) {
    const Type *type = expression(*call.arguments[at]);
    if (suits(type))
      return type;
    mismatch(*call.arguments[at], role, wanted);
    fine = false;
    return &types::error;
  };
  const auto number = [&](std::size_t at) { return takeAny(at, isNumeric, "a number"); };
  const auto ordinal = [&] {
    return takeAny(0, is<OrdinalType, Type>, "an integer, a boolean, a char or an enumeration");
  };

  const Type *result = nullptr;
  switch (builtin) {
  case Builtin::Abs: result = number(0); break;
  case Builtin::Min:
  case Builtin::Max:
    result = number(0);
    result = number(1) == result ? result : &types::real;
    break;
  case Builtin::Sqrt:
  case Builtin::Sin:
  case Builtin::Cos:
  case Builtin::Arctan:
  case Builtin::Exp:
  case Builtin::Ln: take(0, result = &types::real); break;
  case Builtin::Trunc:
  case Builtin::Round: take(0, &types::real), result = &types::integer; break;
  case Builtin::Odd: take(0, &types::integer), result = &types::boolean; break;
  case Builtin::Ord: ordinal(), result = &types::integer; break;
  case Builtin::Chr: take(0, &types::integer), result = &types::character; break;
  case Builtin::Succ:
  case Builtin::Pred: result = ordinal(); break;
  case Builtin::Length: take(0, &types::string), result = &types::integer; break;
  case Builtin::Copy:
    take(0, result = &types::string);
    take(1, &types::integer);
    take(2, &types::integer);
    break;
  case Builtin::Eof: return &types::boolean;
  case Builtin::New:
  case Builtin::Dispose:
    if (variable(*call.arguments[0], role) && !is<PointerType>(call.arguments[0]->type))
      mismatch(*call.arguments[0], role, "a pointer");
    return nullptr;
  case Builtin::Assert: take(0, &types::boolean); break;
  case Builtin::Halt: take(0, &types::integer); break;
  }
  if (!fine)
    return result ? &types::error : nullptr;

  const Expr &argument = *call.arguments[0];
  const std::string certainFault = argument.isConstant() ? faultOfBuiltin(builtin, argument) : "";
  if ((builtin == Builtin::Ord || builtin == Builtin::Chr) && argument.isConstant())
    settle(call, {argument.value, certainFault}, call.range);
  else if (builtin == Builtin::Ord || builtin == Builtin::Chr)
    call.constness = argument.constness;
  else
    fault(call.range, certainFault);
  return result;
}

/// writeln(a, b) and the like parse as calls. Returns whether this is one.
bool Checker::foreignRoutine(Call &call) {
  if (find(call.callee.name))
    return false;
  constexpr std::pair<std::string_view, std::string_view> statementsFor[] = {{"writeln", "write"},
                                                                             {"println", "write"},
                                                                             {"print", "write"},
                                                                             {"readln", "read"},
                                                                             {"input", "read"}};
  const std::string word = lowerCase(unit_.names[call.callee.name]);
  const auto *known = std::ranges::find(statementsFor, word, [](auto pair) { return pair.first; });
  if (known == std::end(statementsFor))
    return false;
  const std::string keyword(known->second);
  Diagnostic &error =
      report(diag::foreignRoutine, call.callee.range, quote(call.callee.name), keyword);
  if (!call.arguments.empty())
    error.sureFix("use '" + keyword + "', without parentheses",
                  {{{call.range.begin, call.arguments.front()->range.begin}, keyword + ' '},
                   replaceApart(unit_.source, {call.range.end - 1, call.range.end}, "")});
  else if (keyword == "write")
    error.sureFix("write an empty text to end the line", {{call.range, "write \"\""}});
  looseArguments(call);
  return true;
}

} // namespace tiny
