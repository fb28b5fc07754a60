#include "lexer/literal.h"

#include "support/unicode.h"

#include <clocale>
#include <cmath>
#include <cstdlib>

namespace tiny {

std::optional<std::int64_t> integerValue(std::string_view spelling) {
  std::int64_t value = 0;
  for (const char digit : spelling)
    if (__builtin_mul_overflow(value, 10, &value) ||
        __builtin_add_overflow(value, digit - '0', &value))
      return std::nullopt;
  return value;
}

std::optional<double> realValue(std::string_view spelling) {
  // A host program may have chosen a locale with a decimal comma.
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  const double value = strtod_l(std::string(spelling).c_str(), nullptr, plain);
  return std::isinf(value) ? std::nullopt : std::optional(value);
}

std::string textValue(std::string_view spelling) {
  const char quote = spelling.front();
  // Mended text has curly quotes, which take several bytes.
  std::size_t close = spelling.size() - 1;
  while (isContinuationByte(spelling[close]))
    --close;
  std::string value;
  for (std::size_t at = firstCodePoint(spelling).size; at < close; ++at) {
    value += spelling[at];
    at += spelling[at] == quote && isAscii(quote);
  }
  return value;
}

} // namespace tiny
