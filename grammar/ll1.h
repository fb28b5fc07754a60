// The LL(1) table and its conflicts.
#pragma once

#include "grammar/sets.h"

namespace tiny::grammar {

enum class Ll1ConflictKind {
  FirstFirst,   ///< two alternatives begin with the token
  FirstFollow,  ///< one begins with it, another is nullable, and it may follow
  FollowFollow, ///< two are nullable, and it may follow
};

/// The cells of one row that hold the same rivals for the same reason.
struct Ll1Conflict {
  Ll1ConflictKind kind;
  Symbol nonterminal;
  std::vector<ProductionId> productions;
  Symbols terminals;
};

/// The cell for A and a holds the productions of A whose SELECT set has a.
class Ll1Table {
public:
  Ll1Table(const Grammar &grammar, const Sets &sets);

  /// Empty for an error, and longer than one for a conflict.
  std::vector<ProductionId> at(Symbol nonterminal, Symbol terminal) const;
  const std::vector<Ll1Conflict> &conflicts() const { return conflicts_; }

private:
  void findConflicts(Symbol nonterminal);

  const Grammar &grammar_;
  const Sets &sets_;
  std::vector<Ll1Conflict> conflicts_;
};

/// "FIRST/FIRST"
std::string_view nameOf(Ll1ConflictKind kind);

} // namespace tiny::grammar
