// The formatted text as it grows, row by row.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tiny::fmt {

constexpr std::size_t pageWidth = 100;

class Page {
public:
  /// Counts code points from 0.
  std::size_t column() const { return rows_.empty() ? 0 : rows_.back().width; }

  void startRow(std::size_t indent, bool blankAbove = false);
  void addCode(std::string_view code, bool spaced);
  /// If the comment has several lines, they all move as far as the first does from `oldColumn`.
  void addComment(std::string_view comment, std::size_t oldColumn);

  /// The text, with the comments at the ends of neighbouring rows lined up.
  std::string finish(std::string_view lineEnd);

private:
  struct Row {
    std::size_t indent = 0;
    std::size_t width = 0;
    std::string text;
    std::size_t codeBytes = 0; ///< of the text, up to the end of its last token
    std::size_t codeWidth = 0;

    bool endsInComment() const { return codeBytes > 0 && codeBytes < text.size(); }
  };

  void append(std::string_view text, bool spaced);
  void alignComments(std::size_t from, std::size_t to);

  std::vector<Row> rows_;
};

} // namespace tiny::fmt
