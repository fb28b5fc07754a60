#pragma once

#include <functional>

namespace tiny {

/// Runs `work` on a thread with a stack deep enough for any program within the nesting limit,
/// however small the caller's is, and waits for it. An exception from `work` reaches the caller.
void onLargeStack(const std::function<void()> &work);

} // namespace tiny
