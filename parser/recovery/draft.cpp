#include "parser/recovery/draft.h"

#include "support/foreign_words.h"
#include "support/unicode.h"

#include <algorithm>

namespace tiny::recovery {

std::optional<TokenKind> synonymOf(std::string_view word) {
  if (const std::string_view keyword = keywordFor(word); !keyword.empty())
    return *std::ranges::find(allTokenKinds, keyword,
                              [](TokenKind kind) { return spelling(kind); });
  return std::nullopt;
}

static std::int16_t indentOf(std::string_view line) {
  int indent = 0;
  while (!line.empty() && indent < 10000) {
    const auto [c, size] = firstCodePoint(line);
    if (!isSpace(c))
      break;
    if (c == '\t')
      indent = indent / 8 * 8 + 8;
    else if (isBlank(c))
      indent += static_cast<int>(displayWidth(line.substr(0, size)));
    line.remove_prefix(size);
  }
  return static_cast<std::int16_t>(indent);
}

std::vector<Word> withLayout(std::span<const Token> tokens, const Source &source) {
  std::vector<Word> words;
  words.reserve(tokens.size());
  for (const Token &token : tokens) {
    const std::string_view gap =
        source.text({words.empty() ? 0 : words.back().range.end, token.range.begin});
    const std::size_t lineEnd = gap.find_last_of("\r\n");
    if (token.kind == EndOfFile)
      words.push_back({token, true, 0});
    else if (words.empty() || lineEnd != std::string_view::npos)
      words.push_back({token, true, indentOf(gap.substr(lineEnd + 1))});
    else
      words.push_back({token, false, words.back().indent});
  }
  return words;
}

Draft::Draft(std::vector<Word> words, Unit &unit) : unit(unit), unread_(std::move(words)) {
  for (std::size_t at = 0; at + 1 < unread_.size(); ++at) {
    const Word &word = unread_[at], &next = unread_[at + 1];
    if (first::heading.contains(word.kind) && next.kind == Identifier)
      routineNames.insert(next.name);
    const bool listed =
        next.kind == Comma && at > 0 && TokenSet{Var, Comma}.contains(unread_[at - 1].kind);
    if (word.name != Name::Missing && (next.kind == Assign || next.kind == Colon || listed))
      variableNames.insert(word.name);
  }
  std::ranges::reverse(unread_);
  for (std::size_t at = 0; at < unread_.size(); ++at)
    unread_[at].remaining = at + 1;
  history_.push_back({Recogniser::start, static_cast<std::uint32_t>(recogniser.mark())});
}

const Word &Draft::operator[](std::size_t index) const {
  static constexpr Word beforeStart{{Semicolon}};
  ++looks_;
  if (static_cast<std::ptrdiff_t>(index) < 0)
    return beforeStart;
  index = std::min(index, size() - 1);
  return index < read_.size() ? read_[index] : unread_[size() - 1 - index];
}

std::size_t Draft::remainingAt(std::size_t index) const {
  for (; index < size(); ++index)
    if (const std::size_t count = (*this)[index].remaining)
      return count;
  return 0;
}

void Draft::advance(std::size_t leaving) {
  while (remaining() > leaving) {
    const auto next = recogniser.step(history_.back().state, unread_.back().kind);
    if (!next)
      return;
    history_.push_back({*next, static_cast<std::uint32_t>(recogniser.mark())});
    read_.push_back(unread_.back());
    unread_.pop_back();
  }
}

Splice Draft::apply(const Splice &splice) {
  for (; position() > splice.from; history_.pop_back()) {
    unread_.push_back(read_.back());
    read_.pop_back();
  }
  recogniser.release(history_.back().mark);
  looks_ += splice.to - position();
  const auto first = unread_.rbegin() + static_cast<std::ptrdiff_t>(splice.from - position());
  const auto last = first + static_cast<std::ptrdiff_t>(splice.to - splice.from);
  Splice undo{splice.from, splice.from + splice.words.size(), {first, last}};
  const auto gap = unread_.erase(last.base(), first.base());
  unread_.insert(gap, splice.words.rbegin(), splice.words.rend());
  return undo;
}

std::size_t Draft::tryOut(std::size_t from, std::span<const TokenKind> kinds, std::size_t resume,
                          std::size_t leaving) {
  const std::size_t mark = recogniser.mark();
  std::optional<Recogniser::State> state = stateAt(from);
  for (const TokenKind kind : kinds)
    state = state ? recogniser.step(*state, kind) : state;
  std::size_t at = state ? resume : from;
  while (state && remainingAt(at) > leaving && (state = recogniser.step(*state, (*this)[at].kind)))
    ++at;
  recogniser.release(mark);
  return std::max(remainingAt(at), leaving);
}

std::size_t Draft::clauseStart(std::size_t index) const {
  constexpr TokenSet boundaries = {Semicolon, Then, Do, Else, Begin, Repeat, Bar, Of};
  constexpr std::size_t longest = 200;
  std::size_t start = index;
  while (!boundaries.contains((*this)[start - 1].kind) && index - start < longest)
    --start;
  return start;
}

std::optional<std::size_t> Draft::closerOf(std::size_t opener) const {
  const bool bracket = TokenSet{LeftParen, LeftBracket}.contains((*this)[opener].kind);
  const TokenSet opening = bracket ? TokenSet{LeftParen, LeftBracket} : TokenSet{Begin, Case};
  const TokenSet closing = bracket ? TokenSet{RightParen, RightBracket} : TokenSet{End};
  int depth = 1;
  for (std::size_t at = opener + 1; at < size(); ++at) {
    const TokenKind kind = synonymAt(at) == End ? End : (*this)[at].kind;
    if (bracket && kind == Semicolon)
      break;
    // In Pascal's style only `begin` and `case` have an `end`, in Tiny's also `then` and `do`.
    const bool opensTinyBody =
        !bracket && (kind == Do || kind == If) && (kind == If || (*this)[at + 1].kind != Begin);
    const bool pascalIf = !bracket && kind == Then && (*this)[at + 1].kind == Begin;
    depth += opening.contains(kind) + opensTinyBody - pascalIf - closing.contains(kind);
    if (depth == 0 && closing.contains(kind))
      return at;
  }
  return std::nullopt;
}

std::string Draft::found(std::size_t index) const {
  const Word &word = (*this)[index];
  const bool madeUpEnding = word.indent == leftOfAll && (word.kind == End || word.kind == Dot);
  return madeUpEnding ? describe(EndOfFile) : describeFound(word, unit.source);
}

bool Draft::isUnknownName(std::size_t index) const {
  const Word &word = (*this)[index];
  return word.kind == Identifier && !routineNames.contains(word.name) &&
         !variableNames.contains(word.name);
}

std::optional<TokenKind> Draft::synonymAt(std::size_t index) const {
  return isUnknownName(index) ? synonymOf(text(index)) : std::nullopt;
}

Range Draft::gapBefore(std::size_t index) const {
  const Offset place = index == 0 ? (*this)[0].range.begin : (*this)[index - 1].range.end;
  return {place, place};
}

} // namespace tiny::recovery
