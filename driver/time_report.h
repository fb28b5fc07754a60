// --time-report
#pragma once

#include <chrono>
#include <string>
#include <vector>

namespace tiny {

class TimeReport {
public:
  /// Counts the time since the last call towards `phase`.
  void finished(std::string_view phase);
  std::string table() const;

private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point last_ = Clock::now();
  std::vector<std::pair<std::string_view, double>> milliseconds_;
};

} // namespace tiny
