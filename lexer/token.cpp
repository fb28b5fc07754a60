#include "lexer/token.h"

#include "support/text.h"

namespace tiny {

std::string_view spelling(TokenKind kind) {
  static constexpr std::string_view spellings[] = {
#define TOKEN(name, spelling) spelling,
#include "lexer/tokens.def"
  };
  return spellings[indexOf(kind)];
}

std::string describe(TokenKind kind) {
  switch (kind) {
  case TokenKind::EndOfFile: return "the end of the file";
  case TokenKind::Stray: return "a stray character";
  case TokenKind::Identifier: return "a name";
  case TokenKind::Integer: return "an integer";
  case TokenKind::Real: return "a real number";
  case TokenKind::Text: return "a text";
  default: return inQuotes(spelling(kind));
  }
}

std::vector<TokenKind> TokenSet::members() const {
  std::vector<TokenKind> kinds;
  for (const TokenKind kind : allTokenKinds)
    if (contains(kind))
      kinds.push_back(kind);
  return kinds;
}

} // namespace tiny
