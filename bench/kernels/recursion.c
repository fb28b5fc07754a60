#include <stdio.h>

static long fib(long n) {
  if (n < 2)
    return n;
  return fib(n - 1) + fib(n - 2);
}

int main(void) {
  long n;
  scanf("%ld", &n);
  printf("%ld\n", fib(n));
  return 0;
}
