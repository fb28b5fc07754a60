#include <stdio.h>

int main(void) {
  long limit, longest = 0, winner = 0;
  scanf("%ld", &limit);
  for (long start = 1; start <= limit; start++) {
    long steps = 0;
    for (long n = start; n != 1; steps++)
      n = n % 2 == 0 ? n / 2 : 3 * n + 1;
    if (steps > longest) {
      longest = steps;
      winner = start;
    }
  }
  printf("%ld %ld\n", winner, longest);
  return 0;
}
