#include "parser/recovery/patch.h"

#include "lexer/lexer.h"
#include "support/edit.h"

#include <algorithm>

namespace tiny::recovery {
namespace {

constexpr TokenSet hugsLeft = {Semicolon,  Comma,        Colon,     Dot,         DotDot,
                               RightParen, RightBracket, LeftParen, LeftBracket, Caret};
constexpr TokenSet hugsRight = {LeftParen, LeftBracket, Dot, DotDot};

std::string spell(const std::vector<TokenKind> &kinds) {
  std::string text;
  for (const TokenKind kind : kinds)
    text.append(text.empty() || hugsLeft.contains(kind) ? "" : " ").append(spelling(kind));
  return text;
}

} // namespace

Word Patch::madeUp(TokenKind kind, Range range, std::string_view spelt) const {
  return {{kind, Origin::Mended, draft_->unit.names.intern(spelt), range}};
}

std::vector<Word> Patch::madeUp(const std::vector<TokenKind> &kinds, Offset place,
                                std::size_t model) const {
  std::vector<Word> words;
  for (const TokenKind kind : kinds) {
    words.push_back(madeUp(kind, {place, place}));
    words.back().indent = (*draft_)[model].indent;
  }
  return words;
}

Patch &Patch::add(Splice splice, Edit edit) {
  splices.push_back(std::move(splice));
  edits_.push_back(std::move(edit));
  return *this;
}

Patch &Patch::append(std::size_t index, std::vector<TokenKind> kinds) {
  const Range gap = draft_->gapBefore(index);
  const bool spaced = !hugsLeft.contains(kinds.front()) && index > 0;
  return add({index, index, madeUp(kinds, gap.begin, index - 1)},
             replaceApart(draft_->unit.source, gap, (spaced ? " " : "") + spell(kinds)));
}

Patch &Patch::prepend(std::size_t index, std::vector<TokenKind> kinds) {
  Word next = (*draft_)[index];
  const Offset place = next.range.begin;
  std::vector<Word> words = madeUp(kinds, place, index);
  std::swap(words.front().startsLine, next.startsLine);
  words.push_back(next);
  return add(
      {index, index + 1, words},
      replaceApart(draft_->unit.source, {place, place},
                   spell(kinds) + (hugsRight.contains(kinds.back()) || hugsLeft.contains(next.kind)
                                       ? ""
                                       : " ")));
}

Patch &Patch::addLine(std::size_t index, std::vector<TokenKind> kinds, std::size_t model) {
  if (index == 0 || !(*draft_)[index].startsLine)
    return prepend(index, kinds);
  const Offset place = endOfLineBefore(*draft_, index);
  std::vector<Word> words = madeUp(kinds, draft_->gapBefore(index).begin, model);
  words.front().startsLine = true;
  const std::string_view indent = indentationAt(draft_->unit.source, (*draft_)[model].range.begin);
  return add({index, index, words}, {{place, place}, concat('\n', indent, spell(kinds))});
}

Patch &Patch::replace(std::size_t index, TokenKind kind) {
  Word word = (*draft_)[index];
  static_cast<Token &>(word) = madeUp(kind, word.range);
  return add({index, index + 1, {word}},
             replaceApart(draft_->unit.source, word.range, std::string(spelling(kind))));
}

Patch &Patch::erase(std::size_t from, std::size_t to) {
  const Source &source = draft_->unit.source;
  const Word first = (*draft_)[from];
  Word next = (*draft_)[to];
  const Range range{first.range.begin, (*draft_)[to - 1].range.end};
  const Range before{std::min(draft_->gapBefore(from).begin, range.begin), range.begin};
  // Rather than leave a ';' alone on a line, pull it up to the line before.
  const bool pullUp = first.startsLine && !next.startsLine && next.kind == Semicolon &&
                      commentsIn(source, before).empty();
  next.startsLine |= first.startsLine && !pullUp;
  return add({from, to + 1, {next}},
             pullUp ? Edit{{before.begin, range.end}, ""} : tiny::erase(source, range));
}

Patch &Patch::fix(std::string description, bool sure) {
  error.fixes.push_back({std::move(description), edits_, sure});
  return *this;
}

Patch &Patch::distrust() {
  trusted_ = false;
  return *this;
}

std::vector<Splice> Patch::apply() const {
  std::vector<Splice> undo;
  for (std::size_t at = splices.size(); at-- > 0;) { // right to left, so that indices stay true
    Splice marked = splices[at];
    if (!trusted_ && !marked.words.empty()) {
      Origin &origin = marked.words.front().origin;
      origin = origin == Origin::Written ? Origin::AfterGap : Origin::Guessed;
    }
    undo.insert(undo.begin(), draft_->apply(marked));
  }
  return undo;
}

Offset endOfLineBefore(const Draft &draft, std::size_t index) {
  const Source &source = draft.unit.source;
  Range gap{draft.gapBefore(index).begin, draft[index].range.begin};
  gap.end = std::max(gap.begin, gap.end);
  const auto lineEndIn = [&](Range range) { return source.text(range).find_first_of("\r\n"); };
  for (const Range comment : commentsIn(source, gap)) {
    if (lineEndIn({gap.begin, comment.begin}) != std::string_view::npos)
      break;
    gap.begin = comment.end;
  }
  const std::size_t lineEnd = lineEndIn(gap);
  return lineEnd == std::string_view::npos ? gap.begin : gap.begin + lineEnd;
}

} // namespace tiny::recovery
