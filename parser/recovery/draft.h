// The tokens of a broken program while they are being mended.
#pragma once

#include "ast/unit.h"
#include "parser/recovery/messages.h"
#include "parser/recovery/recogniser.h"

#include <unordered_set>

namespace tiny::recovery {

/// A token with the layout that a person sees it in.
struct Word : Token {
  bool startsLine = false;
  std::int16_t indent = 0;     ///< of its line
  std::uint32_t remaining = 0; ///< written words from here to the end; 0 in an inserted word
};

/// The indent of a `begin` and `end.` that recovery puts around all the statements. It keeps that
/// `end` from being taken for one that a statement lacks.
constexpr std::int16_t leftOfAll = -1;

std::vector<Word> withLayout(std::span<const Token> tokens, const Source &source);

/// The keyword that a word stands for in other languages, such as `end` for `endif`.
std::optional<TokenKind> synonymOf(std::string_view word);

/// Puts `words` in the place of those from `from` up to `to`.
struct Splice {
  std::size_t from;
  std::size_t to;
  std::vector<Word> words;
};

/// Words that are recognised up to `position()`, which is where the next error is.
class Draft {
public:
  Draft(std::vector<Word> words, Unit &unit);

  /// Past the end, this is the EndOfFile. Before the start (index -1 wraps), it is a ';'.
  const Word &operator[](std::size_t index) const;
  std::size_t size() const { return read_.size() + unread_.size(); }
  std::size_t position() const { return read_.size(); }
  /// Only written words count, so this measures how far a parse has come whatever was inserted.
  std::size_t remainingAt(std::size_t index) const;
  std::size_t remaining() const { return remainingAt(position()); }
  /// What remains after `count` more words than those before `index`.
  std::size_t remainingAfter(std::size_t index, std::size_t count) const {
    return remainingAt(index) - std::min(remainingAt(index), count);
  }

  /// Recognises words until an error, or until only `leaving` remain.
  void advance(std::size_t leaving = 0);
  /// Returns the splice that undoes this one.
  Splice apply(const Splice &splice);

  /// The state before a word, up to the one at `position()`.
  Recogniser::State stateAt(std::size_t index) const { return history_[index].state; }
  TokenSet expectedAt(std::size_t index) { return recogniser.expected(stateAt(index)); }
  /// How many words would remain after reading `kinds` at `from` and going on with the word at
  /// `resume`, looking no further than to leave `leaving`.
  std::size_t tryOut(std::size_t from, std::span<const TokenKind> kinds, std::size_t resume,
                     std::size_t leaving);

  /// The first word of the statement or declaration that a word is in, as far as one can tell.
  std::size_t clauseStart(std::size_t index) const;
  /// What closes a `(` or `[`; for any other word, the `end` of the statements after it.
  std::optional<std::size_t> closerOf(std::size_t opener) const;
  std::string_view text(std::size_t index) const { return unit.source.text((*this)[index].range); }
  std::string found(std::size_t index) const;
  /// Whether a word is a name that the file gives to no routine and no variable.
  bool isUnknownName(std::size_t index) const;
  /// The keyword that such a name stands for in other languages.
  std::optional<TokenKind> synonymAt(std::size_t index) const;
  /// Where a token that is missing before a word belongs: right after the word before.
  Range gapBefore(std::size_t index) const;

  /// Every look at a word counts too, so that one budget covers all kinds of search.
  std::size_t work() const { return looks_ + recogniser.work(); }
  std::vector<Token> tokens() const { return {read_.begin(), read_.end()}; }

  Unit &unit;
  Recogniser recogniser;
  std::unordered_set<Name> routineNames;  ///< those after `procedure` or `function`
  std::unordered_set<Name> variableNames; ///< words that are assigned or given a type

private:
  struct Step {
    Recogniser::State state;
    std::uint32_t mark;
  };

  std::vector<Word> read_;
  std::vector<Word> unread_; ///< last word first, so that a splice near the position is cheap
  std::vector<Step> history_;
  mutable std::size_t looks_ = 0;
};

} // namespace tiny::recovery
