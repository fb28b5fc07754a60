// The habits that concern `begin` and `end`.
#include "parser/recovery/habits.h"
#include "parser/recovery/layout.h"
#include "support/diagnostic_kinds.h"

#include <array>

namespace tiny::recovery {
namespace {

/// Tokens at which a parse can find out that an `end` is missing or extra.
constexpr TokenSet structural = follow::statements | first::block | TokenSet{Dot, Semicolon};

bool onOneLine(const Draft &draft, std::size_t from, std::size_t to) {
  for (std::size_t at = from + 1; at < to; ++at)
    if (draft[at].startsLine)
      return false;
  return true;
}

// do begin ... end
void needlessBegin(Draft &draft, std::vector<Patch> &patches) {
  const std::size_t begin = draft.position();
  const TokenKind keyword = draft[begin - 1].kind;
  if (draft[begin].kind != Begin || !TokenSet{Then, Do, Else, Repeat, Colon}.contains(keyword))
    return;
  const auto explained = [&](Patch &patch) {
    patches.push_back(patch.explain(diag::needlessBegin, draft[begin].range, spelling(keyword)));
  };
  const bool takesEnd = keyword != Repeat && keyword != Colon;
  const std::optional<std::size_t> end = draft.closerOf(begin);
  const auto describe = [&](const char *fix) { patches.back().fix(fix); };
  if (takesEnd) {
    explained(Patch(draft).erase(begin, begin + 1));
    describe("remove 'begin'");
  }
  if (end && *end > begin + 1) {
    explained(Patch(draft).erase(begin, begin + 1).erase(*end, *end + 1));
    describe("remove 'begin' and its 'end'");
  }
}

// write x end.    (in a script)
void scriptEnding(Draft &draft, std::vector<Patch> &patches) {
  const std::size_t at = draft.position(), last = draft.size() - 2;
  const bool endDot = draft[at].kind == End && draft[at + 1].kind == Dot && at + 1 == last;
  if (!draft.expectedAt(at).contains(EndOfFile) ||
      !(endDot || (draft[at].kind == Dot && at == last)))
    return;
  const char *ending = endDot ? "end." : ".";
  patches.push_back(
      Patch(draft)
          .erase(at, last + 1)
          .explain(diag::scriptEnding, {draft[at].range.begin, draft[last].range.end}, ending)
          .fix(concat("remove '", ending, "'")));
}

// var x: integer; x := 1; write x
void missingBegin(Draft &draft, std::vector<Patch> &patches) {
  const std::size_t start = draft.clauseStart(draft.position()), end = draft.size() - 1;
  if (start == 0 || !draft.expectedAt(start).contains(Begin) ||
      !(first::statement.contains(draft[start].kind) || start == end))
    return;
  const bool inRoutine = draft.tryOut(start, std::array{Begin, End, Dot}, end, 0) > 0;
  const bool needsDot = !inRoutine && draft[end - 1].kind != Dot;
  Patch patch(draft);
  patch.addLine(start, {Begin}, 0)
      .explain(diag::missingBegin, draft.gapBefore(start), needsDot ? "end." : "end");
  if (!needsDot) {
    patch.fix("add 'begin'");
  } else if (draft[end - 1].kind == End && draft.closerOf(start - 1) == end - 1) {
    patch.append(end, {Dot}).fix("add 'begin' and '.'");
    patch.splices.back().words.back().indent = leftOfAll;
  } else {
    patch.addLine(end, {End, Dot}, 0).fix("add 'begin' and 'end.'");
    for (Splice &splice : patch.splices)
      for (Word &word : splice.words)
        if (word.remaining == 0)
          word.indent = leftOfAll;
  }
  patches.push_back(patch);
}

// case n of 1: a; 2: b end
void missingBar(Draft &draft, std::vector<Patch> &patches) {
  const std::size_t start = draft.clauseStart(draft.position());
  if (start == 0 || draft[start - 1].kind != Semicolon ||
      !first::label.contains(draft[start].kind) ||
      !TokenSet{Colon, Comma, DotDot}.contains(
          draft[start + 1 + (draft[start].kind == Minus)].kind) ||
      !draft.expectedAt(start).contains(Bar))
    return;
  patches.push_back(Patch(draft)
                        .prepend(start, {Bar})
                        .explain(diag::missingToken, draft.gapBefore(start), "'|'",
                                 " between the arms of this 'case'", draft.found(start))
                        .fix("add '|'"));
}

// else if, with one `end` for the whole chain
void elseIf(Draft &draft, const Layout &layout, std::vector<Patch> &patches) {
  const std::optional<Layout::Construct> construct = layout.unclosed();
  if (!construct || !construct->elseIf || construct->leftAt < construct->elseIf)
    return;
  const std::size_t at = *construct->elseIf;
  const Range both{draft[at].range.begin, draft[at + 1].range.end};
  Patch patch(draft);
  Word word = draft[at];
  word.kind = Elsif;
  patch.add({at, at + 2, {word}}, {both, "elsif"}).explain(diag::elseIf, both).fix("write 'elsif'");
  patches.push_back(patch);
}

void missingEnd(Draft &draft, const Layout &layout, std::vector<Patch> &patches) {
  const std::optional<Layout::Construct> construct = layout.unclosed();
  if (!construct || construct->kind == Repeat)
    return;
  const std::size_t opener = construct->opener, next = *construct->leftAt;
  const bool afterSemicolon = draft[next - 1].kind == Semicolon,
             oneLine = onOneLine(draft, opener, next);
  std::vector<TokenKind> kinds{End};
  if (construct->kind == Begin && draft[next].kind == EndOfFile)
    kinds.push_back(Dot);
  else if (!follow::statement.contains(draft[next].kind) && draft[next].kind != Dot &&
           !(oneLine && afterSemicolon))
    kinds.push_back(Semicolon);

  Patch patch(draft);
  if (draft[next].kind == Semicolon || draft[next].kind == Dot)
    patch.prepend(next, kinds);
  else if (oneLine)
    patch.append(next - afterSemicolon, kinds);
  else
    patch.addLine(next, kinds, opener);
  // In `if c then a; b` on one line, nothing shows which statements are inside.
  const bool sure = !oneLine || draft.clauseStart(next - 1) <= opener + 1 ||
                    draft[draft.clauseStart(next - 1) - 1].kind != Semicolon;
  const std::uint32_t line = draft.unit.source.place(draft[opener].range.begin).line;
  patch
      .explain(diag::missingEnd, draft.gapBefore(next), spelling(construct->kind), line,
               draft.found(next))
      .fix("add 'end'", sure);
  patch.error.note(draft[opener].range,
                   concat("this ", describe(construct->kind), " is never closed"));
  patches.push_back(patch);
}

void strayEnd(Draft &draft, const Layout &layout, std::vector<Patch> &patches) {
  const std::size_t at = layout.strayEnd.value_or(draft.position());
  if (draft[at].kind != End || (!layout.strayEnd && !draft.expectedAt(at).contains(EndOfFile)))
    return;
  const bool withSemicolon = draft[at - 1].kind == Semicolon && draft[at + 1].kind == Semicolon;
  patches.push_back(Patch(draft)
                        .erase(at, at + 1 + withSemicolon)
                        .explain(diag::strayEnd, draft[at].range)
                        .fix("remove it", draft[at].startsLine));
}

} // namespace

void addStructureHabits(Draft &draft, std::vector<Patch> &patches) {
  needlessBegin(draft, patches);
  scriptEnding(draft, patches);
  missingBegin(draft, patches);
  missingBar(draft, patches);
  const std::size_t error = draft.position();
  if (!structural.contains(draft[error].kind) && !structural.contains(draft[error - 1].kind))
    return;
  const Layout layout = Layout::before(draft, error + 1);
  elseIf(draft, layout, patches);
  missingEnd(draft, layout, patches);
  strayEnd(draft, layout, patches);
}

} // namespace tiny::recovery
