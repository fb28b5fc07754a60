#include "ast/unit.h"

#include <algorithm>

namespace tiny {

bool Damage::touches(Range range) const {
  const auto clause = std::ranges::lower_bound(clauses, range.begin, {}, &Range::end);
  return clause != clauses.end() && clause->begin <= range.end;
}

} // namespace tiny
