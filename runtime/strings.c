#include "runtime/internal.h"

#include <string.h>

/// Negative, zero or positive, as `a` is less than, equal to or greater than `b`.
int64_t rt_compare_strings(const TinyString *a, const TinyString *b) {
  const int order = memcmp(a->bytes, b->bytes, a->length < b->length ? a->length : b->length);
  return order != 0 ? order : a->length - b->length;
}

void rt_copy_string(TinyString *result, const TinyString *string, int64_t from, int64_t count) {
  const __int128_t wanted_end = (__int128_t)from + count; // 64 bits could overflow
  const int64_t begin = from < 1 ? 1 : from;
  const int64_t end = wanted_end > string->length ? string->length + 1
                      : wanted_end < 0            ? 0
                                                  : (int64_t)wanted_end;
  result->length = end > begin ? (uint8_t)(end - begin) : 0;
  if (end > begin)
    memcpy(result->bytes, string->bytes + begin - 1, end - begin);
}
