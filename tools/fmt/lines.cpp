// A second, much coarser descent. It reads tokens because the tree has no place for `else`, `;` or
// `var`, and it can skip most of them because they are known to be correct.
#include "tools/fmt/lines.h"

#include "parser/tables.h"

namespace tiny::fmt {
namespace {

using enum TokenKind;
using enum BlankLine;

class Splitter {
public:
  explicit Splitter(std::span<const Token> tokens) : tokens_(tokens) {}

  std::vector<Line> unit() {
    if (at(Program)) {
      startLine(0);
      skipPast(Semicolon);
    }
    if (at(first::block)) {
      block(0, 0);
      skipPast(Dot);
    } else {
      if (at(Semicolon)) // there is no line yet for it to stay on
        startLine(0);
      statements(0);
    }
    startLine(0);
    return std::move(lines_);
  }

private:
  void block(unsigned depth, unsigned routineDepth) {
    while (at(first::declaration))
      at(first::routine) ? routine(routineDepth) : section(depth);
    startLine(depth);
    skipPast(Begin);
    statements(depth + 1);
    close(depth);
  }

  void section(unsigned depth) {
    startLine(depth);
    ++next_;
    const std::size_t firstEntry = lines_.size();
    for (blank_ = Never; at(Identifier); skipPast(Semicolon))
      entry(depth + 1);
    joinIfAlone(firstEntry);
  }

  /// A declaration, a heading or a field, up to the ';' or 'end' after it.
  void entry(unsigned depth) {
    startLine(depth);
    for (unsigned open = 0; open > 0 || !at({Semicolon, End});) {
      open += at(LeftParen) - at(RightParen);
      if (at(Record) && open == 0)
        record(depth);
      else
        ++next_;
    }
  }

  void record(unsigned depth) {
    skipPast(Record);
    for (blank_ = Never; moreBefore({End});)
      entry(depth + 1);
    close(depth);
  }

  /// Blank lines set a routine apart, except that external ones may stand in a row.
  void routine(unsigned depth) {
    const bool followsExternal = next_ >= 2 && tokens_[next_ - 2].kind == External;
    const std::size_t heading = lines_.size();
    if (blank_ != Never)
      blank_ = Always;
    entry(depth);
    skipPast(Semicolon);
    blank_ = Never;
    if (at(External)) {
      if (followsExternal)
        lines_[heading].above = AsWritten;
      startLine(depth + 1);
      lines_.back().joins = true;
    } else {
      block(depth, depth + 1);
    }
    skipPast(Semicolon);
    blank_ = Always;
  }

  void statements(unsigned depth) {
    for (blank_ = Never; moreBefore(follow::statements);)
      statement(depth);
  }

  void statement(unsigned depth) {
    startLine(depth);
    switch (tokens_[next_].kind) {
    case If:
      for (body(Then, depth); at(Elsif); body(Then, depth))
        startLine(depth, Role::Divider);
      return otherwise(depth);
    case Case:
      skipPast(Of);
      for (blank_ = Never; !at({Else, End});)
        arm(depth);
      return otherwise(depth);
    case While:
    case For: body(Do, depth); return close(depth);
    case Repeat:
      body(Repeat, depth);
      close(depth);
      return skipTo(follow::statement);
    default: return skipTo(follow::statement);
    }
  }

  void body(TokenKind opener, unsigned depth) {
    skipPast(opener);
    statements(depth + 1);
  }

  /// Labels line up, whether or not the first has a '|' before it.
  void arm(unsigned depth) {
    at(Bar) ? startLine(depth, Role::Divider) : startLine(depth + 1);
    const std::size_t firstStatement = lines_.size();
    body(Colon, depth + 1);
    joinIfAlone(firstStatement);
  }

  void otherwise(unsigned depth) {
    if (at(Else)) {
      startLine(depth, Role::Divider);
      body(Else, depth);
    }
    close(depth);
  }

  void close(unsigned depth) {
    startLine(depth, Role::Closer);
    ++next_;
  }

  void startLine(unsigned depth, Role role = Role::Item) {
    lines_.push_back({next_, depth, blank_, role});
    blank_ = AsWritten;
  }

  void joinIfAlone(std::size_t line) {
    if (lines_.size() == line + 1)
      lines_.back().joins = true;
  }

  /// Leaves any ';' on the line before.
  bool moreBefore(TokenSet closers) {
    while (at(Semicolon))
      ++next_;
    return !at(closers);
  }

  bool at(TokenKind kind) const { return tokens_[next_].kind == kind; }
  bool at(TokenSet kinds) const { return kinds.contains(tokens_[next_].kind); }
  void skipTo(TokenSet kinds) {
    while (!at(kinds))
      ++next_;
  }
  void skipPast(TokenKind kind) {
    skipTo({kind});
    ++next_;
  }

  std::span<const Token> tokens_;
  std::size_t next_ = 0;
  BlankLine blank_ = Never; ///< above the next line
  std::vector<Line> lines_;
};

} // namespace

std::vector<Line> splitIntoLines(std::span<const Token> tokens) { return Splitter(tokens).unit(); }

} // namespace tiny::fmt
