// Prints diagnostics to standard error, as the command line asks.
#pragma once

#include "driver/tinyc/command_line.h"

namespace tiny {

class Reporter {
public:
  explicit Reporter(const Command &command) : command_(command) {}

  void report(const Diagnostics &diagnostics, const Source &source);
  /// A problem that has no place in a source.
  void complain(std::string_view message);
  /// A remark for a person, which JSON leaves out.
  void remark(std::string_view message) const;
  /// JSON is one array for all files, which this ends.
  void finish();

private:
  const Command &command_;
  std::vector<std::string> objects_;
  bool finished_ = false;
};

void printError(std::string_view text);

} // namespace tiny
