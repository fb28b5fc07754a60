#include "sema/fold.h"

#include "support/limits.h"
#include "support/text.h"

#include <cmath>

namespace tiny {
namespace {

double realOf(const Expr &expr) {
  return expr.type == &types::real ? expr.value.real : static_cast<double>(expr.value.ordinal);
}

std::string textOf(const Expr &expr) {
  return expr.type == &types::string ? std::string(*expr.value.text)
                                     : toText(static_cast<char>(expr.value.ordinal));
}

bool compare(Operator op, const auto &a, const auto &b) {
  switch (op) {
  case Operator::Equal: return a == b;
  case Operator::NotEqual: return a != b;
  case Operator::Less: return a < b;
  case Operator::LessEqual: return a <= b;
  case Operator::Greater: return a > b;
  default: return a >= b;
  }
}

/// By repeated squaring. Returns whether it overflowed.
bool power(std::int64_t base, std::int64_t exponent, std::int64_t &result) {
  for (result = 1;; exponent /= 2) {
    if (exponent % 2 == 1 && __builtin_mul_overflow(result, base, &result))
      return true;
    if (exponent < 2)
      return false;
    if (__builtin_mul_overflow(base, base, &base))
      return true;
  }
}

Folded foldIntegers(Operator op, std::int64_t a, std::int64_t b) {
  std::int64_t result = 0;
  bool overflow = false;
  switch (op) {
  case Operator::Plus: overflow = __builtin_add_overflow(a, b, &result); break;
  case Operator::Minus: overflow = __builtin_sub_overflow(a, b, &result); break;
  case Operator::Times: overflow = __builtin_mul_overflow(a, b, &result); break;
  case Operator::Power: overflow = power(a, b, result); break;
  case Operator::Mod: result = b == -1 ? 0 : a % b; break;
  default: overflow = a == INT64_MIN && b == -1; result = overflow ? 0 : a / b;
  }
  return {{result}, overflow ? concat("integer overflow in ", a, ' ', spelling(op), ' ', b) : ""};
}

double foldReals(Operator op, double a, double b) {
  switch (op) {
  case Operator::Plus: return a + b;
  case Operator::Minus: return a - b;
  case Operator::Times: return a * b;
  case Operator::Slash: return a / b;
  default: return std::pow(a, b);
  }
}

} // namespace

Folded fold(const Unary &unary) {
  const Value operand = unary.operand->value;
  if (unary.op == Operator::Not)
    return {{!operand.ordinal}};
  if (unary.op == Operator::Plus)
    return {operand};
  if (unary.type == &types::real)
    return {{.real = -operand.real}};
  if (operand.ordinal == INT64_MIN)
    return {{}, concat("integer overflow in -(", operand.ordinal, ')')};
  return {{-operand.ordinal}};
}

Folded fold(const Binary &binary, Arena &arena) {
  const Expr &left = *binary.left, &right = *binary.right;
  if (std::string fault = faultOfRightOperand(binary); !fault.empty())
    return {{}, fault};
  if (binary.op == Operator::And)
    return {{left.value.ordinal && right.value.ordinal}};
  if (binary.op == Operator::Or)
    return {{left.value.ordinal || right.value.ordinal}};
  if (isComparison(binary.op)) {
    if (isTextual(left.type))
      return {{compare(binary.op, textOf(left), textOf(right))}};
    if (left.type == &types::real || right.type == &types::real)
      return {{compare(binary.op, realOf(left), realOf(right))}};
    return {{compare(binary.op, left.value.ordinal, right.value.ordinal)}};
  }
  if (binary.type == &types::integer)
    return foldIntegers(binary.op, left.value.ordinal, right.value.ordinal);
  if (binary.type == &types::real)
    return {{.real = foldReals(binary.op, realOf(left), realOf(right))}};
  const std::string joined = textOf(left) + textOf(right);
  if (std::ssize(joined) > limits::stringBytes)
    return {{}, concat("a string of ", joined.size(), " bytes is longer than 255")};
  return {{.text = arena.make<std::string_view>(arena.copy(joined))}};
}

std::string faultOfRightOperand(const Binary &binary) {
  const bool divides =
      binary.op == Operator::Slash || binary.op == Operator::Div || binary.op == Operator::Mod;
  if (divides && realOf(*binary.right) == 0)
    return "division by zero";
  if (binary.op == Operator::Power && binary.type == &types::integer &&
      binary.right->value.ordinal < 0)
    return concat("the integer exponent ", binary.right->value.ordinal, " is negative");
  return "";
}

std::string faultOfBuiltin(Builtin builtin, const Expr &argument) {
  const auto unless = [&](bool fine, const char *complaint) {
    return fine ? ""
                : concat(infoOf(builtin).spelling, '(', valueText(argument.type, argument.value),
                         ") ", complaint);
  };
  const std::int64_t ordinal = argument.type == &types::real ? 0 : argument.value.ordinal;
  switch (builtin) {
  case Builtin::Abs: return unless(ordinal != INT64_MIN, "overflows");
  case Builtin::Sqrt: return unless(!(realOf(argument) < 0), "has a negative argument");
  case Builtin::Ln: return unless(!(realOf(argument) <= 0), "has an argument that is not positive");
  case Builtin::Trunc:
  case Builtin::Round:
    return unless(realOf(argument) >= -0x1p63 && realOf(argument) < 0x1p63,
                  "is outside the integers");
  case Builtin::Chr:
  case Builtin::Halt:
    return unless(ordinal >= 0 && ordinal <= 255, "has an argument outside 0..255");
  case Builtin::Succ:
    return unless(ordinal < cast<OrdinalType>(*argument.type).high, "does not exist");
  case Builtin::Pred:
    return unless(ordinal > cast<OrdinalType>(*argument.type).low, "does not exist");
  default: return "";
  }
}

std::string faultOfRange(std::string_view what, std::int64_t value, const OrdinalType &range) {
  return range.contains(value)
             ? ""
             : concat(what, ' ', valueText(&range, {value}), " is outside ", boundsText(range));
}

} // namespace tiny
