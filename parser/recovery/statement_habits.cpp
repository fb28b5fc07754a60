// The habits that concern the shape of one statement or declaration.
#include "lexer/lexer.h"
#include "parser/recovery/habits.h"
#include "support/diagnostic_kinds.h"
#include "support/edit.h"

namespace tiny::recovery {

// while x < 3 { x := x + 1; }
void Habits::bracesForBody() {
  const TokenKind keyword = expected_.contains(Then) ? Then : Do;
  const Range gap{draft_.gapBefore(error_).begin, draft_[error_].range.begin};
  if (!expected_.contains(keyword) || gap.begin > gap.end)
    return;
  for (const Range comment : commentsIn(draft_.unit.source, gap)) {
    const std::string_view body = draft_.unit.source.text(comment);
    if (!body.starts_with('{') || (body.find(';') == body.npos && body.find(":=") == body.npos))
      continue;
    patch()
        .append(error_,
                kind(error_) == Else ? std::vector{keyword} : std::vector{keyword, End, Semicolon})
        .explain(diag::notAllowedHere, {comment.begin, comment.begin + 1}, "'{'",
                 concat("braces make a comment; put the statements between ", describe(keyword),
                        " and 'end'"));
    return;
  }
}

// x, y: integer;    (with no var)
void Habits::missingVar() {
  if (error_ == start_ + 1 && (kind(error_) == Colon || kind(error_) == Comma) &&
      kind(start_) == Identifier && kind(error_ + 1) != Equal &&
      draft_.expectedAt(start_).contains(Var))
    patch()
        .prepend(start_, {Var})
        .explain(diag::missingToken, draft_[start_].range, "'var'", " before this declaration",
                 draft_.found(start_))
        .fix("add 'var'");
}

// read(x)    write(a, b)    writeln(x:3)    writeln    readln
void Habits::parenthesisedItems() {
  for (std::size_t at = std::min(error_, start_); at < error_; ++at) {
    const TokenKind keyword = draft_.synonymAt(at).value_or(kind(at));
    if (keyword == Read || keyword == Write || keyword == Put)
      itemsOf(at, keyword);
  }
}

void Habits::itemsOf(std::size_t at, TokenKind keyword) {
  const auto close = kind(at + 1) == LeftParen ? draft_.closerOf(at + 1) : std::nullopt;
  const std::size_t after = close ? *close + 1 : at + 1;
  const bool empty = after <= at + 3, renamed = kind(at) != keyword;
  if (!endsStatement(after) || after < error_ ||
      (empty && !renamed && !(keyword == Write && close)))
    return;
  Patch &p = patch();
  if (empty && keyword == Read) { // in Pascal, mostly to keep the window open
    p.erase(at, after + (kind(after) == Semicolon))
        .explain(diag::foreignRoutine, draft_[at].range, draft_.found(at), "read");
    p.fix("remove it, or skip a line by reading it into a string", false);
    return;
  }
  if (renamed)
    p.replace(at, keyword)
        .explain(diag::foreignRoutine, draft_[at].range, draft_.found(at), spelling(keyword));
  else
    p.explain(diag::parenthesisedItems, draft_[at + 1].range, spelling(keyword));
  if (empty) {
    const Range gap{draft_[at].range.end, draft_[after - 1].range.end};
    p.add({at + 1, after, {p.madeUp(Text, gap, "\"\"")}}, {gap, " \"\""});
    p.fix("write an empty text to end the line");
    return;
  }
  p.add({at + 1, at + 2, {}}, {draft_[at + 1].range, joined(at) ? " " : ""});
  p.add({*close, after, {}}, replaceApart(draft_.unit.source, draft_[*close].range, ""));
  p.fix(renamed ? concat("use '", spelling(keyword), "', without parentheses")
                : "remove the parentheses");
}

// a += 3    a++
void Habits::compoundAssignment() {
  constexpr TokenSet operators = {Plus, Minus, Star, Slash, Mod, StarStar};
  const bool step = kind(error_ + 1) == kind(error_) && written::sum.contains(kind(error_));
  if (!expected_.contains(Assign) || !operators.contains(kind(error_)) || !joined(error_) ||
      !(step || kind(error_ + 1) == Equal))
    return;
  std::size_t target = error_;
  while (target > start_ && !draft_.expectedAt(target).includes(first::statement))
    --target;
  const Range op = range(error_, error_ + 1);
  Patch &p = patch();
  std::vector<Word> words{p.madeUp(Assign, op)};
  bool calls = false; // a call in the target would be made twice
  for (std::size_t at = target; at <= error_; ++at) {
    words.push_back(draft_[at]);
    words.back().startsLine = false;
    calls |= kind(at) == LeftParen;
  }
  const std::size_t end = step ? error_ + 2 : endOfOperand(error_ + 2);
  const bool bracket = end > error_ + 3 && needsBrackets(error_ + 2, end);
  if (step || bracket)
    words.push_back(step ? p.madeUp(Integer, op, "1") : p.madeUp(LeftParen, op));
  const Range replaced{draft_[error_ - 1].range.end,
                       step ? op.end : draft_[error_ + 2].range.begin};
  p.add({error_, error_ + 2, words},
        {replaced, concat(" := ", draft_.unit.source.text(range(target, error_ - 1)), ' ',
                          spelling(kind(error_)),
                          step      ? " 1"
                          : bracket ? " ("
                                    : " ")});
  if (bracket)
    p.append(end, {RightParen});
  p.explain(diag::compoundAssignment, op, draft_.unit.source.text(op))
      .fix("assign with ':='", !calls);
}

std::size_t Habits::endOfOperand(std::size_t at) const {
  constexpr TokenSet inside =
      first::expression | binaryOperators | written::selector | written::arguments;
  while (inside.contains(kind(at)) && !(draft_[at].startsLine && kind(at) == Identifier &&
                                        !binaryOperators.contains(kind(at - 1))))
    ++at;
  return at;
}

bool Habits::needsBrackets(std::size_t from, std::size_t to) const {
  const TokenSet tighter =
      written::power | (written::sum.contains(kind(error_)) ? TokenSet(written::term) : TokenSet());
  for (std::size_t at = from + 1; at < to; ++at)
    if ((binaryOperators - tighter).contains(kind(at)))
      return true;
  return false;
}

// procedure greet;    greet;
void Habits::missingParentheses() {
  if (expected_.contains(LeftParen) && kind(error_ - 1) == Identifier &&
      draft_.routineNames.contains(draft_[error_ - 1].name) &&
      (endsStatement(error_) || kind(error_) == Colon))
    patch()
        .append(error_, {LeftParen, RightParen})
        .explain(diag::missingParentheses, draft_.gapBefore(error_),
                 (first::heading.contains(kind(error_ - 2)) ? "the heading of " : "a call of ") +
                     draft_.found(error_ - 1))
        .fix("add '()'");
}

void Habits::missingSemicolon() {
  const bool startsAnother = kind(error_) == Identifier
                                 ? draft_[error_].startsLine || kind(error_ + 1) == Assign
                                 : (first::statement | first::block).contains(kind(error_));
  const bool alone =
      !draft_[error_].startsLine && draft_[error_ + 1].startsLine && kind(error_ + 1) == Identifier;
  if (!expected_.contains(Semicolon) || !startsAnother || alone)
    return;
  const bool statement =
      (expected_ & follow::statements) != TokenSet() && kind(error_ + 1) != Colon;
  patch()
      .append(error_, {Semicolon})
      .explain(diag::missingSemicolon, draft_.gapBefore(error_),
               statement ? "statement" : "declaration", draft_.found(error_))
      .fix("add ';'")
      .common = draft_[error_].startsLine;
}

// while k < 3 (no do)
void Habits::missingKeyword() {
  const bool bodyFollows =
      first::statement.contains(kind(error_)) &&
      (draft_[error_].startsLine || kind(error_) != Identifier || kind(error_ + 1) == Assign);
  for (const TokenKind keyword : {Then, Do})
    if (expected_.contains(keyword) && bodyFollows)
      patch()
          .append(error_, {keyword})
          .explain(diag::missingToken, draft_.gapBefore(error_), describe(keyword), context(error_),
                   draft_.found(error_))
          .fix("add " + describe(keyword))
          .common = draft_[error_].startsLine || kind(error_) != If;
}

// 1 < x < 9
void Habits::chainedComparison() {
  if (written::comparison.contains(kind(error_)) && expected_.includes(written::term))
    patch().replace(error_, And).distrust().explain(diag::chainedComparison, draft_[error_].range);
}

// What a larger grammar would allow:    a = not b    f()[1]    array [n - 1..n]
void Habits::grammarLimits() {
  const auto refuse = [&](std::size_t end, const char *reason) {
    patch()
        .erase(error_, end)
        .distrust()
        .explain(diag::notAllowedHere, draft_[error_].range, draft_.found(error_), reason);
  };
  if (kind(error_) == Not && expected_.includes(first::factor))
    refuse(error_ + 1,
           "it binds more loosely than the operator before it, so it needs parentheses");
  if (TokenSet{RightParen, Text}.contains(kind(error_ - 1)) && expected_.includes(written::term) &&
      joined(error_ - 1)) {
    const char *reason = "only a variable or a named constant has elements and fields";
    if (const auto close = kind(error_) == LeftBracket ? draft_.closerOf(error_) : std::nullopt)
      refuse(*close + 1, reason);
    else if (kind(error_) == Dot && kind(error_ + 1) == Identifier)
      refuse(error_ + 2, reason);
  }
  if (expected_.contains(DotDot) && !expected_.includes(written::term) &&
      binaryOperators.contains(kind(error_)))
    if (const std::size_t end = endOfOperand(error_); kind(end) == DotDot)
      refuse(end,
             "the first bound of a range is one literal or name, so declare a constant for it");
}

} // namespace tiny::recovery
