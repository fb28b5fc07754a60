#include "grammar/ll1.h"

#include <algorithm>

namespace tiny::grammar {

Ll1Table::Ll1Table(const Grammar &grammar, const Sets &sets) : grammar_(grammar), sets_(sets) {
  for (const Symbol nonterminal : grammar.nonterminals())
    findConflicts(nonterminal);
}

std::vector<ProductionId> Ll1Table::at(Symbol nonterminal, Symbol terminal) const {
  std::vector<ProductionId> cell;
  for (const ProductionId id : grammar_.productionsOf(nonterminal))
    if (sets_.select[id].contains(terminal))
      cell.push_back(id);
  return cell;
}

void Ll1Table::findConflicts(Symbol nonterminal) {
  // The terminals that begin at least one alternative, and at least two; likewise for SELECT.
  TerminalSet beginsOne(grammar_), beginsTwo(grammar_), selectsOne(grammar_), selectsTwo(grammar_);
  for (const ProductionId id : grammar_.productionsOf(nonterminal)) {
    const TerminalSet first = sets_.firstOf(grammar_.body(id));
    beginsTwo.insertAll(beginsOne & first);
    beginsOne.insertAll(first);
    selectsTwo.insertAll(selectsOne & sets_.select[id]);
    selectsOne.insertAll(sets_.select[id]);
  }
  const std::size_t firstInRow = conflicts_.size();
  for (const Symbol terminal : selectsTwo.members()) {
    const Ll1ConflictKind kind = beginsTwo.contains(terminal)   ? Ll1ConflictKind::FirstFirst
                                 : beginsOne.contains(terminal) ? Ll1ConflictKind::FirstFollow
                                                                : Ll1ConflictKind::FollowFollow;
    const std::vector<ProductionId> rivals = at(nonterminal, terminal);
    const auto row = std::span(conflicts_).subspan(firstInRow);
    const auto same = std::ranges::find_if(row, [&](const Ll1Conflict &conflict) {
      return conflict.kind == kind && conflict.productions == rivals;
    });
    if (same == row.end())
      conflicts_.push_back({kind, nonterminal, rivals, {terminal}});
    else
      same->terminals.push_back(terminal);
  }
}

std::string_view nameOf(Ll1ConflictKind kind) {
  switch (kind) {
  case Ll1ConflictKind::FirstFirst: return "FIRST/FIRST";
  case Ll1ConflictKind::FirstFollow: return "FIRST/FOLLOW";
  default: return "FOLLOW/FOLLOW";
  }
}

} // namespace tiny::grammar
