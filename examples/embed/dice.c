#include <stdint.h>

int64_t roll(int64_t sides) {
  static int64_t seed = 1;
  seed = seed * 16807 % 2147483647;
  return 1 + seed % sides;
}
