// What tinyc says when it fails by its own fault.
#include "driver/tinyc/session.h"

#include <llvm/Config/llvm-config.h>
#include <llvm/Support/ErrorHandling.h>

#include <csignal>
#include <new>
#include <unistd.h>

namespace tiny {

// Only what is safe in a signal handler.
static void say(std::string_view text) {
  std::ignore = write(STDERR_FILENO, text.data(), text.size());
}

void exitWithInternalError(std::string_view what) {
  say("tinyc: internal error: ");
  say(what);
  say("\nThis is a fault in the compiler, not in your program. Please report it with the source\n"
      "file, the command line and this version: tinyc " TINY_VERSION " (LLVM " LLVM_VERSION_STRING
      ")\n");
  _exit(CompilerFault);
}

/// LLVM is not written for exceptions to pass through it.
[[noreturn]] static void exitOutOfMemory() {
  say("tinyc: error: out of memory\n");
  _exit(WrongUsage);
}

void takeBlameForCrashes(bool take) {
  struct sigaction action{};
  action.sa_handler = SIG_DFL;
  if (take) {
    alignas(16) static char spareStack[64 << 10]; // in case the crash is an overflow of the stack
    const stack_t stack{spareStack, 0, sizeof spareStack};
    if (stack_t old{}; sigaltstack(nullptr, &old) == 0 && old.ss_flags == SS_DISABLE)
      sigaltstack(&stack, nullptr);
    action.sa_flags = SA_ONSTACK;
    action.sa_handler = [](int) { exitWithInternalError("the compiler crashed"); };
    llvm::install_fatal_error_handler(
        [](void *, const char *reason, bool) { exitWithInternalError(reason); });
    llvm::install_bad_alloc_error_handler([](void *, const char *, bool) { exitOutOfMemory(); });
    std::set_new_handler(exitOutOfMemory);
  }
  for (const int signal : {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT})
    sigaction(signal, &action, nullptr);
}

} // namespace tiny
