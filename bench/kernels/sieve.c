#include <stdio.h>

enum { LIMIT = 1000000 };
static char composite[LIMIT + 1];

int main(void) {
  long rounds, count = 0;
  scanf("%ld", &rounds);
  for (long pass = 1; pass <= rounds; pass++) {
    for (long i = 0; i <= LIMIT; i++)
      composite[i] = 0;
    for (long i = 2; i <= LIMIT; i++) {
      if (!composite[i]) {
        count++;
        for (long j = i + i; j <= LIMIT; j += i)
          composite[j] = 1;
      }
    }
  }
  printf("%ld\n", count);
  return 0;
}
