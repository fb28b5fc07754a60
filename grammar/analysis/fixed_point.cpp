#include "grammar/analysis/fixed_point.h"

#include "grammar/limits.h"
#include "grammar/spelling.h"

#include <algorithm>

namespace tiny::grammar {
namespace {

class Worker {
public:
  explicit Worker(const Grammar &grammar)
      : grammar_(grammar), nullable_(grammar.symbolCount()),
        first_(grammar.symbolCount(), TerminalSet(grammar)), follow_(first_) {
    for (const Symbol terminal : grammar.terminals())
      first_[terminal].insert(terminal);
  }

  FixedPoints run() {
    FixedPoints result;
    result.nullable = repeat(&Worker::visitForNullable);
    result.first = repeat(&Worker::visitForFirst);
    follow_[grammar_.start()].insert(grammar_.endOfInput());
    pass_.push_back({grammar_.start(), grammar_.endOfInput(), "it is the start symbol"});
    result.follow = repeat(&Worker::visitForFollow);
    return result;
  }

private:
  Passes repeat(void (Worker::*visit)(ProductionId)) {
    Passes passes;
    do {
      budget_.spend(grammar_.productions.size());
      for (ProductionId id = 0; id < grammar_.productions.size(); ++id)
        (this->*visit)(id);
      passes.push_back(std::move(pass_));
      pass_.clear();
    } while (!passes.back().empty());
    return passes;
  }

  void visitForNullable(ProductionId id) {
    const Symbol head = grammar_.productions[id].head;
    const Symbols &body = grammar_.body(id);
    if (nullable_[head] || !std::ranges::all_of(body, [&](Symbol s) { return nullable_[s]; }))
      return;
    nullable_[head] = true;
    pass_.push_back({head, std::nullopt,
                     describeProduction(grammar_, id) + (body.empty() ? "" : ", all nullable")});
  }

  void visitForFirst(ProductionId id) {
    const Symbol head = grammar_.productions[id].head;
    for (const Symbol symbol : grammar_.body(id)) {
      include(first_, head, first_[symbol], id, "it can begin ", symbol);
      if (!nullable_[symbol])
        break;
    }
  }

  void visitForFollow(ProductionId id) {
    const Symbol head = grammar_.productions[id].head;
    const Symbols &body = grammar_.body(id);
    for (std::size_t at = 0; at < body.size(); ++at) {
      if (grammar_.isTerminal(body[at]))
        continue;
      std::size_t next = at + 1;
      for (; next < body.size(); ++next) {
        budget_.spend(next > at + 1);
        include(follow_, body[at], first_[body[next]], id, "it can begin ", body[next]);
        if (!nullable_[body[next]])
          break;
      }
      if (next == body.size())
        include(follow_, body[at], follow_[head], id, "it follows ", head);
    }
  }

  /// Adds `source`, a set of `from`, to the set of `target`.
  void include(std::vector<TerminalSet> &sets, Symbol target, const TerminalSet &source,
               ProductionId id, std::string_view relation, Symbol from) {
    for (const Symbol terminal : source.members()) {
      if (sets[target].contains(terminal))
        continue;
      budget_.spend(1 + grammar_.body(id).size() / 8); // the reason quotes the whole body
      sets[target].insert(terminal);
      std::string reason = describeProduction(grammar_, id);
      if (from != terminal)
        reason += concat(", and ", relation, spellAsWritten(grammar_, from));
      pass_.push_back({target, terminal, std::move(reason)});
    }
  }

  const Grammar &grammar_;
  std::vector<bool> nullable_;
  std::vector<TerminalSet> first_, follow_;
  std::vector<Addition> pass_;
  Budget budget_{"showing the steps", limits::fixedPointEntries, "entries"};
};

} // namespace

FixedPoints workFixedPoints(const Grammar &grammar) { return Worker(grammar).run(); }

} // namespace tiny::grammar
