#include <stdio.h>

int main(void) {
  long count, n, total = 0;
  double x;
  scanf("%ld", &count);
  for (long i = 1; i <= count; i++) {
    scanf("%ld %lf", &n, &x);
    total += n;
    printf("%ld %.3f\n", total, 2 * x);
  }
  return 0;
}
