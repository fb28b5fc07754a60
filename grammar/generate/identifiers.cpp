#include "grammar/generate/identifiers.h"

#include "grammar/notation/characters.h"
#include "support/text.h"

#include <set>

namespace tiny::grammar {

using namespace notation;

static std::string_view nameOfMark(char mark) {
  constexpr std::string_view marks = "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~";
  constexpr std::string_view names[] = {
      "Bang",      "Quote",       "Hash",      "Dollar",       "Percent", "Ampersand", "Prime",
      "LeftParen", "RightParen",  "Star",      "Plus",         "Comma",   "Minus",     "Dot",
      "Slash",     "Colon",       "Semicolon", "Less",         "Equal",   "Greater",   "Question",
      "At",        "LeftBracket", "Backslash", "RightBracket", "Caret",   "Backquote", "LeftBrace",
      "Bar",       "RightBrace",  "Tilde"};
  static_assert(marks.size() == std::size(names));
  return marks.find(mark) == std::string_view::npos ? "" : names[marks.find(mark)];
}

/// Capitals inside a word are lowered if all are capitals, so no name is a macro such as `EOF`.
static std::string camelCase(std::string name) {
  if (name.find_first_of("abcdefghijklmnopqrstuvwxyz") == std::string::npos)
    name = lowerCase(name);
  std::string result;
  bool inWord = false;
  for (const char c : name) {
    const bool alphanumeric = isDigit(c) || isUpper(c) || isLower(c);
    if (alphanumeric)
      result += !inWord && isLower(c) ? static_cast<char>(c - 'a' + 'A') : c;
    else if (c != '-' || !inWord)
      result += nameOfMark(c);
    inWord = alphanumeric;
  }
  return result.empty() || isDigit(result[0]) ? "Symbol" + result : result;
}

std::vector<std::string> identifiersFor(const Grammar &grammar) {
  std::vector<std::string> names;
  std::set<std::string> tokens{"EndOfInput", "Unknown"}, rules;
  for (Symbol symbol = 0; symbol < grammar.symbolCount(); ++symbol) {
    std::string name = camelCase(grammar.name(symbol));
    if (!(grammar.isTerminal(symbol) ? tokens : rules).insert(name).second)
      name += concat('_', symbol);
    names.push_back(symbol == grammar.endOfInput() ? "EndOfInput" : name);
  }
  return names;
}

std::string stringLiteral(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\' || (c == '?' && literal.back() == '?')) // `??` begins a trigraph
      literal += '\\';
    literal += c;
  }
  return literal + '"';
}

} // namespace tiny::grammar
