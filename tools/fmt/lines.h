// Which tokens start a line, and how far in.
#pragma once

#include "lexer/token.h"

#include <span>

namespace tiny::fmt {

enum class BlankLine { Never, AsWritten, Always };

enum class Role {
  Item,    ///< a statement, a declaration, or anything else that only begins something
  Divider, ///< `else`, `elsif` or `|`: a comment above it may belong to either side
  Closer,  ///< `end` or `until`: a comment above it belongs to the body
};

/// A line as it would be if there were no comments and no right margin.
struct Line {
  std::size_t first; ///< its first token; it runs to that of the next line
  unsigned depth;
  BlankLine above;
  Role role;
  bool joins = false; ///< it goes at the end of the line before, if it fits there
};

/// The tokens must be a correct unit. The last line is that of EndOfFile.
std::vector<Line> splitIntoLines(std::span<const Token> tokens);

} // namespace tiny::fmt
