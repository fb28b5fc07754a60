// A change to a draft, kept in step with the fix that makes the same change to the source.
#pragma once

#include "parser/recovery/draft.h"

namespace tiny::recovery {

/// Changes are made from left to right, and indices refer to the draft as it was before any.
class Patch {
public:
  explicit Patch(Draft &draft) : draft_(&draft) {}

  /// Inserts tokens at the end of the word before `index`.
  Patch &append(std::size_t index, std::vector<TokenKind> kinds);
  /// Inserts tokens in front of the word at `index`, on its line.
  Patch &prepend(std::size_t index, std::vector<TokenKind> kinds);
  /// Inserts tokens on a line of their own, indented like the word at `model`.
  Patch &addLine(std::size_t index, std::vector<TokenKind> kinds, std::size_t model);
  Patch &replace(std::size_t index, TokenKind kind);
  Patch &erase(std::size_t from, std::size_t to);
  Patch &add(Splice splice, Edit edit);

  /// Attaches the error, and the changes as its fix.
  Patch &explain(const DiagnosticKind &kind, Range range, const auto &...arguments) {
    Diagnostics scratch;
    error = scratch.report(kind, range, arguments...);
    return *this;
  }
  Patch &fix(std::string description, bool sure = true);

  /// Marks the place as a guess, for the checker.
  Patch &distrust();

  /// Changes the draft, and returns the splices that undo that when applied in turn.
  std::vector<Splice> apply() const;

  /// A word that recovery makes up, to stand at `range`.
  Word madeUp(TokenKind kind, Range range, std::string_view spelt = "") const;

  std::vector<Splice> splices;
  Diagnostic error{};
  bool common = true; ///< a habit so usual that two of them are likelier than one random slip
  std::optional<Range> overrules; ///< source whose errors from the lexer this one replaces

private:
  std::vector<Word> madeUp(const std::vector<TokenKind> &kinds, Offset place,
                           std::size_t model) const;

  Draft *draft_;
  std::vector<Edit> edits_;
  bool trusted_ = true;
};

/// The place at the end of the line that the word before `index` is on, after any comment there;
/// or if the word at `index` shares that line, the place between the two.
Offset endOfLineBefore(const Draft &draft, std::size_t index);

} // namespace tiny::recovery
