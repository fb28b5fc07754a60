#include "parser/recovery/habits.h"

namespace tiny::recovery {

std::vector<Patch> Habits::all() {
  hashForNotEqual();
  foreignComment();
  bracesForBody();
  missingVar();
  reservedWord(error_);
  reservedWord(error_ - 1);
  parenthesisedItems();
  compoundAssignment();
  for (const std::size_t index : {error_, error_ - 1})
    misspeltKeyword(index);
  if (start_ + 1 < error_)
    misspeltKeyword(start_);
  namedEnd();
  missingParentheses();
  missingSemicolon();
  missingKeyword();
  lookAlike(error_);
  if (kind(error_ - 1) == Caret || kind(error_ - 1) == Comma)
    lookAlike(error_ - 1);
  reversedOperator();
  chainedComparison();
  grammarLimits();
  addStructureHabits(draft_, patches_);
  return std::move(patches_);
}

} // namespace tiny::recovery
