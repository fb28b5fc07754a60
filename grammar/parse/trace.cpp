#include "grammar/parse/trace.h"

#include "grammar/spelling.h"
#include "support/unicode.h"

namespace tiny::grammar {

std::string spellToken(const Grammar &grammar, const Token &token) {
  return token.terminal ? spell(grammar, *token.terminal) : inQuotes(printable(token.text));
}

std::string spellInput(const Grammar &grammar, const Tokens &tokens, std::size_t at) {
  std::vector<std::string> words;
  for (; at < tokens.size() && words.size() < traceWindow; ++at)
    words.push_back(spellToken(grammar, tokens[at]));
  return join(words, " ") + (at < tokens.size() ? " …" : "");
}

SyntaxError unexpectedToken(const Grammar &grammar, const Tokens &tokens, std::size_t at,
                            const TerminalSet &expected) {
  const std::string end = "the end of the input";
  std::vector<std::string> names;
  for (const Symbol terminal : expected.members())
    names.push_back(terminal == grammar.endOfInput() ? end : inQuotes(grammar.name(terminal)));
  std::string found = at + 1 == tokens.size() ? end : inQuotes(printable(tokens[at].text));
  if (!tokens[at].terminal)
    found += ", which is not a terminal of this grammar";
  if (names.empty())
    return {at, "no sentence goes on with " + found};
  if (names.size() > traceWindow) {
    names[traceWindow - 1] = concat(names.size() - traceWindow + 1, " others");
    names.resize(traceWindow);
  }
  const std::string last = names.back();
  names.pop_back();
  return {at, concat("expected ", join(names, ", "), names.empty() ? "" : " or ", last,
                     ", but found ", found)};
}

} // namespace tiny::grammar
