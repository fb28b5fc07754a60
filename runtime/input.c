// read and eof
#include "runtime/internal.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { END = -1, LONGEST_WORD = 4096 };

static bool is_space(int c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

/// Reads more, keeping all that is unread: eof() may look far ahead without taking anything.
static void fill(AT) {
  const size_t taken = state->input_next;
  if (taken > 0) {
    memmove(state->input, state->input + taken, state->input_end - taken);
    state->input_next = 0;
    state->input_end -= taken;
    state->input_blank_until -= taken < state->input_blank_until ? taken : state->input_blank_until;
  }
  if (state->input_end == state->input_capacity) {
    const size_t more = state->input_capacity > 0 ? state->input_capacity : 1 << 16;
    claim_memory(state, line, column, state->input_capacity); // the first buffer is free
    char *larger = realloc(state->input, state->input_capacity + more);
    if (!larger)
      stop(state, line, column, TINY_OUT_OF_MEMORY, "memory is exhausted");
    state->input = larger;
    state->input_capacity += more;
  }
  check_callback(state, line, column, send_output(state, true), "write the output");
  const int64_t count = state->host.read(state->host.context, state->input + state->input_end,
                                         state->input_capacity - state->input_end);
  check_callback(state, line, column, count, "read the input");
  state->input_end += count;
  state->input_ended = count == 0;
}

/// The unread byte at `ahead`, or END.
static inline int peek(AT, size_t ahead) {
  while (__builtin_expect(state->input_next + ahead >= state->input_end, 0)) {
    if (state->input_ended)
      return END;
    fill(state, line, column);
  }
  return (unsigned char)state->input[state->input_next + ahead];
}

static void skip_byte_order_mark(AT) {
  if (state->input_begun)
    return;
  state->input_begun = true;
  for (size_t at = 0; at < 3; ++at)
    if (peek(state, line, column, at) != (unsigned char)"\xEF\xBB\xBF"[at])
      return;
  state->input_next += 3;
}

/// Takes a byte; CRLF is one line feed.
static int take(AT) {
  const bool crlf = peek(state, line, column, 0) == '\r' && peek(state, line, column, 1) == '\n';
  state->input_next += crlf;
  const int c = peek(state, line, column, 0);
  state->input_next += c != END;
  return c;
}

TINY_NORETURN static void input_ended(AT, const char *wanted) {
  stop(state, line, column, TINY_FAULT, "expected %s, but the input has ended", wanted);
}

/// Takes the next word into `word`, and then the rest of its line if that is blank.
static size_t take_word(AT, char *word, const char *wanted) {
  skip_byte_order_mark(state, line, column);
  int c = 0;
  while (is_space(c = peek(state, line, column, 0)))
    ++state->input_next;
  if (c == END)
    input_ended(state, line, column, wanted);
  size_t size = 0;
  for (; c != END && !is_space(c); c = peek(state, line, column, 0)) {
    if (size == LONGEST_WORD)
      stop(state, line, column, TINY_FAULT,
           "expected %s, but the input has a word of over %d bytes", wanted, LONGEST_WORD);
    word[size++] = (char)c;
    ++state->input_next;
  }
  word[size] = '\0';

  size_t blanks = 0;
  while (is_space(c) && c != '\n')
    c = peek(state, line, column, ++blanks);
  if (c == '\n' || c == END)
    state->input_next += blanks + (c == '\n');
  return size;
}

TINY_NORETURN static void refuse(AT, const char *wanted, const char *word, size_t size,
                                 const char *remark) {
  enum { SHOWN = 40 };
  char shown[4 * SHOWN + 1] = "", *end = shown;
  for (size_t at = 0; at < size && at < SHOWN; ++at) {
    const unsigned char c = word[at];
    end += sprintf(end, c < ' ' || c == 0x7F ? "\\x%02X" : "%c", c);
  }
  stop(state, line, column, TINY_FAULT, "expected %s, but the input has '%s%s'%s", wanted, shown,
       size > SHOWN ? "..." : "", remark);
}

int64_t rt_read_integer(AT) {
  char word[LONGEST_WORD + 1];
  const size_t size = take_word(state, line, column, word, "an integer");
  const bool negative = word[0] == '-';
  size_t at = negative || word[0] == '+';
  bool overflow = false;
  int64_t value = 0; // kept negative, since the smallest integer has no positive twin
  do {
    if (word[at] < '0' || word[at] > '9')
      refuse(state, line, column, "an integer", word, size, "");
    overflow |= __builtin_mul_overflow(value, 10, &value);
    overflow |= __builtin_sub_overflow(value, word[at] - '0', &value);
  } while (++at < size);
  if (overflow || (!negative && value == INT64_MIN))
    refuse(state, line, column, "an integer", word, size, ", which is too large");
  return negative ? value : -value;
}

double rt_read_real(AT) {
  char word[LONGEST_WORD + 1];
  const size_t size = take_word(state, line, column, word, "a number");
  double value = 0;
  if (!parse_real(word, size, &value))
    refuse(state, line, column, "a number", word, size, "");
  if (isinf(value))
    refuse(state, line, column, "a number", word, size, ", which is too large");
  return value;
}

int64_t rt_read_char(AT) {
  skip_byte_order_mark(state, line, column);
  const int c = take(state, line, column);
  if (c == END)
    input_ended(state, line, column, "a character");
  return c;
}

void rt_read_string(AT, TinyString *string) {
  skip_byte_order_mark(state, line, column);
  if (peek(state, line, column, 0) == END)
    input_ended(state, line, column, "a line");
  string->length = 0;
  for (int c = 0; (c = take(state, line, column)) != END && c != '\n';) {
    if (string->length == sizeof string->bytes)
      stop(state, line, column, TINY_FAULT,
           "a line of the input is longer than a string's 255 bytes");
    string->bytes[string->length++] = (char)c;
  }
}

int64_t rt_eof(AT) {
  skip_byte_order_mark(state, line, column);
  size_t ahead = state->input_blank_until > state->input_next
                     ? state->input_blank_until - state->input_next
                     : 0;
  while (is_space(peek(state, line, column, ahead)))
    ++ahead;
  state->input_blank_until = state->input_next + ahead;
  return peek(state, line, column, ahead) == END;
}
