#include "parser/recovery/layout.h"

namespace tiny::recovery {
namespace {

constexpr TokenSet openers = {If, Case, While, For, Repeat, Begin, Record};
constexpr TokenSet closers = {End, Until};
constexpr TokenSet dividers = {Else, Elsif, Then, Do, Of, Bar};
constexpr TokenSet beforeBody = {Then, Do, Else, Of, Begin, Repeat, Record};

} // namespace

Layout Layout::before(const Draft &draft, std::size_t index) {
  constexpr std::size_t window = 2000;
  Layout layout;
  for (std::size_t at = index - std::min(index, window); at < index; ++at)
    layout.see(draft[at], at);
  return layout;
}

void Layout::see(const Word &word, std::size_t index) {
  if (word.startsLine)
    seeLineStart(word, index);
  if (word.kind == If && previous_ == Else && !word.startsLine && !open.empty())
    open.back().elseIf = index - 1;
  if (openers.contains(word.kind))
    open.push_back({index, word.kind, word.indent});
  else if (closers.contains(word.kind))
    close(word, index);
  else if (word.kind == LeftParen || word.kind == LeftBracket)
    brackets.push_back(index);
  else if ((word.kind == RightParen || word.kind == RightBracket) && !brackets.empty())
    brackets.pop_back();
  else if (dividers.contains(word.kind) && !open.empty())
    open.back().bodyIndent = -1;
  previous_ = word.kind;
}

void Layout::seeLineStart(const Word &word, std::size_t index) {
  Construct &inner = open.empty() ? outermost_ : open.back();
  inner.spansLines = true;
  const bool ownWord = closers.contains(word.kind) || dividers.contains(word.kind);
  if (ownWord ? word.indent < inner.indent : word.indent <= inner.indent) {
    inner.flat |= beforeBody.contains(previous_) && first::statement.contains(word.kind);
    if (!inner.leftAt && !inner.flat) {
      inner.leftAt = index;
      surprises.push_back(index);
    }
  } else if (ownWord) {
    if (word.indent > inner.indent && inner.kind != Case && !open.empty())
      surprises.push_back(index);
  } else if (first::statement.contains(word.kind) &&
             (previous_ == Semicolon || beforeBody.contains(previous_))) {
    if (inner.bodyIndent >= 0 && inner.bodyIndent != word.indent)
      surprises.push_back(index);
    inner.bodyIndent = word.indent;
  } else if (first::block.contains(word.kind)) {
    inner.bodyIndent = -1;
  }
}

void Layout::close(const Word &word, std::size_t index) {
  if (open.empty())
    return;
  const Construct closed = open.back();
  open.pop_back();
  if (!word.startsLine && closed.spansLines)
    surprises.push_back(index);
  if (word.indent > closed.indent && word.kind == End && closed.kind != Record && !strayEnd)
    strayEnd = index;
  if (word.indent < closed.indent && closed.leftAt && !robbed_)
    robbed_ = closed;
}

std::optional<Layout::Construct> Layout::unclosed() const {
  std::optional<Construct> earliest = robbed_;
  for (const Construct &construct : open)
    if (construct.leftAt && (!earliest || construct.leftAt < earliest->leftAt))
      earliest = construct;
  return earliest;
}

void noteOpener(const Draft &draft, std::size_t index, TokenKind missing, Diagnostic &error) {
  const bool bracket = missing == RightParen || missing == RightBracket;
  if (!bracket && !closers.contains(missing))
    return;
  const bool afterMadeUpEnd = draft[index - 1].kind == End && draft[index - 1].indent == leftOfAll;
  const Layout layout = Layout::before(draft, index - afterMadeUpEnd);
  if (bracket ? layout.brackets.empty() : layout.open.empty())
    return;
  const Word &opener = draft[bracket ? layout.brackets.back() : layout.open.back().opener];
  error.note(opener.range, concat("this ", describe(opener.kind), " is never closed"));
}

} // namespace tiny::recovery
