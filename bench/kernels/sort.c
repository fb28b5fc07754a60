#include <stdio.h>

static long a[2000001];

static void sort(long low, long high) {
  long i = low, j = high, pivot = a[(low + high) / 2];
  while (i <= j) {
    while (a[i] < pivot)
      i++;
    while (a[j] > pivot)
      j--;
    if (i <= j) {
      long held = a[i];
      a[i++] = a[j];
      a[j--] = held;
    }
  }
  if (low < j)
    sort(low, j);
  if (i < high)
    sort(i, high);
}

int main(void) {
  long n, seed = 1, check = 0;
  scanf("%ld", &n);
  for (long i = 1; i <= n; i++)
    a[i] = seed = seed * 16807 % 2147483647;
  sort(1, n);
  for (long i = 1; i <= n; i++)
    check = (check * 31 + a[i]) % 1000000007;
  printf("%ld\n", check);
  return 0;
}
