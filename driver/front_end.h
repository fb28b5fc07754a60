// The first half of the pipeline: bytes to a checked tree.
#pragma once

#include "driver/time_report.h"
#include "parser/parse.h"
#include "sema/check.h"

namespace tiny {

enum class Warnings { Shown, Hidden, AsErrors };

struct FrontEndOptions {
  ParseOptions parse;
  CheckOptions check;
  Warnings warnings = Warnings::Shown;
};

std::unique_ptr<Unit> analyse(const std::string &name, std::string bytes,
                              const FrontEndOptions &options, TimeReport &times);

} // namespace tiny
