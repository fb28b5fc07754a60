#include <stdio.h>

enum { MOST = 2000 };
static char a[MOST + 1], b[MOST + 1];
static long best[MOST + 1][MOST + 1];

static long max(long x, long y) { return x < y ? y : x; }

int main(void) {
  long n, rounds, seed = 1, total = 0;
  scanf("%ld %ld", &n, &rounds);
  for (long pass = 1; pass <= rounds; pass++) {
    for (long i = 1; i <= n; i++) {
      seed = seed * 16807 % 2147483647;
      a[i] = 97 + seed % 26;
      b[i] = 97 + seed / 26 % 26;
    }
    for (long i = 1; i <= n; i++) {
      for (long j = 1; j <= n; j++) {
        if (a[i] == b[j])
          best[i][j] = best[i - 1][j - 1] + 1;
        else
          best[i][j] = max(best[i - 1][j], best[i][j - 1]);
      }
    }
    total += best[n][n];
  }
  printf("%ld\n", total);
  return 0;
}
