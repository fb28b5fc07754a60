#include <stdio.h>

enum { N = 128 };
typedef double Plate[N][N];
static Plate old, young;

static void relax(Plate source, Plate target) {
  for (long i = 1; i < N - 1; i++)
    for (long j = 1; j < N - 1; j++)
      target[i][j] =
          0.25 * (source[i - 1][j] + source[i + 1][j] + source[i][j - 1] + source[i][j + 1]);
}

int main(void) {
  long steps;
  scanf("%ld", &steps);
  for (long i = 0; i < N; i++)
    old[0][i] = young[0][i] = 100;
  for (long step = 1; step <= steps; step++) {
    relax(old, young);
    relax(young, old);
  }
  printf("%.6f\n", old[N / 2 - 1][N / 2 - 1]);
  return 0;
}
