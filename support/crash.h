// What a command says when it fails by its own fault.
#pragma once

#include <string_view>

namespace tiny {

/// From now on a crash, or an exception that nothing catches, is an internal error. Call it on the
/// thread that does the work, with texts that last.
void takeBlameForCrashes(std::string_view command, std::string_view version);
void stopTakingBlame();

/// Says whose fault it is and what to report, and exits with status 70.
[[noreturn]] void exitWithInternalError(std::string_view what);

} // namespace tiny
