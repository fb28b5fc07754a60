// A document for pdfLaTeX. Its body needs only the packages that the preamble names.
#include "support/text.h"
#include "support/unicode.h"
#include "tools/grammar/document.h"

#include <algorithm>

namespace tiny::grammar::tool {

constexpr std::pair<char32_t, std::string_view> commands[] = {{'\\', "\\textbackslash{}"},
                                                              {'^', "\\textasciicircum{}"},
                                                              {'~', "\\textasciitilde{}"},
                                                              {'<', "\\textless{}"},
                                                              {'>', "\\textgreater{}"},
                                                              {'|', "\\textbar{}"},
                                                              {'"', "\\textquotedbl{}"},
                                                              {'\'', "\\textquotesingle{}"},
                                                              {'`', "\\textasciigrave{}"},
                                                              {U'ε', "$\\varepsilon$"},
                                                              {U'→', "$\\rightarrow$"},
                                                              {U'⇒', "$\\Rightarrow$"},
                                                              {U'•', "$\\bullet$"},
                                                              {U'…', "\\ldots{}"},
                                                              {U'∈', "$\\in$"},
                                                              {U'ϵ', "$\\epsilon$"},
                                                              {U'λ', "$\\lambda$"},
                                                              {U'α', "$\\alpha$"},
                                                              {U'β', "$\\beta$"},
                                                              {U'γ', "$\\gamma$"},
                                                              {U'δ', "$\\delta$"},
                                                              {U'∧', "$\\wedge$"},
                                                              {U'∨', "$\\vee$"},
                                                              {U'≤', "$\\leq$"},
                                                              {U'≥', "$\\geq$"},
                                                              {U'≠', "$\\neq$"},
                                                              {U'−', "$-$"},
                                                              {U'↑', "$\\uparrow$"},
                                                              {U'├', "\\textbar{}"},
                                                              {U'│', "\\textbar{}"},
                                                              {U'└', "\\textasciigrave{}"},
                                                              {U'─', "{-}"}};

static std::string escape(char32_t c) {
  const auto *command =
      std::ranges::find(commands, c, &std::pair<char32_t, std::string_view>::first);
  if (command != std::end(commands))
    return std::string(command->second);
  if (c > 0xFF) // pdfLaTeX stops at a character that it has no glyph for
    return concat("{[", codePointName(c), "]}");
  std::string text;
  appendUtf8(text, c);
  if (text.find_first_of("#$%&_{}") != std::string::npos)
    return '\\' + text;
  // After `\\` or `\item`, `[` and `*` are arguments, and `--` is a dash.
  return text.find_first_of("[]*-") != std::string::npos ? concat('{', text, '}') : text;
}

static std::string escape(std::string_view text, std::string_view space = " ") {
  std::string escaped;
  while (!text.empty()) {
    const CodePoint c = firstCodePoint(text);
    text.remove_prefix(c.size);
    escaped += c.value == ' ' ? std::string(space) : escape(c.value);
  }
  return escaped;
}

/// Long cells wrap in paragraph columns, which share the width of the page.
static std::string columnsOf(const std::vector<Lines> &rows) {
  constexpr std::size_t longCell = 32;
  std::vector<bool> wraps(rows[0].size());
  for (const Lines &row : rows)
    for (std::size_t column = 0; column < row.size(); ++column)
      wraps[column] = wraps[column] || displayWidth(row[column]) > longCell;
  const std::size_t percent =
      std::max<std::size_t>(10, 70 / std::max<std::size_t>(1, std::ranges::count(wraps, true)));
  std::string columns = "|";
  for (const bool wrap : wraps)
    columns += wrap ? concat("p{0.", percent, "\\linewidth}|") : "l|";
  return columns;
}

static std::string tableText(const std::vector<Lines> &rows) {
  std::string text = concat("\\begin{longtable}[l]{", columnsOf(rows), "}\n\\hline\n");
  for (const Lines &row : rows) {
    Lines cells;
    for (const std::string &cell : row)
      cells.push_back(escape(cell));
    text += concat(join(cells, " & "),
                   &row == &rows.front() ? " \\\\ \\hline\n\\endhead\n" : " \\\\\n");
  }
  return text + "\\hline\n\\end{longtable}\n";
}

static std::string blockText(const Block &block) {
  std::string lines;
  for (const std::string &line : block.lines)
    lines += block.kind == Block::Code ? concat("\\mbox{", escape(line, "~"), "}\\par\n")
                                       : concat("\\item ", escape(line), '\n');
  switch (block.kind) {
  case Block::Heading: return concat("\\subsection*{", escape(block.text), "}\n");
  case Block::Table: return tableText(block.rows);
  case Block::Code: return concat("{\\ttfamily\\setlength{\\parskip}{0pt}\n", lines, "}\n");
  default:
    return concat(escape(block.text), '\n',
                  lines.empty() ? "" : "\\begin{itemize}\n" + lines + "\\end{itemize}\n");
  }
}

std::string renderLatex(const Document &document) {
  std::string text = concat(R"(\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage[margin=2cm]{geometry}
\usepackage{longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\begin{document}
\section*{)",
                            escape(document.title), "}\n");
  for (const Block &block : document.blocks)
    text += '\n' + blockText(block);
  return text + "\\end{document}\n";
}

} // namespace tiny::grammar::tool
