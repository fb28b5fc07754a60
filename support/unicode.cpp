#include "support/unicode.h"

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <span>

namespace tiny {
namespace {

struct Block {
  char32_t first, last;
};

// The C library's wcwidth depends on the locale, and our output must not.
constexpr Block wide[] = {{0x1100, 0x115F},   {0x2E80, 0x303E},   {0x3041, 0xA4CF},
                          {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},   {0xFE30, 0xFE6F},
                          {0xFF00, 0xFF60},   {0xFFE0, 0xFFE6},   {0x1F300, 0x1F64F},
                          {0x1F680, 0x1F6FF}, {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD}};
constexpr Block combining[] = {{0x300, 0x36F},   {0x483, 0x489},   {0x591, 0x5BD},
                               {0x64B, 0x65F},   {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF},
                               {0x20D0, 0x20FF}, {0x3099, 0x309A}, {0xFE00, 0xFE0F}};
constexpr Block invisible[] = {{0, 0x1F},        {0x7F, 0x9F},     {0xAD, 0xAD},
                               {0x200B, 0x200F}, {0x2028, 0x202E}, {0x2060, 0x2069},
                               {0xFEFF, 0xFEFF}};

bool within(std::span<const Block> blocks, char32_t c) {
  return std::ranges::any_of(blocks, [c](Block b) { return b.first <= c && c <= b.last; });
}

bool startsWithEightAscii(std::string_view text) {
  std::uint64_t bytes = 0;
  if (text.size() < sizeof bytes)
    return false;
  std::memcpy(&bytes, text.data(), sizeof bytes);
  return (bytes & 0x8080808080808080) == 0;
}

} // namespace

CodePoint firstCodePoint(std::string_view text) {
  constexpr CodePoint malformed{replacementCharacter, 1};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80)
    return {lead, 1};
  const unsigned size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC0 || lead > 0xF4 || text.size() < size)
    return malformed;
  char32_t value = lead & (0x7F >> size);
  for (const char byte : text.substr(1, size - 1)) {
    if (!isContinuationByte(byte))
      return malformed;
    value = value << 6 | (byte & 0x3F);
  }
  constexpr char32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
  if (value < smallest[size] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
    return malformed;
  return {value, size};
}

void appendUtf8(std::string &text, char32_t codePoint) {
  const int following = (codePoint >= 0x80) + (codePoint >= 0x800) + (codePoint >= 0x10000);
  constexpr char32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead[following] | codePoint >> 6 * following);
  for (int shift = 6 * (following - 1); shift >= 0; shift -= 6)
    text += static_cast<char>(0x80 | (codePoint >> shift & 0x3F));
}

bool isUtf8(std::string_view text) {
  while (!text.empty()) {
    if (startsWithEightAscii(text)) {
      text.remove_prefix(8);
      continue;
    }
    const CodePoint c = firstCodePoint(text);
    if (!c.valid())
      return false;
    text.remove_prefix(c.size);
  }
  return true;
}

std::size_t countCodePoints(std::string_view text) {
  return text.size() - std::ranges::count_if(text, isContinuationByte);
}

std::string_view leadingBlanks(std::string_view text) {
  std::string_view rest = text;
  while (!rest.empty() && isBlank(firstCodePoint(rest).value))
    rest.remove_prefix(firstCodePoint(rest).size);
  return text.substr(0, text.size() - rest.size());
}

std::string_view trailingBlanks(std::string_view text) {
  std::size_t start = text.size();
  for (std::size_t at = start; at-- > 0;) {
    if (isContinuationByte(text[at]))
      continue;
    if (!isBlank(firstCodePoint(text.substr(at)).value))
      break;
    start = at;
  }
  return text.substr(start);
}

std::size_t displayWidth(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const CodePoint c = firstCodePoint(text);
    width += c.value < 0x300 ? 1 : within(combining, c.value) ? 0 : within(wide, c.value) ? 2 : 1;
    text.remove_prefix(c.size);
  }
  return width;
}

std::string codePointName(char32_t codePoint) {
  char name[16];
  std::snprintf(name, sizeof name, "U+%04X", static_cast<unsigned>(codePoint));
  return name;
}

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const CodePoint c = firstCodePoint(text);
    if (within(invisible, c.value))
      shown += "<" + codePointName(c.value) + ">";
    else
      appendUtf8(shown, c.value);
    text.remove_prefix(c.size);
  }
  return shown;
}

} // namespace tiny
