// The operators and functions of equations.
#pragma once

#include "grammar/attributes/attributes.h"

#include <stdexcept>

namespace tiny::grammar {

/// An overflow, a division by zero, or an operand of the wrong type.
struct ValueError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The number of arguments that a function takes. Zero if there is no such function.
std::size_t arityOf(std::string_view function);

/// These throw ValueError.
Value applyOperation(std::string_view operation, const std::vector<Value> &operands);
std::int64_t asInteger(const Value &value);

/// The text as `lexeme`, `text`, `name` or `string`. Under any other name, such as `val` or
/// `lexval`, digits give an integer and quotes are taken off.
Value tokenAttribute(const Token &token, std::string_view attribute);

} // namespace tiny::grammar
