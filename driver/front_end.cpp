#include "driver/front_end.h"

namespace tiny {

std::unique_ptr<Unit> analyse(const std::string &name, std::string bytes,
                              const FrontEndOptions &options, TimeReport &times) {
  std::unique_ptr<Unit> unit = parse(name, std::move(bytes), options.parse);
  times.finished("lex and parse");
  check(*unit, options.check);
  times.finished("check");
  if (options.warnings == Warnings::Hidden)
    unit->diagnostics.dropWarnings();
  else if (options.warnings == Warnings::AsErrors)
    unit->diagnostics.turnWarningsIntoErrors();
  return unit;
}

} // namespace tiny
