#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

double weigh(int64_t n, double x, bool b, unsigned char c) { return (double)n + x + (b ? c : 0); }
int64_t twice(int64_t n) { return 2 * n; }
bool isHigh(unsigned char c) { return c >= 128; }
unsigned char highest(void) { return 255; }
void greet(const char *name) { printf("hello, %s", name); }

int64_t bytes(const char *first, const char *second) {
  return (int64_t)(1000 * strlen(first) + strlen(second));
}
