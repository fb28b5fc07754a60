#include "grammar/attributes/operations.h"

#include "grammar/notation/characters.h"
#include "grammar/notation/delimited.h"
#include "support/unicode.h"

#include <algorithm>
#include <charconv>

namespace tiny::grammar {

using Integer = std::int64_t;

static std::string asText(const Value &value) {
  return std::holds_alternative<Integer>(value) ? toText(std::get<Integer>(value))
                                                : std::get<std::string>(value);
}

std::string spellValue(const Value &value) {
  return std::holds_alternative<Integer>(value) ? asText(value) : jsonString(asText(value));
}

Integer asInteger(const Value &value) {
  if (!std::holds_alternative<Integer>(value))
    throw ValueError(concat("an integer is needed, but this is the string ",
                            inQuotes(printable(asText(value))), "; '||' joins strings"));
  return std::get<Integer>(value);
}

static Integer parseInteger(const std::string &text) {
  Integer value = 0;
  const auto [stop, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc{} || stop != text.data() + text.size())
    throw ValueError(inQuotes(printable(text)) + " is not an integer of at most 64 bits");
  return value;
}

static Integer arithmetic(char operation, Integer a, Integer b) {
  if ((operation == '/' || operation == '%') && b == 0)
    throw ValueError("division by zero");
  Integer result = 0;
  bool overflow = false;
  switch (operation) {
  case '+': overflow = __builtin_add_overflow(a, b, &result); break;
  case '-': overflow = __builtin_sub_overflow(a, b, &result); break;
  case '*': overflow = __builtin_mul_overflow(a, b, &result); break;
  case '/': return b == -1 ? arithmetic('-', 0, a) : a / b;
  default: return b == -1 ? 0 : a % b;
  }
  if (overflow)
    throw ValueError("the result does not fit in 64 bits");
  return result;
}

static Integer power(Integer base, Integer exponent) {
  if (exponent < 0)
    throw ValueError("the exponent is negative");
  if (exponent <= 1)
    return exponent == 0 ? 1 : base;
  const Integer half = power(base, exponent / 2);
  return arithmetic('*', arithmetic('*', half, half), exponent % 2 == 1 ? base : 1);
}

static Integer compare(std::string_view operation, const Value &a, const Value &b) {
  if (operation == "==" || operation == "!=")
    return (a == b) == (operation == "==");
  if (a.index() != b.index())
    throw ValueError("an integer and a string have no order");
  return a == b ? operation.ends_with('=') : (a < b) == operation.starts_with('<');
}

std::size_t arityOf(std::string_view function) {
  if (function == "len" || function == "str" || function == "int" || function == "abs")
    return 1;
  return function == "max" || function == "min" || function == "pow" ? 2 : 0;
}

Value applyOperation(std::string_view operation, const std::vector<Value> &operands) {
  const Value &a = operands.front(), &b = operands.back();
  if (operation == "||" ||
      (operation == "+" && a.index() == b.index() && std::holds_alternative<std::string>(a)))
    return asText(a) + asText(b);
  if (operation == "len")
    return static_cast<Integer>(countCodePoints(asText(a)));
  if (operation == "str")
    return asText(a);
  if (operation == "int")
    return parseInteger(asText(a));
  if (operation == "abs")
    return arithmetic(asInteger(a) < 0 ? '-' : '+', 0, asInteger(a));
  if (operation == "max" || operation == "min")
    return compare(operation == "max" ? ">" : "<", a, b) ? a : b;
  if (operation == "pow")
    return power(asInteger(a), asInteger(b));
  if (operation.find_first_of("<=>") != std::string_view::npos)
    return compare(operation, a, b);
  return arithmetic(operation[0], asInteger(a), asInteger(b));
}

Value tokenAttribute(const Token &token, std::string_view attribute) {
  if (attribute == "lexeme" || attribute == "text" || attribute == "name" || attribute == "string")
    return token.text;
  if (std::ranges::all_of(token.text, notation::isDigit))
    return parseInteger(token.text);
  const std::optional<notation::Quotation> quotation = notation::quotationAt(token.text);
  return quotation ? quotation->content : token.text;
}

} // namespace tiny::grammar
