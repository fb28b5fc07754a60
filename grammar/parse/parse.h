// The parsers. Each shows its work, and each throws LimitError rather than run on for too long.
#pragma once

#include "grammar/ll1.h"
#include "grammar/lr/table.h"
#include "grammar/parse/tree.h"

#include <array>

namespace tiny::grammar {

struct SyntaxError {
  std::size_t token;
  std::string message;
};

using TraceRow = std::array<std::string, 3>;

struct Parse {
  TraceRow columns{"Stack", "Input", "Action"};
  std::vector<TraceRow> trace; ///< the first limits::traceRows steps
  std::size_t steps = 0;
  std::vector<SyntaxError> errors;
  std::vector<Tree> trees; ///< none after an error; two if Earley finds the input ambiguous
  Side side = Side::Leftmost;

  bool accepted() const { return errors.empty(); }
};

/// The predictive parser. In a conflict it takes the first production that begins with the token.
/// To `recover` is to go on after an error, in panic mode.
Parse parseLl1(const Grammar &grammar, const Sets &sets, const Tokens &tokens, bool recover);

/// Tries the alternatives in order, and returns to the latest choice when it is stuck. The grammar
/// must not be left-recursive.
Parse parseByBacktracking(const Grammar &grammar, const Tokens &tokens);

/// The shift/reduce parser. In a conflict it takes the first action.
Parse parseLr(const LrTable &table, const Tokens &tokens);

/// Works for every grammar. The trace lists the items of each set.
Parse parseEarley(const Grammar &grammar, const Tokens &tokens);

} // namespace tiny::grammar
