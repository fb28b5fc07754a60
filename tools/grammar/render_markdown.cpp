#include "support/text.h"
#include "tools/grammar/document.h"

namespace tiny::grammar::tool {

static std::string escape(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (std::string_view("\\`*_[]|#$~").find(c) != std::string_view::npos)
      escaped += '\\';
    escaped += c == '<' || c == '>' || c == '&' ? escapeXml({&c, 1}) : toText(c);
  }
  return escaped;
}

/// At the start of a line, `- x` and `1. x` would begin a list.
static std::string escapeLine(std::string_view text) {
  std::string line = escape(text);
  const std::size_t mark = line.find_first_not_of("0123456789");
  if (mark != std::string::npos &&
      std::string_view(mark == 0 ? "+-=" : ".)").find(line[mark]) != std::string_view::npos)
    line.insert(mark, 1, '\\');
  return line;
}

static std::string tableText(const std::vector<Lines> &rows) {
  std::string text;
  for (const Lines &row : rows) {
    for (const std::string &cell : row)
      text += concat("| ", escape(cell), ' ');
    text += "|\n";
    if (&row == &rows.front())
      text += concat('|', join(Lines(row.size(), "---"), "|"), "|\n");
  }
  return text;
}

static std::string blockText(const Block &block) {
  if (block.kind == Block::Table)
    return tableText(block.rows);
  if (block.kind == Block::Code) {
    const std::string code = join(block.lines, "\n");
    std::string fence = "```";
    while (code.find(fence) != std::string::npos)
      fence += '`';
    return concat(fence, "text\n", code, '\n', fence, '\n');
  }
  std::string text =
      concat(block.kind == Block::Heading ? "## " : "", escapeLine(block.text), '\n');
  for (const std::string &line : block.lines)
    text += concat(&line == &block.lines.front() ? "\n" : "", "- ", escapeLine(line), '\n');
  return text;
}

std::string renderMarkdown(const Document &document) {
  std::string text = concat("# ", escape(document.title), '\n');
  for (const Block &block : document.blocks)
    text += '\n' + blockText(block);
  return text;
}

} // namespace tiny::grammar::tool
