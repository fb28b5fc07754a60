// Error productions: what people write when they have another language in mind.
#pragma once

#include "parser/recovery/patch.h"

namespace tiny::recovery {

struct LookAlike {
  TokenKind written, meant;
};

/// Each habit looks at the words around the error at the draft's position, and adds a patch if it
/// might be the cause. It need only look plausible: the caller tries each patch out.
class Habits {
public:
  explicit Habits(Draft &draft)
      : draft_(draft), error_(draft.position()), start_(draft.clauseStart(error_)),
        expected_(draft.expectedAt(error_)) {}

  /// The likeliest come first.
  std::vector<Patch> all();

private:
  // word_habits.cpp
  void hashForNotEqual();
  void foreignComment();
  bool isCommentMark(std::size_t index) const;
  void misspeltKeyword(std::size_t index);
  void reservedWord(std::size_t index);
  void namedEnd();
  bool isPlausible(std::size_t index, LookAlike pair) const;
  void lookAlike(std::size_t index);
  void reversedOperator();

  // statement_habits.cpp
  void bracesForBody();
  void missingVar();
  void parenthesisedItems();
  void itemsOf(std::size_t at, TokenKind keyword);
  void compoundAssignment();
  std::size_t endOfOperand(std::size_t at) const;
  bool needsBrackets(std::size_t from, std::size_t to) const;
  void missingParentheses();
  void missingSemicolon();
  void missingKeyword();
  void chainedComparison();
  void grammarLimits();

  TokenKind kind(std::size_t index) const { return draft_[index].kind; }
  Range range(std::size_t first, std::size_t last) const {
    return {draft_[first].range.begin, std::max(draft_[first].range.end, draft_[last].range.end)};
  }
  /// Whether a word and the next are written with nothing between them.
  bool joined(std::size_t index) const {
    return index <= error_ + 1 && draft_[index].range.size() > 0 &&
           draft_[index].range.end == draft_[index + 1].range.begin;
  }
  bool endsStatement(std::size_t index) const {
    return follow::statement.contains(kind(index)) || draft_[index].startsLine;
  }
  Patch &patch() { return patches_.emplace_back(draft_); }
  std::string_view context(std::size_t index) const {
    return draft_.recogniser.context(draft_.stateAt(index));
  }

  Draft &draft_;
  std::size_t error_; ///< the index of the word that does not parse
  std::size_t start_; ///< of its clause
  TokenSet expected_;
  std::vector<Patch> patches_;
};

/// structure_habits.cpp: those that concern `begin` and `end`.
void addStructureHabits(Draft &draft, std::vector<Patch> &patches);

} // namespace tiny::recovery
