#include <stdio.h>

typedef struct {
  long n, count;
  _Bool column[41], rising[41], falling[41];
} Board;

static void mark(Board *b, long row, long c, _Bool taken) {
  b->column[c] = taken;
  b->rising[row + c] = taken;
  b->falling[row - c + b->n] = taken;
}

static void place(Board *b, long row) {
  if (row == b->n) {
    b->count++;
    return;
  }
  for (long c = 0; c < b->n; c++) {
    if (!b->column[c] && !b->rising[row + c] && !b->falling[row - c + b->n]) {
      mark(b, row, c, 1);
      place(b, row + 1);
      mark(b, row, c, 0);
    }
  }
}

int main(void) {
  Board board = {0};
  scanf("%ld", &board.n);
  place(&board, 0);
  printf("%ld\n", board.count);
  return 0;
}
