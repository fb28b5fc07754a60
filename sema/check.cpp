#include "sema/checker.h"

namespace tiny {

void Checker::run() {
  predeclare();
  unit_.globals.parent = &unit_.predeclared;
  enter(unit_.globals);
  if (unit_.isScript)
    declareScriptVariables();
  block(unit_.main);
  warnOfUnused(unit_.globals);
  reportForeignTypes();
}

void check(Unit &unit, const CheckOptions &options) {
  if (unit.abandoned)
    return;
  Checker(unit, options).run();
  unit.diagnostics.sortBySource();
}

} // namespace tiny
