// A grammar in BNF that is being rewritten.
#pragma once

#include "grammar/grammar.h"
#include "grammar/limits.h"
#include "grammar/transform/transform.h"

#include <list>
#include <unordered_set>

namespace tiny::grammar {

using Bodies = std::vector<Symbols>;

Symbols operator+(Symbols left, std::span<const Symbol> right);

/// Symbols keep the numbers that they have in the grammar, and new ones come after them.
class Workbench {
public:
  Workbench(const Grammar &grammar, StepLog log);

  const std::string &name(Symbol symbol) const { return symbols_[symbol].name; }
  std::string spell(const Symbols &symbols) const;
  const Bodies &bodies(Symbol head) const { return symbols_[head].bodies; }
  /// Drops repeated bodies.
  void setBodies(Symbol head, Bodies bodies);
  /// A new nonterminal, named with a prime and listed after `origin`.
  Symbol addPrimed(Symbol origin);
  void makeStart(Symbol head);
  /// Removes the rules of the `doomed` nonterminals, and the alternatives that use them.
  /// `reason` is what the log calls them, such as "unreachable".
  void removeIf(const std::vector<bool> &doomed, std::string_view reason);

  void record(std::string description, const Symbols &changed);
  void spend(std::size_t steps) { work_.spend(steps); }

  /// In plain BNF.
  Rules rules() const;
  /// With brackets again in place of the helpers, as far as they are still fit for that.
  Rules foldedRules() const;

private:
  struct Entry {
    std::string name;
    bool terminal, quoted;
    Bodies bodies;
    std::list<Symbol>::iterator place;
  };
  Rule ruleOf(Symbol head) const;

  std::vector<Entry> symbols_;
  std::list<Symbol> order_;
  std::unordered_set<std::string> names_;
  std::set<std::string> helpers_;
  std::size_t size_ = 0;
  StepLog log_;
  Budget work_{"the transform", limits::transformSteps, "steps"};
  Budget logged_{"showing the steps", limits::fixedPointEntries, "entries"};
};

/// The same language without ε-productions, but for one of a start symbol that no rule uses.
Rules removeEmptyProductions(const Rules &rules, StepLog log);
/// Merges the nonterminals that derive one another. The grammar must be free of ε-productions.
Rules removeCycles(const Rules &rules, StepLog log);
/// In plain BNF. Empty if the language is.
std::optional<Rules> removeUnproductive(const Rules &rules, StepLog log);

} // namespace tiny::grammar
