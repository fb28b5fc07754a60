// UTF-8, and how text looks on a terminal.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace tiny {

constexpr char32_t replacementCharacter = 0xFFFD;

struct CodePoint {
  char32_t value;
  unsigned size; ///< in bytes

  bool valid() const { return value != replacementCharacter || size == 3; }
};

constexpr bool isAscii(char byte) { return (byte & 0x80) == 0; }
constexpr bool isContinuationByte(char byte) { return (byte & 0xC0) == 0x80; }

/// The first code point of a non-empty text. A malformed byte reads as U+FFFD of size 1.
CodePoint firstCodePoint(std::string_view text);
void appendUtf8(std::string &text, char32_t codePoint);
bool isUtf8(std::string_view text);
std::size_t countCodePoints(std::string_view text);

/// A space that takes room. Text copied from a web page or a slide brings no-break and other
/// typographic ones with it.
constexpr bool isBlank(char32_t c) {
  return c == ' ' || c == '\t' || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F ||
         c == 0x205F || c == 0x3000;
}
/// Anything but a line end that only separates tokens.
constexpr bool isSpace(char32_t c) {
  return isBlank(c) || c == '\f' || c == '\v' || c == 0x200B || c == 0xFEFF;
}
std::string_view leadingBlanks(std::string_view text);
std::string_view trailingBlanks(std::string_view text);

/// How many terminal cells the text takes: two for a wide character, none for a combining one.
std::size_t displayWidth(std::string_view text);
/// "U+00E9"
std::string codePointName(char32_t codePoint);
/// The text with control and invisible characters spelt out, so that it is safe to show.
std::string printable(std::string_view text);

} // namespace tiny
