// Tokens and sets of them.
#pragma once

#include "support/names.h"
#include "support/source.h"

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace tiny {

enum class TokenKind : std::uint8_t {
#define TOKEN(name, spelling) name,
#include "lexer/tokens.def"
};

inline constexpr std::array allTokenKinds = {
#define TOKEN(name, spelling) TokenKind::name,
#include "lexer/tokens.def"
};

constexpr std::size_t indexOf(TokenKind kind) { return static_cast<std::size_t>(kind); }

/// A keyword or symbol as it is written; for a class of tokens, its name in the grammar.
std::string_view spelling(TokenKind kind);
/// For messages: "'then'", "a name".
std::string describe(TokenKind kind);

/// How far a token can be trusted. An error has been reported at or near any that is not `Written`.
enum class Origin : std::uint8_t {
  Written,
  Mended,   ///< it is surely what the author meant
  Guessed,  ///< it is a guess, so its clause is not checked any further
  AfterGap, ///< it is sound, but what came just before it was dropped on a guess
};

struct Token {
  TokenKind kind = TokenKind::EndOfFile;
  Origin origin = Origin::Written;
  Name name = Name::Missing; ///< the spelling of a word, or of a token that recovery made up
  Range range;
};

class TokenSet {
public:
  constexpr TokenSet() = default;
  constexpr TokenSet(std::initializer_list<TokenKind> kinds) {
    for (const TokenKind kind : kinds)
      words_[indexOf(kind) / 64] |= bit(kind);
  }

  constexpr bool contains(TokenKind kind) const { return words_[indexOf(kind) / 64] & bit(kind); }
  constexpr bool includes(TokenSet other) const { return (*this & other) == other; }
  constexpr bool operator==(const TokenSet &) const = default;

  constexpr TokenSet operator|(TokenSet other) const {
    for (std::size_t i = 0; i < words_.size(); ++i)
      other.words_[i] |= words_[i];
    return other;
  }
  constexpr TokenSet operator&(TokenSet other) const {
    for (std::size_t i = 0; i < words_.size(); ++i)
      other.words_[i] &= words_[i];
    return other;
  }
  constexpr TokenSet operator-(TokenSet other) const {
    for (std::size_t i = 0; i < words_.size(); ++i)
      other.words_[i] = words_[i] & ~other.words_[i];
    return other;
  }

  std::vector<TokenKind> members() const;

private:
  static constexpr std::uint64_t bit(TokenKind kind) { return 1ULL << indexOf(kind) % 64; }

  std::array<std::uint64_t, (allTokenKinds.size() + 63) / 64> words_{};
};

inline constexpr TokenSet keywords = {
#define TOKEN(name, spelling)
#define KEYWORD(name, spelling) TokenKind::name,
#include "lexer/tokens.def"
};

/// The kinds whose spelling varies from token to token.
inline constexpr TokenSet tokenClasses = {
#define TOKEN(name, spelling)
#define CLASS(name, spelling) TokenKind::name,
#include "lexer/tokens.def"
};

} // namespace tiny
