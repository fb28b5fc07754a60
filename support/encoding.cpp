#include "support/encoding.h"

#include "support/unicode.h"

#include <algorithm>
#include <cstdint>
#include <iconv.h>

namespace tiny {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view windows1252 = "Windows-1252";

struct Form {
  std::string_view name, mark;
  std::size_t unitSize;
};

// UTF-32LE comes before UTF-16LE, whose mark begins its own.
constexpr Form markedForms[] = {{"UTF-8", "\xEF\xBB\xBF", 1},
                                {"UTF-32LE", "\xFF\xFE\0\0"sv, 4},
                                {"UTF-32BE", "\0\0\xFE\xFF"sv, 4},
                                {"UTF-16LE", "\xFF\xFE", 2},
                                {"UTF-16BE", "\xFE\xFF", 2}};

/// Without a mark, UTF-16 shows in its ASCII characters, whose high byte is zero.
Form detectForm(std::string_view bytes) {
  for (const Form &form : markedForms)
    if (bytes.starts_with(form.mark))
      return form;
  bytes = bytes.substr(0, std::min<std::size_t>(bytes.find_last_not_of('\0') + 1, 4096));
  std::size_t zeros[2] = {};
  for (std::size_t at = 0; at < bytes.size(); ++at)
    zeros[at % 2] += bytes[at] == '\0';
  const std::size_t most = std::max(zeros[0], zeros[1]), least = std::min(zeros[0], zeros[1]);
  if (most > bytes.size() / 16 && most > 4 * least && (most > 1 || bytes.size() <= 4))
    return {most == zeros[1] ? "UTF-16LE" : "UTF-16BE", "", 2};
  return {"UTF-8", "", 1};
}

std::optional<std::string> convert(std::string_view text, const std::string &from,
                                   const std::string &to) {
  const iconv_t converter = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    return std::nullopt;
  std::string result(4 * text.size(), '\0');
  char *in = const_cast<char *>(text.data()), *out = result.data();
  std::size_t inLeft = text.size(), outLeft = result.size();
  const bool exact = iconv(converter, &in, &inLeft, &out, &outLeft) == 0;
  iconv_close(converter);
  result.resize(result.size() - outLeft);
  return exact ? std::optional(std::move(result)) : std::nullopt;
}

// Windows-1252 is the last resort, so it must take every byte; iconv refuses five. These are the
// characters of bytes 0x80 to 0x9F, and every other byte is its own code point.
constexpr std::u32string_view windowsExtras = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

std::string fromWindows1252(std::string_view bytes) {
  std::string text;
  for (const unsigned char byte : bytes)
    appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? windowsExtras[byte - 0x80] : byte);
  return text;
}

std::optional<std::string> toWindows1252(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    const CodePoint c = firstCodePoint(text);
    text.remove_prefix(c.size);
    if (const std::size_t extra = windowsExtras.find(c.value); extra != std::string_view::npos)
      bytes += static_cast<char>(0x80 + extra);
    else if (c.value <= 0xFF)
      bytes += static_cast<char>(c.value);
    else
      return std::nullopt;
  }
  return bytes;
}

/// The bytes between the mark and the padding.
std::string_view content(std::string_view bytes, const Form &form) {
  bytes.remove_prefix(form.mark.size());
  const auto isPadding = [](std::string_view unit) {
    return unit.find_first_not_of("\0\x1A"sv) == std::string_view::npos;
  };
  while (!bytes.empty()) {
    const std::size_t last = (bytes.size() - 1) % form.unitSize + 1;
    if (!isPadding(bytes.substr(bytes.size() - last)))
      break;
    bytes.remove_suffix(last);
  }
  return bytes;
}

} // namespace

std::optional<std::string> describeNonText(std::string_view bytes) {
  constexpr std::pair<std::string_view, std::string_view> signatures[] = {
      {"PK\x03\x04", "a word processor's document or a zip archive"},
      {"\xD0\xCF\x11\xE0", "a word processor's document"},
      {"{\\rtf", "a word processor's document (RTF)"},
      {"%PDF-", "a PDF document"},
      {"\177ELF", "a binary file (a compiled program)"},
      {"\x89PNG", "a binary file (a picture)"},
      {"\xFF\xD8\xFF", "a binary file (a picture)"}};
  for (const auto &[signature, description] : signatures)
    if (bytes.starts_with(signature))
      return std::string(description);

  const Form form = detectForm(bytes);
  std::string_view text = content(bytes, form);
  std::optional<std::string> converted;
  if (form.unitSize > 1) {
    converted = convert(text, std::string(form.name), "UTF-8");
    if (!converted)
      return form.mark.empty() ? "a binary file" : "damaged " + std::string(form.name);
    text = *converted;
  }
  // A few control characters are slips in a text, and the lexer points at each.
  text = text.substr(0, 4096);
  const std::size_t controls = std::ranges::count_if(
      text, [](unsigned char c) { return c < '\t' || (c > '\r' && c < ' '); });
  if (controls > 3 && controls > text.size() / 20)
    return "a binary file";
  return std::nullopt;
}

Reading decode(std::string bytes) {
  const Form form = detectForm(bytes);
  const std::string_view text = content(bytes, form);
  Encoding encoding{std::string(form.name), std::string(form.mark),
                    bytes.substr(form.mark.size() + text.size())};
  if (form.unitSize > 1) {
    if (std::optional<std::string> converted = convert(text, encoding.name, "UTF-8"))
      return {std::move(*converted), encoding};
  } else if (isUtf8(text)) {
    bytes.erase(0, form.mark.size()).resize(text.size());
    return {std::move(bytes), encoding};
  }
  encoding.name = windows1252;
  encoding.guessed = true;
  return {fromWindows1252(text), encoding};
}

std::vector<Reading> otherReadings(const Reading &guess) {
  std::vector<Reading> readings;
  if (!guess.encoding.guessed)
    return readings;
  const std::string bytes = toWindows1252(guess.text).value_or("");
  for (const char *name : {"GB18030", "CP932", "BIG5", "CP949"}) {
    std::optional<std::string> text = convert(bytes, name, "UTF-8");
    if (!text)
      continue;
    readings.push_back({std::move(*text), guess.encoding});
    readings.back().encoding.name = name;
  }
  return readings;
}

std::optional<std::string> encode(std::string_view text, const Encoding &encoding) {
  const std::optional<std::string> bytes =
      encoding.name == windows1252 ? toWindows1252(text) : convert(text, "UTF-8", encoding.name);
  return bytes ? std::optional(encoding.mark + *bytes + encoding.padding) : std::nullopt;
}

} // namespace tiny
