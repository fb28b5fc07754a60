// Reals to text and back. Everyday numbers take an exact short cut; the rest go to the C library.
#include "runtime/internal.h"

#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const double powers_of_ten[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8, 1e9,
                                       1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18};
enum { MOST_DIGITS = 18 };

/// A host may have chosen a locale with a decimal comma. Returns the locale to go back to.
static locale_t use_plain_locale(void) { return uselocale(newlocale(LC_ALL_MASK, "C", NULL)); }

static size_t print(char *text, const char *format, int digits, double value) {
  const locale_t hosts = use_plain_locale();
  const int size = snprintf(text, NUMBER_SIZE, format, digits, value);
  freelocale(uselocale(hosts));
  return size;
}

/// |value| * 10^digits, rounded exactly as printf would; or -1 if that takes more than 128 bits.
static int64_t scale(double value, int digits) {
  uint64_t bits = 0;
  memcpy(&bits, &value, sizeof bits);
  const int shift = 1075 - (int)(bits >> 52 & 0x7FF); // |value| = mantissa / 2^shift
  if (value == 0)
    return 0;
  if (digits > MOST_DIGITS || shift <= 0 || shift >= 128)
    return -1;
  const uint64_t mantissa = (bits & ((1ULL << 52) - 1)) | 1ULL << 52;
  const __uint128_t product = (__uint128_t)mantissa * (uint64_t)powers_of_ten[digits];
  const __uint128_t whole = product >> shift, rest = product - (whole << shift);
  const __uint128_t half = (__uint128_t)1 << (shift - 1);
  if (whole >= INT64_MAX)
    return -1;
  return (int64_t)whole + (rest > half || (rest == half && (whole & 1)));
}

size_t format_fixed(char *text, double value, int digits) {
  int64_t scaled = scale(value, digits);
  if (scaled < 0)
    return print(text, "%.*f", digits, value);
  char backwards[NUMBER_SIZE];
  size_t size = 0;
  for (int written = 0; written <= digits || scaled > 0; ++written, scaled /= 10) {
    if (written == digits && digits > 0)
      backwards[size++] = '.';
    backwards[size++] = (char)('0' + scaled % 10);
  }
  if (signbit(value))
    backwards[size++] = '-';
  for (size_t at = 0; at < size; ++at)
    text[at] = backwards[size - 1 - at];
  text[size] = '\0';
  return size;
}

size_t format_real(char *text, double value) {
  if (isnan(value))
    return stpcpy(text, "nan") - text;
  size_t size = 0;
  if (fabs(value) >= 1 && fabs(value) < 1e14) {
    int whole_digits = 1;
    while (fabs(value) >= powers_of_ten[whole_digits])
      ++whole_digits;
    size = format_fixed(text, value, 15 - whole_digits);
    while (text[size - 1] == '0' && text[size - 2] != '.')
      text[--size] = '\0';
    return size;
  }
  size = print(text, "%.*g", 15, value);
  return strpbrk(text, ".ei") ? size : (size_t)(stpcpy(text + size, ".0") - text);
}

static const char *skip_digits(const char *at) {
  while (*at >= '0' && *at <= '9')
    ++at;
  return at;
}

// number = [ sign ] digits [ "." digits ] [ ( "e" | "E" ) [ sign ] digits ] .
bool parse_real(const char *word, size_t size, double *value) {
  const char *first = word + (*word == '-' || *word == '+'), *point = skip_digits(first);
  const char *last = *point == '.' ? skip_digits(point + 1) : point, *end = last;
  if (*end == 'e' || *end == 'E')
    end = skip_digits(end + 1 + (end[1] == '-' || end[1] == '+'));
  if (point == first || last == point + 1 || end != word + size || end[-1] < '0' || end[-1] > '9')
    return false;

  if (end == last && last - first <= 15) { // both parts are exact, so one division rounds rightly
    int64_t digits = 0;
    for (const char *at = first; at < last; ++at)
      digits = at == point ? digits : 10 * digits + (*at - '0');
    const double magnitude = (double)digits / powers_of_ten[last > point ? last - point - 1 : 0];
    *value = *word == '-' ? -magnitude : magnitude;
    return true;
  }
  const locale_t hosts = use_plain_locale();
  *value = strtod(word, NULL);
  freelocale(uselocale(hosts));
  return true;
}
