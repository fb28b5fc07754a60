// Computing constant expressions, with the same results and faults as at run time.
#pragma once

#include "ast/expr.h"
#include "support/arena.h"

namespace tiny {

struct Folded {
  Value value;
  std::string fault; ///< why there is no value, if there is none
};

/// The operands are constant, and of types that the operator takes.
Folded fold(const Unary &unary);
Folded fold(const Binary &binary, Arena &arena);

/// The fault that a constant right operand causes whatever the left one is; or nothing.
std::string faultOfRightOperand(const Binary &binary);

/// The fault of a predeclared routine for a constant argument; or nothing.
std::string faultOfBuiltin(Builtin builtin, const Expr &argument);

/// "value 11 is outside 1..10"; or nothing, if it is inside.
std::string faultOfRange(std::string_view what, std::int64_t value, const OrdinalType &range);

} // namespace tiny
