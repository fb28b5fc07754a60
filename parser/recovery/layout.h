// What indentation says about the structure of a program, and where its tokens say otherwise.
#pragma once

#include "parser/recovery/draft.h"

namespace tiny::recovery {

/// Is shown words in order, and matches openers with closers as the parser would.
class Layout {
public:
  struct Construct {
    std::size_t opener;
    TokenKind kind;
    int indent;
    int bodyIndent = -1; ///< of its statements, once one has started a line
    bool spansLines = false;
    bool flat = false;                 ///< its body is not indented, so indentation says nothing
    std::optional<std::size_t> leftAt; ///< the first line that is too far left to be inside it
    std::optional<std::size_t> elseIf; ///< an `else` of its own that `if` follows on the same line
  };

  /// The words of the few hundred lines before `index`.
  static Layout before(const Draft &draft, std::size_t index);

  void see(const Word &word, std::size_t index);

  /// The construct that looks finished earliest, although no `end` of its own finishes it.
  std::optional<Construct> unclosed() const;

  std::vector<Construct> open;
  std::vector<std::size_t> brackets; ///< the open ones
  std::vector<std::size_t>
      surprises; ///< words that do not stand where the structure would have them
  std::optional<std::size_t> strayEnd; ///< the first `end` that is indented further than its opener

private:
  void seeLineStart(const Word &word, std::size_t index);
  void close(const Word &word, std::size_t index);

  Construct outermost_{0, EndOfFile, -1};
  std::optional<Construct> robbed_; ///< the first that took the `end` of a construct around it
  TokenKind previous_ = Semicolon;
};

/// If `missing` is a closer that belongs before the word at `index`, points out its opener.
void noteOpener(const Draft &draft, std::size_t index, TokenKind missing, Diagnostic &error);

} // namespace tiny::recovery
