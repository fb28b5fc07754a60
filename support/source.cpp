#include "support/source.h"

#include "support/unicode.h"

#include <algorithm>

namespace tiny {

constexpr Offset blockSize = 64;

void Source::buildIndex() const {
  if (!lineStarts_.empty())
    return;
  lineStarts_.push_back(0);
  std::uint32_t codePoints = 0;
  for (Offset at = 0; at <= text_.size(); ++at) {
    if (at % blockSize == 0)
      codePointsBeforeBlock_.push_back(codePoints);
    codePoints += !isContinuationByte(text_[at]);
    if (text_[at] == '\n' || (text_[at] == '\r' && text_[at + 1] != '\n'))
      lineStarts_.push_back(at + 1);
  }
}

std::uint32_t Source::codePointsBefore(Offset offset) const {
  return codePointsBeforeBlock_[offset / blockSize] +
         countCodePoints(text({offset - offset % blockSize, offset}));
}

Place Source::place(Offset offset) const {
  buildIndex();
  offset = std::min<Offset>(offset, text_.size());
  const auto next = std::ranges::upper_bound(lineStarts_, offset);
  return {static_cast<std::uint32_t>(next - lineStarts_.begin()),
          codePointsBefore(offset) - codePointsBefore(next[-1]) + 1};
}

Range Source::line(std::uint32_t number) const {
  const Offset next = number < lineCount() ? lineStarts_[number] : text_.size();
  Range range{lineStarts_[number - 1], next};
  while (range.size() > 0 && (text_[range.end - 1] == '\n' || text_[range.end - 1] == '\r'))
    --range.end;
  return range;
}

std::uint32_t Source::lineCount() const {
  buildIndex();
  return lineStarts_.size();
}

} // namespace tiny
