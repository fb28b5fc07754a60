// Making and applying the edits of fixes.
#pragma once

#include "support/diagnostic.h"

#include <string>

namespace tiny {

/// Replaces `range` by `text`, with a space wherever it would otherwise join the word beside it.
Edit replaceApart(const Source &source, Range range, std::string text);

/// Deletes `range` with the blanks before it, or its whole line if nothing else stands there.
Edit erase(const Source &source, Range range);

/// "\n", "\r\n" or "\r": whichever ends the first line.
std::string_view lineEndOf(std::string_view text);
/// An edit's text with `lineEnd` for each "\n". A "\r\n" was copied from the source, and stays.
std::string withLineEnds(std::string_view text, std::string_view lineEnd);

/// The blanks that begin the line that `offset` is on.
std::string_view indentationAt(const Source &source, Offset offset);

struct FixedText {
  std::string text;
  std::vector<const Diagnostic *> mended;
};

/// Applies every sure fix, in the source's own line ends. One that overlaps an earlier fix is left
/// out whole.
FixedText applySureFixes(const Source &source, const Diagnostics &diagnostics);

} // namespace tiny
