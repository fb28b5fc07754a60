#include "lexer/print.h"

#include "support/text.h"
#include "support/unicode.h"

namespace tiny {

std::string_view category(TokenKind kind) {
  if (kind == TokenKind::EndOfFile)
    return "eof";
  if (tokenClasses.contains(kind))
    return spelling(kind);
  return keywords.contains(kind) ? "keyword" : "symbol";
}

static std::string_view textOf(const Token &token, const Source &source) {
  return token.kind == TokenKind::EndOfFile ? "" : source.text(token.range);
}

std::string tokensText(std::span<const Token> tokens, const Source &source) {
  std::string text;
  for (const Token &token : tokens) {
    const Place place = source.place(token.range.begin);
    const std::string_view written = textOf(token, source);
    text += concat(place.line, ':', place.column, '\t', category(token.kind),
                   written.empty() ? "" : "\t", printable(written), '\n');
  }
  return text;
}

std::string tokensJson(std::span<const Token> tokens, const Source &source) {
  std::string json = "[";
  for (const Token &token : tokens) {
    const Place place = source.place(token.range.begin);
    json += concat(&token == tokens.data() ? "\n" : ",\n",
                   "{\"kind\":", jsonString(category(token.kind)),
                   ",\"text\":", jsonString(textOf(token, source)), ",\"line\":", place.line,
                   ",\"column\":", place.column, '}');
  }
  return json + "\n]\n";
}

} // namespace tiny
