#include "tools/fmt/page.h"

#include "support/source.h"
#include "support/unicode.h"

#include <algorithm>
#include <span>

namespace tiny::fmt {

/// Without the blanks at their ends.
static std::vector<std::string> linesOf(std::string_view comment) {
  const Source source("", std::string(comment));
  std::vector<std::string> lines;
  for (std::uint32_t number = 1; number <= source.lineCount(); ++number) {
    const std::string_view line = source.text(source.line(number));
    lines.emplace_back(line.substr(0, line.find_last_not_of(" \t") + 1));
  }
  return lines;
}

void Page::startRow(std::size_t indent, bool blankAbove) {
  if (blankAbove && !rows_.empty())
    rows_.emplace_back();
  rows_.push_back({indent, indent});
}

void Page::append(std::string_view text, bool spaced) {
  Row &row = rows_.back();
  const std::size_t spaces = spaced && !row.text.empty();
  row.text.append(spaces, ' ').append(text);
  row.width += spaces + countCodePoints(text);
}

void Page::addCode(std::string_view code, bool spaced) {
  append(code, spaced);
  rows_.back().codeBytes = rows_.back().text.size();
  rows_.back().codeWidth = column();
}

void Page::addComment(std::string_view comment, std::size_t oldColumn) {
  const std::vector<std::string> lines = linesOf(comment);
  append(lines.front(), true);
  const std::size_t newColumn = column() - countCodePoints(lines.front());
  const auto others = std::span(lines).subspan(1);
  const bool moves = newColumn != oldColumn && std::ranges::all_of(others, [&](const auto &line) {
                       return line.find_first_not_of(" \t") >= oldColumn;
                     });
  for (const std::string &line : others) {
    rows_.back().codeBytes = 0; // lining up its first line would leave the others behind
    const bool shifted = moves && !line.empty();
    startRow(shifted ? newColumn : 0);
    append(line.substr(shifted ? oldColumn : 0), false);
  }
}

void Page::alignComments(std::size_t from, std::size_t to) {
  const std::span<Row> rows = std::span(rows_).subspan(from, to - from);
  const std::size_t widest = std::ranges::max_element(rows, {}, &Row::codeWidth)->codeWidth;
  const auto fits = [&](const Row &row) { return row.width + widest - row.codeWidth <= pageWidth; };
  if (std::ranges::all_of(rows, fits))
    for (Row &row : rows)
      row.text.insert(row.codeBytes, widest - row.codeWidth, ' ');
}

std::string Page::finish(std::string_view lineEnd) {
  for (std::size_t from = 0, to = 0; from < rows_.size(); from = std::max(to, from + 1)) {
    for (to = from; to < rows_.size() && rows_[to].endsInComment();)
      ++to;
    if (to > from)
      alignComments(from, to);
  }
  std::string text;
  for (const Row &row : rows_)
    text.append(row.indent, ' ').append(row.text).append(lineEnd);
  return text;
}

} // namespace tiny::fmt
