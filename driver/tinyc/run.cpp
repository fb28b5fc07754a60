// --run
#include "driver/tinyc/session.h"
#include "support/crash.h"

#include <algorithm>
#include <cerrno>
#include <poll.h>
#include <unistd.h>

namespace tiny {

using Clock = std::chrono::steady_clock;

/// A program that waits for input checks no clock, so the wait itself must end in time.
static std::int64_t readBeforeDeadline(void *deadline, char *buffer, std::size_t size) {
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(
      *static_cast<Clock::time_point *>(deadline) - Clock::now());
  pollfd input{STDIN_FILENO, POLLIN, 0};
  if (poll(&input, 1, static_cast<int>(std::clamp<std::int64_t>(left.count(), 0, INT32_MAX))) == 0)
    return -ETIME;
  return rt_standard_host().read(nullptr, buffer, size);
}

int Session::run(const std::string &path) {
  if (!load(path))
    return SourceErrors;
  command_.backEnd.codegen.home = Home::Jit;
  command_.backEnd.codegen.timeLimit = command_.timeLimit > 0;
  compilation_ = std::make_unique<Compilation>(*unit_, command_.backEnd, times_);
  compilation_->optimise();

  const auto timeLimit = std::chrono::ceil<std::chrono::nanoseconds>(
      std::chrono::duration<double>(command_.timeLimit));
  Clock::time_point deadline;
  TinyHost host = rt_standard_host();
  host.memory_limit = command_.memoryLimit;
  if (command_.timeLimit > 0) {
    host.context = &deadline;
    host.read = readBeforeDeadline;
  }
  program_ = std::make_unique<LoadedProgram>(compilation_->image(),
                                             LoadOptions{host, timeLimit, command_.objects});
  times_.finished("link");
  reporter_.finish();

  stopTakingBlame(); // with C code or --no-checks, a crash from here on is the program's
  deadline = Clock::now() + timeLimit;
  const RunResult result = program_->run(mainBlockName);
  times_.finished("run");
  if (result.failed())
    printError(result.report(unit_->source.name()) + '\n');
  return result.status;
}

} // namespace tiny
