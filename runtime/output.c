// write and put
#include "runtime/internal.h"

#include <math.h>
#include <string.h>

int send_output(TinyState *state, bool flush) {
  const size_t size = state->output_size;
  if (size == 0 && !(flush && state->output_held))
    return 0;
  state->output_size = 0;
  state->output_held = !flush;
  return state->host.write(state->host.context, state->output, size, flush);
}

static void send_or_stop(TinyState *state, bool flush) {
  check_callback(state, 0, 0, send_output(state, flush), "write the output");
}

/// Comes before each call of an external routine, which may print too.
void rt_hand_over_output(TinyState *state) {
  if (state->output_size > 0)
    send_or_stop(state, false);
  state->output_held = true;
}

static void put_byte(TinyState *state, char byte) {
  if (state->output_size == sizeof state->output)
    send_or_stop(state, false);
  state->output[state->output_size++] = byte;
}

void rt_write_text(TinyState *state, const char *bytes, int64_t size, int64_t width) {
  for (; width > size; --width)
    put_byte(state, ' ');
  if ((size_t)size <= sizeof state->output - state->output_size) {
    memcpy(state->output + state->output_size, bytes, size);
    state->output_size += size;
    return;
  }
  for (int64_t at = 0; at < size; ++at)
    put_byte(state, bytes[at]);
}

void rt_write_char(TinyState *state, int64_t byte, int64_t width) {
  for (; width > 1; --width)
    put_byte(state, ' ');
  put_byte(state, (char)byte);
}

void rt_write_integer(TinyState *state, int64_t value, int64_t width) {
  char text[NUMBER_SIZE];
  rt_write_text(state, text, (int64_t)format_integer(text, value), width);
}

void rt_write_name(TinyState *state, int64_t value, const TinyRange *range, int64_t width) {
  rt_write_text(state, range->names[value], (int64_t)strlen(range->names[value]), width);
}

void rt_write_real(TinyState *state, double value, int64_t width) {
  char text[NUMBER_SIZE];
  rt_write_text(state, text, (int64_t)format_real(text, value), width);
}

void rt_write_fixed(AT, double value, int64_t width, int64_t digits) {
  if (digits < 0 || digits > 100)
    rt_fault(state, line, column, "digit count %s is outside 0..100", digits, 0);
  char text[NUMBER_SIZE];
  const size_t size =
      isfinite(value) ? format_fixed(text, value, (int)digits) : format_real(text, value);
  rt_write_text(state, text, (int64_t)size, width);
}

void rt_write_line(TinyState *state) {
  put_byte(state, '\n');
  if (state->host.flush_each_line)
    send_or_stop(state, true);
}

size_t format_integer(char *text, int64_t value) {
  const uint64_t magnitude = value < 0 ? -(uint64_t)value : (uint64_t)value;
  size_t size = 1 + (value < 0);
  for (uint64_t rest = magnitude; rest >= 10; rest /= 10)
    ++size;
  text[0] = '-';
  text[size] = '\0';
  char *digit = text + size;
  uint64_t rest = magnitude;
  do
    *--digit = (char)('0' + rest % 10);
  while ((rest /= 10) > 0);
  return size;
}
