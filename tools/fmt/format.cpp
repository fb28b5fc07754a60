// Formatting twice gives what formatting once does, because the only things taken from the old
// layout are blank lines and the line breaks beside comments, and wrapping adds neither.
#include "tools/fmt/format.h"

#include "lexer/lexer.h"
#include "parser/parse.h"
#include "support/edit.h"
#include "support/unicode.h"
#include "tools/fmt/lines.h"
#include "tools/fmt/page.h"
#include "tools/fmt/spacing.h"

#include <algorithm>

namespace tiny::fmt {
namespace {

constexpr std::size_t indentWidth = 2;
/// Deeper than a body, so that the rest of a long condition cannot be taken for one.
constexpr std::size_t hangWidth = 4;
/// However deep a line is nested, it gets this much room.
constexpr std::size_t leastRoom = 40;

class Formatter {
public:
  Formatter(const Source &source, std::span<const Token> tokens)
      : source_(source), tokens_(tokens) {}

  std::string format() {
    const std::vector<Line> lines = splitIntoLines(tokens_);
    for (std::size_t at = 0; at + 1 < lines.size(); ++at)
      writeLine(lines[at], lines[at + 1].first);
    writeCommentsAbove(lines.back());
    return page_.finish(lineEndOf(source_.text()));
  }

private:
  void writeLine(const Line &line, std::size_t end) {
    first_ = line.first;
    end_ = end;
    indent_ = line.depth * indentWidth;
    joints_ = jointsOf(tokens_.subspan(first_, end_ - first_));
    const bool joins = line.joins && fitsOnThisRow();
    if (!joins)
      page_.startRow(indent_, writeCommentsAbove(line));
    writeToken(first_, joins);
    for (std::size_t at = first_ + 1, wrap = nextWrap(at, 0); at < end_; ++at) {
      const bool commented = hasComments(at);
      if (at == wrap)
        page_.startRow(hangingIndent());
      writeToken(at, commented ? writeCommentsWithin(at) : jointBefore(at).spaced);
      if (at == wrap || commented)
        wrap = nextWrap(at + 1, commented ? 0 : jointBefore(at).strength);
    }
  }

  void writeToken(std::size_t at, bool spaced) {
    page_.addCode(textOf(at), spaced);
    if (openingBrackets.contains(tokens_[at].kind))
      bracketColumns_.push_back(page_.column());
    else if (closingBrackets.contains(tokens_[at].kind))
      bracketColumns_.pop_back();
  }

  // Long lines

  bool fitsOnThisRow() const {
    std::size_t column = page_.column() + 1;
    for (std::size_t at = first_; at < end_; ++at) {
      column += widthOf(at);
      if (column > margin() || hasComments(at))
        return false;
    }
    return true;
  }

  /// The token that must start a new row, or `end_` if all up to the next comment fit on this one.
  /// A joint weaker than the one `broken` last breaks too, or `b or c` would seem to belong
  /// together on the row after `a and`.
  std::size_t nextWrap(std::size_t from, unsigned broken) const {
    std::size_t best = end_, column = page_.column();
    unsigned weakest = Joint::lastResort;
    for (std::size_t at = from; at < end_ && !hasComments(at); ++at) {
      const unsigned strength = jointBefore(at).strength;
      if (strength < broken && broken != Joint::lastResort)
        return at;
      if (strength <= weakest) {
        weakest = strength;
        best = at;
      }
      column += widthOf(at);
      if (column > margin() && best != end_)
        return best;
    }
    return end_;
  }

  /// Under the start of what the open bracket holds if that leaves room, or under the first item.
  std::size_t hangingIndent() const {
    const auto leavesRoom = [&](std::size_t column) { return column + leastRoom <= margin(); };
    if (!bracketColumns_.empty() && leavesRoom(bracketColumns_.back()))
      return bracketColumns_.back();
    const bool isList =
        tokens_[first_].kind == TokenKind::Write || tokens_[first_].kind == TokenKind::Read;
    return indent_ + (isList ? widthOf(first_) + 1 : hangWidth);
  }

  std::size_t margin() const { return std::max(pageWidth, indent_ + leastRoom); }

  // Comments

  /// Returns whether a blank line goes between them and the line itself.
  bool writeCommentsAbove(const Line &line) {
    BlankLine blank = line.above;
    const auto wantsBlank = [&](Range space) {
      return blank == BlankLine::Always || (blank == BlankLine::AsWritten && breaksIn(space) > 1);
    };
    const Range gap = gapBefore(line.first);
    Offset done = gap.begin;
    for (const Range comment : commentsIn(source_, gap)) {
      if (done == 0 || breaksIn({done, comment.begin}) > 0) {
        page_.startRow(depthOf(comment, line) * indentWidth, wantsBlank({done, comment.begin}));
        blank = BlankLine::AsWritten;
      }
      writeComment(comment);
      done = comment.end;
    }
    return line.role != Role::Closer && wantsBlank({done, gap.end});
  }

  unsigned depthOf(Range comment, const Line &line) const {
    const bool inset = columnOf(comment.begin) > columnOf(tokens_[line.first].range.begin);
    return line.depth + (line.role == Role::Closer || (line.role == Role::Divider && inset));
  }

  /// In the middle of a line, they keep the breaks around them. Returns whether a space follows.
  bool writeCommentsWithin(std::size_t at) {
    const Range gap = gapBefore(at);
    Offset done = gap.begin;
    bool runsToLineEnd = false;
    for (const Range comment : commentsIn(source_, gap)) {
      if (breaksIn({done, comment.begin}) > 0)
        page_.startRow(hangingIndent());
      writeComment(comment);
      runsToLineEnd = source_.text(comment).starts_with("//");
      done = comment.end;
    }
    const bool spaced = !punctuation.contains(tokens_[at].kind);
    if (runsToLineEnd || (spaced && breaksIn({done, gap.end}) > 0))
      page_.startRow(hangingIndent());
    return spaced;
  }

  void writeComment(Range comment) {
    page_.addComment(source_.text(comment), columnOf(comment.begin));
  }

  // The old text

  Range gapBefore(std::size_t at) const {
    return {at == 0 ? 0 : tokens_[at - 1].range.end, tokens_[at].range.begin};
  }
  bool hasComments(std::size_t at) const { return !commentsIn(source_, gapBefore(at)).empty(); }
  std::size_t breaksIn(Range space) const {
    return source_.place(space.end).line - source_.place(space.begin).line;
  }
  std::size_t columnOf(Offset offset) const { return source_.place(offset).column - 1; }

  std::string_view textOf(std::size_t at) const {
    const Token &token = tokens_[at];
    return keywords.contains(token.kind) ? spelling(token.kind) : source_.text(token.range);
  }
  const Joint &jointBefore(std::size_t at) const { return joints_[at - first_]; }
  std::size_t widthOf(std::size_t at) const {
    return jointBefore(at).spaced + countCodePoints(textOf(at));
  }

  const Source &source_;
  std::span<const Token> tokens_;
  Page page_;
  // The line being written:
  std::size_t first_ = 0;
  std::size_t end_ = 0;
  std::size_t indent_ = 0;
  std::vector<Joint> joints_;
  std::vector<std::size_t> bracketColumns_;
};

} // namespace

std::string format(Unit &unit) {
  Diagnostics none;
  const std::vector<Token> tokens = tokenize(unit, unit.dialect, none);
  return Formatter(unit.source, tokens).format();
}

} // namespace tiny::fmt
