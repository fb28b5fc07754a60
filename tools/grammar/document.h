// What a command has to say, apart from how it is formatted. All text in it is plain.
#pragma once

#include "tools/grammar/options.h"

namespace tiny::grammar::tool {

using Lines = std::vector<std::string>;

struct Block {
  enum Kind {
    Heading,
    Paragraph,
    List,    ///< `text`, with `lines` as items under it
    Code,    ///< `lines`, whose spaces matter
    Table,   ///< `rows`, of which the first is the header
    Picture, ///< `text` is SVG, which only HTML shows
  } kind;
  std::string text;
  Lines lines;
  std::vector<Lines> rows;
  std::vector<std::pair<std::size_t, std::size_t>> alarms; ///< the row and column of conflicts
};

struct Document {
  std::string title;
  std::vector<Block> blocks;

  void heading(std::string text) { blocks.push_back({Block::Heading, std::move(text)}); }
  void paragraph(std::string text) { blocks.push_back({Block::Paragraph, std::move(text)}); }
  void list(std::string lead, Lines items) {
    blocks.push_back({Block::List, std::move(lead), std::move(items)});
  }
  void code(Lines lines) { blocks.push_back({Block::Code, "", std::move(lines)}); }
  void picture(std::string svg) { blocks.push_back({Block::Picture, std::move(svg)}); }
  /// The result takes the rows, and is valid until the next block is added.
  Block &table(Lines header) {
    return blocks.emplace_back(Block{Block::Table, "", {}, {std::move(header)}});
  }
};

std::string renderPlain(const Document &document);
std::string renderMarkdown(const Document &document);
std::string renderLatex(const Document &document);
std::string renderHtml(const Document &document);

/// For the four formats above.
inline std::string render(const Document &document, Format format) {
  switch (format) {
  case Format::Markdown: return renderMarkdown(document);
  case Format::Latex: return renderLatex(document);
  case Format::Html: return renderHtml(document);
  default: return renderPlain(document);
  }
}

} // namespace tiny::grammar::tool
