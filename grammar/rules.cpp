#include "grammar/rules.h"

namespace tiny::grammar {

bool operator==(const Factor &a, const Factor &b) {
  return a.form == b.form && a.name == b.name && a.alternatives == b.alternatives;
}

bool operator==(const Sequence &a, const Sequence &b) { return a.factors == b.factors; }

bool operator==(const Rule &a, const Rule &b) {
  return a.name == b.name && a.alternatives == b.alternatives;
}

bool hasBrackets(const Rules &rules) {
  bool found = false;
  for (const Rule &rule : rules)
    forEachFactor(rule.alternatives, [&](const Factor &factor) { found |= !factor.isSymbol(); });
  return found;
}

} // namespace tiny::grammar
