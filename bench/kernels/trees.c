#include <stdio.h>
#include <stdlib.h>

typedef struct Node {
  struct Node *left, *right;
} Node;

static Node *grow(long depth) {
  Node *t = malloc(sizeof(Node));
  t->left = depth > 0 ? grow(depth - 1) : NULL;
  t->right = depth > 0 ? grow(depth - 1) : NULL;
  return t;
}

static long size(Node *t) {
  if (t == NULL)
    return 0;
  return 1 + size(t->left) + size(t->right);
}

static void fell(Node *t) {
  if (t != NULL) {
    fell(t->left);
    fell(t->right);
    free(t);
  }
}

int main(void) {
  long depth, rounds, total = 0;
  scanf("%ld %ld", &depth, &rounds);
  for (long pass = 1; pass <= rounds; pass++) {
    Node *t = grow(depth);
    total += size(t);
    fell(t);
  }
  printf("%ld\n", total);
  return 0;
}
