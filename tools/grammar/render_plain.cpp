// A document as aligned text.
#include "support/unicode.h"
#include "tools/grammar/document.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace tiny::grammar::tool {

constexpr std::size_t pageWidth = 120, narrowestWrapped = 36, spacing = 2;

/// Breaks the text at spaces. A word wider than `width` overflows.
static Lines wrap(std::string_view text, std::size_t width) {
  if (displayWidth(text) <= width)
    return {std::string(text)};
  Lines lines(1);
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    const std::size_t closer = text == "}" ? 2 : 0; // a set's brace stays with its last member
    if (!lines.back().empty() && word != "}" &&
        displayWidth(lines.back()) + 1 + displayWidth(word) + closer > width)
      lines.emplace_back(" ");
    lines.back().append(lines.back().empty() ? "" : " ").append(word);
  }
  return lines;
}

/// The widest columns give way until the table fits the page, or all are narrow.
static std::vector<std::size_t> columnWidths(const std::vector<Lines> &rows) {
  std::vector<std::size_t> widths(rows[0].size());
  for (const Lines &row : rows)
    for (std::size_t column = 0; column < row.size(); ++column)
      widths[column] = std::clamp(displayWidth(row[column]), widths[column], pageWidth);
  while (std::accumulate(widths.begin(), widths.end(), spacing * widths.size()) > pageWidth &&
         std::ranges::max(widths) > narrowestWrapped)
    --*std::ranges::max_element(widths);
  return widths;
}

static std::string rowText(const Lines &row, const std::vector<std::size_t> &widths) {
  std::vector<Lines> cells;
  for (std::size_t column = 0; column < row.size(); ++column)
    cells.push_back(wrap(row[column], widths[column]));
  std::string text;
  for (std::size_t line = 0; line < std::ranges::max_element(cells, {}, &Lines::size)->size();
       ++line) {
    std::size_t padding = spacing; // held back, so that no line ends with spaces
    for (std::size_t column = 0; column < cells.size(); ++column) {
      const std::string_view part =
          line < cells[column].size() ? std::string_view(cells[column][line]) : "";
      if (!part.empty())
        text.append(std::exchange(padding, 0), ' ').append(part);
      padding += spacing + widths[column] - std::min(widths[column], displayWidth(part));
    }
    text += '\n';
  }
  return text;
}

static std::string tableText(const std::vector<Lines> &rows) {
  const std::vector<std::size_t> widths = columnWidths(rows);
  Lines rules;
  for (const std::size_t width : widths)
    rules.emplace_back(width, '-');
  std::string text = rowText(rows[0], widths) + rowText(rules, widths);
  for (std::size_t row = 1; row < rows.size(); ++row)
    text += rowText(rows[row], widths);
  return text;
}

std::string renderPlain(const Document &document) {
  std::string text;
  for (const Block &block : document.blocks) {
    if (!text.empty() && (&block - 1)->kind != Block::Heading)
      text += '\n';
    if (block.kind == Block::Table)
      text += tableText(block.rows);
    else if (block.kind == Block::Heading)
      text += block.text + '\n' + std::string(displayWidth(block.text), '=') + '\n';
    else if (block.kind != Block::Code)
      text += block.text + '\n';
    for (const std::string &line : block.lines)
      text += "  " + line + '\n';
  }
  return text;
}

} // namespace tiny::grammar::tool
