// A host that uses the process's standard input and output.
#include "runtime/internal.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

static int64_t read_input(void *context, char *buffer, size_t size) {
  (void)context;
  ssize_t count = 0;
  do
    count = read(STDIN_FILENO, buffer, size);
  while (count < 0 && errno == EINTR);
  return count < 0 ? -errno : count;
}

// Going through C's own stream keeps the output in order with what external routines print.
static int write_output(void *context, const char *bytes, size_t size, bool flush) {
  (void)context;
  return fwrite(bytes, 1, size, stdout) != size || (flush && fflush(stdout) != 0) ? -errno : 0;
}

TinyHost rt_standard_host(void) {
  return (TinyHost){
      .read = read_input, .write = write_output, .flush_each_line = isatty(STDOUT_FILENO)};
}
