// What goes between two tokens of a line.
#pragma once

#include "lexer/token.h"

#include <span>

namespace tiny::fmt {

struct Joint {
  static constexpr unsigned unbreakable = ~0U;
  static constexpr unsigned lastResort = unbreakable - 1;

  bool spaced = false;
  unsigned strength = unbreakable; ///< a long line breaks at its weakest joint
};

/// The joint before each token of a line.
std::vector<Joint> jointsOf(std::span<const Token> line);

inline constexpr TokenSet openingBrackets = {TokenKind::LeftParen, TokenKind::LeftBracket};
inline constexpr TokenSet closingBrackets = {TokenKind::RightParen, TokenKind::RightBracket};
/// No space comes before these.
inline constexpr TokenSet punctuation =
    closingBrackets | TokenSet{TokenKind::Semicolon, TokenKind::Comma, TokenKind::Colon,
                               TokenKind::Dot, TokenKind::DotDot};

} // namespace tiny::fmt
