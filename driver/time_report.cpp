#include "driver/time_report.h"

#include <algorithm>
#include <cstdio>
#include <utility>

namespace tiny {

void TimeReport::finished(std::string_view phase) {
  const Clock::time_point began = std::exchange(last_, Clock::now());
  auto row =
      std::ranges::find_if(milliseconds_, [&](const auto &other) { return other.first == phase; });
  if (row == milliseconds_.end())
    row = milliseconds_.emplace(row, phase, 0);
  row->second += std::chrono::duration<double, std::milli>(last_ - began).count();
}

std::string TimeReport::table() const {
  double total = 0;
  for (const auto &[phase, time] : milliseconds_)
    total += time;
  std::string text;
  const auto addRow = [&](std::string_view phase, double time) {
    char row[80];
    std::snprintf(row, sizeof row, "%-16s %10.2f ms %5.1f%%\n", std::string(phase).c_str(), time,
                  100 * time / total);
    text += row;
  };
  for (const auto &[phase, time] : milliseconds_)
    addRow(phase, time);
  addRow("total", total);
  return text;
}

} // namespace tiny
