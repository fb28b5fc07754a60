// LLVM has ways of its own to give up.
#include "driver/tinyc/session.h"
#include "support/crash.h"

#include <llvm/Support/ErrorHandling.h>

#include <cstdio>
#include <cstdlib>
#include <new>

namespace tiny {

/// LLVM is not written for exceptions to pass through it.
[[noreturn]] static void exitOutOfMemory() {
  std::fputs("tinyc: error: out of memory\n", stderr);
  std::_Exit(WrongUsage);
}

void handleFailuresOfLlvm() {
  llvm::install_fatal_error_handler(
      [](void *, const char *reason, bool) { exitWithInternalError(reason); });
  llvm::install_bad_alloc_error_handler([](void *, const char *, bool) { exitOutOfMemory(); });
  std::set_new_handler(exitOutOfMemory);
}

} // namespace tiny
