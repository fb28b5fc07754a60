// The habits in which one word or symbol stands for another.
#include "parser/recovery/habits.h"
#include "support/diagnostic_kinds.h"

namespace tiny::recovery {

// clang-format off
constexpr LookAlike lookAlikes[] = {
    {Equal, Assign}, {Assign, Equal}, {Caret, StarStar}, {Comma, Semicolon}, {Semicolon, Comma},
    {Colon, Semicolon}, {Dot, Semicolon}, {Semicolon, Dot}, {Semicolon, Colon}, {Then, Do},
    {Do, Then}, {Colon, Then}, {Colon, Do}, {Equal, Colon}, {Colon, Equal},
    {RightParen, RightBracket}, {RightBracket, RightParen}, {Dot, DotDot}};
// clang-format on

// if x # 0 then
void Habits::hashForNotEqual() {
  if (draft_.text(error_) != "#" || !expected_.contains(NotEqual) || draft_[error_].startsLine ||
      !(expected_.contains(Then) || expected_.contains(Do) || kind(error_ + 1) == Integer))
    return;
  const Range mark = draft_[error_].range;
  patch()
      .replace(error_, NotEqual)
      .explain(diag::foreignOperator, mark, "#", "<>")
      .fix("write '<>'")
      .overrules = mark;
}

// -- comment    # comment
void Habits::foreignComment() {
  std::size_t at = error_ - (draft_[error_].startsLine && error_ > 0 && !isCommentMark(error_));
  std::optional<std::size_t> mark;
  for (; at <= error_ && error_ - at < 100; --at) {
    mark = isCommentMark(at) ? at : mark;
    if (draft_[at].startsLine)
      break;
  }
  if (!mark)
    return;
  std::size_t end = *mark + 1;
  while (!draft_[end].startsLine)
    ++end;
  const Range marker = range(*mark, *mark + (kind(*mark) == Minus));
  const Source &source = draft_.unit.source;
  Patch &p = patch().add({*mark, end, {}}, {marker, "//"});
  p.explain(diag::foreignComment, marker, source.text(marker)).fix("write '//'");
  p.overrules = {marker.begin, source.line(source.place(marker.begin).line).end};
}

bool Habits::isCommentMark(std::size_t index) const {
  if (kind(index) == Stray)
    return draft_.text(index).starts_with('#');
  const bool decrement = index > 0 && joined(index - 1) && kind(index - 1) != Semicolon;
  return kind(index) == Minus && kind(index + 1) == Minus && joined(index) && !decrement;
}

// whlie    elseif    endif
void Habits::misspeltKeyword(std::size_t index) {
  if (index > error_ || !draft_.isUnknownName(index))
    return;
  const std::string_view word = draft_.text(index);
  if (const std::optional<TokenKind> keyword = draft_.synonymAt(index)) {
    Patch &p = patch().replace(index, *keyword);
    if (keyword == End)
      p.explain(diag::closingWord, draft_[index].range, draft_.found(index));
    else
      p.explain(diag::misspeltKeyword, draft_[index].range, draft_.found(index),
                spelling(*keyword));
    p.fix("write " + describe(*keyword));
    return;
  }
  if (kind(index + 1) == LeftParen && joined(index) && index != start_) // a call such as ord(c)
    return;
  const std::size_t limit = word.size() > 4 ? 2 : word.size() > 1;
  for (const TokenKind keyword : (draft_.expectedAt(index) & keywords).members())
    if (editDistance(word, spelling(keyword), limit) <= limit)
      patch()
          .replace(index, keyword)
          .explain(diag::misspeltKeyword, draft_[index].range, draft_.found(index),
                   spelling(keyword))
          .fix("write " + describe(keyword));
}

// var type: integer;    to := 1
void Habits::reservedWord(std::size_t index) {
  Word word = draft_[index];
  if (index > error_ || !keywords.contains(word.kind) || !draft_.variableNames.contains(word.name))
    return;
  word.kind = Identifier;
  word.origin = Origin::Guessed;
  patch().explain(diag::reservedWord, word.range, draft_.found(index)).splices = {
      {index, index + 1, {word}}};
}

// end if    end while
void Habits::namedEnd() {
  constexpr TokenSet constructs = {If, While, For, Case, Do, Record, Procedure, Function};
  if (kind(error_ - 1) == End && constructs.contains(kind(error_)) && !draft_[error_].startsLine &&
      endsStatement(error_ + 1))
    patch()
        .erase(error_, error_ + 1)
        .explain(diag::closingWord, range(error_ - 1, error_),
                 concat("'end ", draft_.text(error_), "'"))
        .fix("remove " + draft_.found(error_));
}

bool Habits::isPlausible(std::size_t index, LookAlike pair) const {
  // Only the lexer's `=` for `==` is mended a second time.
  if (draft_[index].origin != Origin::Written &&
      !(pair.meant == Assign && draft_.text(index) == "=="))
    return false;
  if (pair.meant == Semicolon)
    return draft_[index + 1].startsLine || draft_.expectedAt(index).contains(RightParen);
  if (pair.meant == Dot)
    return kind(index + 1) == EndOfFile;
  if (pair.meant == StarStar) // `p^ next` lacks a '.' instead
    return joined(index - 1) == joined(index);
  if (pair.written == Assign) // in a condition, or in a declaration
    return TokenSet{If, Elsif, While, Until}.contains(kind(start_)) ||
           !expected_.includes(written::term) || kind(index - 2) == Until;
  return true;
}

// x = 1    if x := 1    a ^ 2    c: real,
void Habits::lookAlike(std::size_t index) {
  const Range place = draft_[index].range;
  for (const auto [wrote, meant] : lookAlikes) {
    if (wrote != kind(index) || !isPlausible(index, {wrote, meant}))
      continue;
    Patch &p = patch().replace(index, meant);
    if (meant == Assign)
      p.explain(diag::equalsForAssign, place);
    else if (wrote == Assign)
      p.explain(diag::assignForEquals, place, context(index));
    else if (meant == StarStar)
      p.explain(diag::foreignOperator, place, "^", "**");
    else
      p.explain(diag::unexpectedToken, place, describe(meant), context(index), draft_.found(index));
    p.fix("write " + describe(meant));
    p.common = TokenSet{Equal, Assign, StarStar, Then, Do}.contains(meant) && wrote != Colon;
  }
}

// =<    =>    ><    : =    < =
void Habits::reversedOperator() {
  struct Pair {
    TokenKind first, second, meant;
  };
  constexpr Pair pairs[] = {{Equal, Less, LessEqual},       {Equal, Greater, GreaterEqual},
                            {Greater, Less, NotEqual},      {Less, Equal, LessEqual},
                            {Greater, Equal, GreaterEqual}, {Less, Greater, NotEqual},
                            {Colon, Equal, Assign},         {Less, Minus, Assign}};
  for (const auto [one, other, meant] : pairs) {
    const std::size_t at = meant == Assign ? error_ : error_ - 1;
    if (kind(at) != one || kind(at + 1) != other || draft_[at + 1].startsLine)
      continue;
    Patch &p = patch();
    const Range both = range(at, at + 1);
    p.add({at, at + 2, {p.madeUp(meant, both)}}, {both, std::string(spelling(meant))})
        .explain(diag::foreignOperator, both, draft_.unit.source.text(both), spelling(meant))
        .fix("write " + describe(meant));
  }
}

} // namespace tiny::recovery
