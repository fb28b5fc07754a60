// The habits that concern one statement or declaration.
#include "parser/recovery/habits.h"

#include "lexer/lexer.h"
#include "support/diagnostic_kinds.h"
#include "support/edit.h"

#include <algorithm>

namespace tiny::recovery {
namespace {

struct LookAlike {
  TokenKind written, meant;
};

constexpr LookAlike lookAlikes[] = {{Equal, Assign},
                                    {Assign, Equal},
                                    {Caret, StarStar},
                                    {Comma, Semicolon},
                                    {Semicolon, Comma},
                                    {Colon, Semicolon},
                                    {Dot, Semicolon},
                                    {Semicolon, Dot},
                                    {Semicolon, Colon},
                                    {Then, Do},
                                    {Do, Then},
                                    {Colon, Then},
                                    {Colon, Do},
                                    {Equal, Colon},
                                    {Colon, Equal},
                                    {RightParen, RightBracket},
                                    {RightBracket, RightParen},
                                    {Dot, DotDot}};

class Habits {
public:
  explicit Habits(Draft &draft)
      : draft_(draft), error_(draft.position()), start_(draft.clauseStart(error_)),
        expected_(draft.expectedAt(error_)) {}

  std::vector<Patch> all() {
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

private:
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

  /// The keyword that a name stands for in other languages.
  std::optional<TokenKind> synonymAt(std::size_t index) const {
    if (kind(index) != Identifier || draft_.routineNames.contains(draft_[index].name) ||
        draft_.variableNames.contains(draft_[index].name))
      return std::nullopt;
    return synonymOf(draft_.text(index));
  }

  // if x # 0 then
  void hashForNotEqual() {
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

  // while x < 3 { x := x + 1; }
  void bracesForBody() {
    const TokenKind keyword = expected_.contains(Then) ? Then : Do;
    const Range gap{draft_.gapBefore(error_).begin, draft_[error_].range.begin};
    if (!expected_.contains(keyword) || gap.begin > gap.end)
      return;
    for (const Range comment : commentsIn(draft_.unit.source, gap)) {
      const std::string_view body = draft_.unit.source.text(comment);
      if (!body.starts_with('{') || (body.find(';') == body.npos && body.find(":=") == body.npos))
        continue;
      patch()
          .append(error_, kind(error_) == Else ? std::vector{keyword}
                                               : std::vector{keyword, End, Semicolon})
          .explain(diag::notAllowedHere, {comment.begin, comment.begin + 1}, "'{'",
                   concat("braces make a comment; put the statements between ", describe(keyword),
                          " and 'end'"));
      return;
    }
  }

  // x, y: integer;    (with no var)
  void missingVar() {
    if (error_ == start_ + 1 && (kind(error_) == Colon || kind(error_) == Comma) &&
        kind(start_) == Identifier && kind(error_ + 1) != Equal &&
        draft_.expectedAt(start_).contains(Var))
      patch()
          .prepend(start_, {Var})
          .explain(diag::missingToken, draft_[start_].range, "'var'", " before this declaration",
                   draft_.found(start_))
          .fix("add 'var'");
  }

  // -- comment    # comment
  void foreignComment() {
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
    Patch &p = patch().add({*mark, end, {}}, {marker, "//"});
    p.explain(diag::foreignComment, marker, draft_.unit.source.text(marker)).fix("write '//'");
    p.overrules = range(*mark, end - 1);
  }

  bool isCommentMark(std::size_t index) const {
    if (kind(index) == Stray)
      return draft_.text(index).starts_with('#');
    const bool decrement = index > 0 && joined(index - 1) && kind(index - 1) != Semicolon;
    return kind(index) == Minus && kind(index + 1) == Minus && joined(index) && !decrement;
  }

  // read(x)    write(a, b)    writeln(x:3)    writeln
  void parenthesisedItems() {
    for (std::size_t at = std::min(error_, start_); at < error_; ++at) {
      const TokenKind keyword = synonymAt(at).value_or(kind(at));
      if (keyword == Read || keyword == Write || keyword == Put)
        itemsOf(at, keyword);
    }
  }

  void itemsOf(std::size_t at, TokenKind keyword) {
    const auto close = kind(at + 1) == LeftParen ? draft_.closerOf(at + 1) : std::nullopt;
    const std::size_t after = close ? *close + 1 : at + 1;
    const bool empty = after <= at + 3, renamed = kind(at) != keyword;
    if (!endsStatement(after) || after < error_ ||
        (empty && (keyword != Write || !(close || renamed))))
      return;
    Patch &p = patch();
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
  void compoundAssignment() {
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

  std::size_t endOfOperand(std::size_t at) const {
    constexpr TokenSet inside =
        first::expression | binaryOperators | written::selector | written::arguments;
    while (inside.contains(kind(at)) && !(draft_[at].startsLine && kind(at) == Identifier &&
                                          !binaryOperators.contains(kind(at - 1))))
      ++at;
    return at;
  }

  bool needsBrackets(std::size_t from, std::size_t to) const {
    const TokenSet tighter =
        written::power |
        (written::sum.contains(kind(error_)) ? TokenSet(written::term) : TokenSet());
    for (std::size_t at = from + 1; at < to; ++at)
      if ((binaryOperators - tighter).contains(kind(at)))
        return true;
    return false;
  }

  // whlie    elseif    endif
  void misspeltKeyword(std::size_t index) {
    if (index > error_ || kind(index) != Identifier ||
        draft_.routineNames.contains(draft_[index].name) ||
        draft_.variableNames.contains(draft_[index].name))
      return;
    const std::string_view word = draft_.text(index);
    if (const std::optional<TokenKind> keyword = synonymAt(index)) {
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
  void reservedWord(std::size_t index) {
    Word word = draft_[index];
    if (index > error_ || !keywords.contains(word.kind) ||
        !draft_.variableNames.contains(word.name))
      return;
    word.kind = Identifier;
    word.origin = Origin::Guessed;
    patch().explain(diag::reservedWord, word.range, draft_.found(index)).splices = {
        {index, index + 1, {word}}};
  }

  // end if    end while
  void namedEnd() {
    constexpr TokenSet constructs = {If, While, For, Case, Do, Record, Procedure, Function};
    if (kind(error_ - 1) == End && constructs.contains(kind(error_)) &&
        !draft_[error_].startsLine && endsStatement(error_ + 1))
      patch()
          .erase(error_, error_ + 1)
          .explain(diag::closingWord, range(error_ - 1, error_),
                   concat("'end ", draft_.text(error_), "'"))
          .fix("remove " + draft_.found(error_));
  }

  // procedure greet;    greet;
  void missingParentheses() {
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

  void missingSemicolon() {
    const bool startsAnother = kind(error_) == Identifier
                                   ? draft_[error_].startsLine || kind(error_ + 1) == Assign
                                   : (first::statement | first::block).contains(kind(error_));
    const bool alone = !draft_[error_].startsLine && draft_[error_ + 1].startsLine &&
                       kind(error_ + 1) == Identifier;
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
  void missingKeyword() {
    const bool bodyFollows =
        first::statement.contains(kind(error_)) &&
        (draft_[error_].startsLine || kind(error_) != Identifier || kind(error_ + 1) == Assign);
    for (const TokenKind keyword : {Then, Do})
      if (expected_.contains(keyword) && bodyFollows)
        patch()
            .append(error_, {keyword})
            .explain(diag::missingToken, draft_.gapBefore(error_), describe(keyword),
                     context(error_), draft_.found(error_))
            .fix("add " + describe(keyword))
            .common = draft_[error_].startsLine || kind(error_) != If;
  }

  bool isPlausible(std::size_t index, LookAlike pair) const {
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
  void lookAlike(std::size_t index) {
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
        p.explain(diag::unexpectedToken, place, describe(meant), context(index),
                  draft_.found(index));
      p.fix("write " + describe(meant));
      p.common = TokenSet{Equal, Assign, StarStar, Then, Do}.contains(meant) && wrote != Colon;
    }
  }

  // =<    =>    ><    : =    < =
  void reversedOperator() {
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

  // 1 < x < 9
  void chainedComparison() {
    if (written::comparison.contains(kind(error_)) && expected_.includes(written::term))
      patch()
          .replace(error_, And)
          .distrust()
          .explain(diag::chainedComparison, draft_[error_].range);
  }

  // What a larger grammar would allow:    a = not b    f()[1]    array [n - 1..n]
  void grammarLimits() {
    const auto refuse = [&](std::size_t end, const char *reason) {
      patch()
          .erase(error_, end)
          .distrust()
          .explain(diag::notAllowedHere, draft_[error_].range, draft_.found(error_), reason);
    };
    if (kind(error_) == Not && expected_.includes(first::factor))
      refuse(error_ + 1,
             "it binds more loosely than the operator before it, so it needs parentheses");
    if (TokenSet{RightParen, Text}.contains(kind(error_ - 1)) &&
        expected_.includes(written::term) && joined(error_ - 1)) {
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

  Draft &draft_;
  std::size_t error_; ///< the index of the word that does not parse
  std::size_t start_; ///< of its clause
  TokenSet expected_;
  std::vector<Patch> patches_;
};

} // namespace

std::vector<Patch> habitsAt(Draft &draft) { return Habits(draft).all(); }

} // namespace tiny::recovery
