#include "ast/expr.h"

namespace tiny {

std::string_view spelling(Operator op) {
  switch (op) {
  case Operator::Or: return "or";
  case Operator::And: return "and";
  case Operator::Not: return "not";
  case Operator::Equal: return "=";
  case Operator::NotEqual: return "<>";
  case Operator::Less: return "<";
  case Operator::LessEqual: return "<=";
  case Operator::Greater: return ">";
  case Operator::GreaterEqual: return ">=";
  case Operator::Plus: return "+";
  case Operator::Minus: return "-";
  case Operator::Times: return "*";
  case Operator::Slash: return "/";
  case Operator::Div: return "div";
  case Operator::Mod: return "mod";
  case Operator::Power: return "**";
  }
  return "";
}

} // namespace tiny
