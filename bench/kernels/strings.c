#include <stdio.h>
#include <string.h>

static void spell(long n, char *s) {
  do {
    *s++ = 97 + n % 3;
    n /= 3;
  } while (n != 0);
  *s = 0;
}

static void reverse(const char *s, char *r) {
  for (long i = strlen(s); i > 0; i--)
    *r++ = s[i - 1];
  *r = 0;
}

int main(void) {
  long n, palindromes = 0, letters = 0;
  char word[256], other[256];
  scanf("%ld", &n);
  for (long i = 1; i <= n; i++) {
    spell(i, word);
    reverse(word, other);
    if (strcmp(word, other) == 0)
      palindromes++;
    strcpy(other, word);
    strcat(other, "-");
    strncat(other, word + 1, 5);
    letters += strlen(other);
  }
  printf("%ld %ld\n", palindromes, letters);
  return 0;
}
