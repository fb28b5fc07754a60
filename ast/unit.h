// One source file and everything that the front end makes of it.
#pragma once

#include "ast/decl.h"
#include "support/diagnostic.h"
#include "support/dialect.h"
#include "support/encoding.h"

#include <vector>

namespace tiny {

/// Where recovery from syntax errors had to guess. The checker keeps quiet about whatever may be
/// the guess's fault, and about nothing else.
struct Damage {
  bool anySyntaxError = false;
  std::vector<Range> clauses; ///< in order, and not overlapping
  std::vector<Name> names;    ///< sorted; those in the clauses, which may have been declarations
  std::size_t lostNames = 0;  ///< how many more declarations may have gone missing
  bool loops = false;         ///< a statement may have ended up in the wrong loop
  bool scopes = false;        ///< a statement or declaration may have ended up in the wrong routine

  bool touches(Range range) const;
};

struct Unit {
  explicit Unit(Source text) : source(std::move(text)) {}

  Source source;
  Encoding encoding;
  Dialect dialect = Dialect::Tiny;
  Names names;
  Arena arena;
  Diagnostics diagnostics;

  // From the parser:
  bool isScript = true;
  Ident programName;
  Block main;
  Damage damage;
  bool abandoned = false; ///< parsing stopped early, so there is no use in checking

  // From the checker:
  Scope predeclared;
  Scope globals;
};

} // namespace tiny
