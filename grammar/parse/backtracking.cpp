// Recursive descent with full backtracking, on explicit stacks.
#include "grammar/parse/trace.h"
#include "grammar/spelling.h"

#include <algorithm>
#include <ranges>

namespace tiny::grammar {
namespace {

class BacktrackingParser {
public:
  BacktrackingParser(const Grammar &grammar, const Tokens &tokens)
      : grammar_(grammar), tokens_(tokens), cells_{{grammar.endOfInput(), 0}, {grammar.start(), 0}},
        expected_(grammar) {}

  Parse run() {
    while (top_ != 0 || at_ + 1 < tokens_.size()) {
      if (!grammar_.isTerminal(cells_[top_].symbol)) {
        choices_.push_back({top_, at_, cells_.size()});
        tryAlternative("try ");
      } else if (!match() && !retreat()) {
        parse_.errors.push_back(unexpectedToken(grammar_, tokens_, furthest_, expected_));
        return std::move(parse_);
      }
    }
    step([] { return "accept"; });
    Derivation derivation;
    for (const Choice &choice : choices_)
      derivation.push_back(alternativesOf(choice)[choice.tried - 1]);
    parse_.trees.push_back(treeOf(grammar_, derivation, Side::Leftmost));
    return std::move(parse_);
  }

private:
  /// The stack is a linked list that is never overwritten, so a choice can point back into it.
  struct Cell {
    Symbol symbol;
    std::size_t below;
  };
  struct Choice {
    std::size_t top, at, cellCount;
    std::size_t tried = 0;
  };

  const std::vector<ProductionId> &alternativesOf(const Choice &choice) const {
    return grammar_.productionsOf(cells_[choice.top].symbol);
  }

  void step(const auto &action) {
    recordStep(parse_, [&] {
      Symbols stack{cells_[top_].symbol};
      for (std::size_t cell = top_; cell != 0 && stack.size() <= traceWindow;)
        stack.push_back(cells_[cell = cells_[cell].below].symbol);
      std::ranges::reverse(stack);
      const auto entry = [&](std::size_t at) { return spell(grammar_, stack[at]); };
      return TraceRow{spellStack(stack.size(), entry), spellInput(grammar_, tokens_, at_),
                      action()};
    });
  }

  void tryAlternative(std::string_view lead) {
    Choice &choice = choices_.back();
    const ProductionId id = alternativesOf(choice)[choice.tried++];
    step([&] { return concat(lead, spellProduction(grammar_, id)); });
    pushes_.spend(grammar_.body(id).size());
    top_ = cells_[top_].below;
    for (const Symbol symbol : std::views::reverse(grammar_.body(id))) {
      cells_.push_back({symbol, top_});
      top_ = cells_.size() - 1;
    }
  }

  bool match() {
    const Symbol wanted = cells_[top_].symbol;
    if (tokens_[at_].terminal == wanted) {
      step([&] { return "match " + spell(grammar_, wanted); });
      top_ = cells_[top_].below;
      ++at_;
      return true;
    }
    step([&] {
      return concat("fail: ", spellToken(grammar_, tokens_[at_]), " is not ",
                    spell(grammar_, wanted));
    });
    if (at_ > furthest_)
      expected_ = TerminalSet(grammar_);
    furthest_ = std::max(furthest_, at_);
    if (at_ == furthest_)
      expected_.insert(wanted);
    return false;
  }

  /// Goes back to the latest nonterminal that has an alternative left.
  bool retreat() {
    for (; !choices_.empty(); choices_.pop_back()) {
      const Choice &choice = choices_.back();
      top_ = choice.top;
      at_ = choice.at;
      cells_.resize(choice.cellCount);
      if (choice.tried < alternativesOf(choice).size()) {
        tryAlternative("backtrack, try ");
        return true;
      }
      step([&] {
        return concat("backtrack: ", spell(grammar_, cells_[top_].symbol),
                      " has no other alternative");
      });
    }
    return false;
  }

  const Grammar &grammar_;
  const Tokens &tokens_;
  std::vector<Cell> cells_;
  std::vector<Choice> choices_;
  std::size_t top_ = 1, at_ = 0;
  std::size_t furthest_ = 0; ///< where the attempt that got furthest failed
  TerminalSet expected_;     ///< what would have let it go on
  Budget pushes_{"parsing", limits::earleySteps, "stack entries"};
  Parse parse_;
};

} // namespace

Parse parseByBacktracking(const Grammar &grammar, const Tokens &tokens) {
  return BacktrackingParser(grammar, tokens).run();
}

} // namespace tiny::grammar
