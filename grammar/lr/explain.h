// An LR conflict's items, and how the parser gets there.
#pragma once

#include "grammar/lr/table.h"
#include "grammar/shortest.h"

namespace tiny::grammar {

class LrExplainer {
public:
  explicit LrExplainer(const LrTable &table);

  /// The fewest symbols that are on the stack when the parser is in `state`.
  Symbols prefix(StateId state) const;
  /// The shortest tokens that reduce to the prefix, if there are any short enough.
  std::optional<Symbols> input(StateId state) const { return shortest_.yield(prefix(state)); }
  /// The items that shift one of the conflict's terminals, then those that reduce.
  std::vector<Item> items(const LrConflict &conflict) const;

  /// `shift/reduce conflict in state 7 on e`
  std::string headline(const LrConflict &conflict) const;
  std::vector<std::string> details(const LrConflict &conflict) const;

private:
  const LrTable &table_;
  ShortestYields shortest_;
  std::vector<std::optional<Transition>> cameFrom_; ///< by state; `target` is the state before
};

} // namespace tiny::grammar
