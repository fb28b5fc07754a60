#include <stdio.h>

enum { N = 200 };
typedef double Matrix[N][N];
static Matrix a, b, c;

static void multiply(Matrix a, Matrix b, Matrix c) {
  for (long i = 0; i < N; i++) {
    for (long j = 0; j < N; j++) {
      double sum = 0;
      for (long k = 0; k < N; k++)
        sum += a[i][k] * b[k][j];
      c[i][j] = sum;
    }
  }
}

int main(void) {
  long rounds;
  double trace = 0;
  scanf("%ld", &rounds);
  for (long pass = 1; pass <= rounds; pass++) {
    for (long i = 1; i <= N; i++) {
      for (long j = 1; j <= N; j++) {
        a[i - 1][j - 1] = (i + j + pass) % 7;
        b[i - 1][j - 1] = (i * j) % 5;
      }
    }
    multiply(a, b, c);
    for (long i = 0; i < N; i++)
      trace += c[i][i];
  }
  printf("%.1f\n", trace);
  return 0;
}
