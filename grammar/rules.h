// A grammar as its author wrote it, with EBNF's brackets still in place.
#pragma once

#include "support/source.h"

#include <string>
#include <vector>

namespace tiny::grammar {

enum class Form {
  Terminal,    ///< "+" or id
  Nonterminal, ///< the name of a rule
  Group,       ///< ( a | b )
  Option,      ///< [ a | b ]
  ZeroOrMore,  ///< { a | b }
  OneOrMore,   ///< ( a | b )+
};

struct Sequence;

struct Factor {
  Form form = Form::Terminal;
  std::string name;                   ///< of a symbol, without quotes or angle brackets
  std::vector<Sequence> alternatives; ///< between brackets
  bool quoted = false;
  Range range;

  bool isSymbol() const { return form == Form::Terminal || form == Form::Nonterminal; }
};

/// One alternative. With no factors it is ε.
struct Sequence {
  std::vector<Factor> factors;
  Range range;
  std::vector<Range> equations; ///< the blocks of attribute equations, without their braces
};

struct Rule {
  std::string name;
  std::vector<Sequence> alternatives;
  Range range; ///< of the name
};

/// One rule for each nonterminal. The first is the start symbol's.
using Rules = std::vector<Rule>;

/// Calls `visit` on every factor, the outer before the inner.
void forEachFactor(auto &alternatives, const auto &visit) {
  for (auto &sequence : alternatives)
    for (auto &factor : sequence.factors) {
      visit(factor);
      forEachFactor(factor.alternatives, visit);
    }
}

} // namespace tiny::grammar
