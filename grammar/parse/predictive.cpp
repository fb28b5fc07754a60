// The table-driven LL(1) parser.
#include "grammar/parse/trace.h"
#include "grammar/spelling.h"

namespace tiny::grammar {
namespace {

class PredictiveParser {
public:
  PredictiveParser(const Grammar &grammar, const Sets &sets, const Tokens &tokens)
      : grammar_(grammar), sets_(sets), table_(grammar, sets), tokens_(tokens),
        stack_{grammar.endOfInput(), grammar.start()} {}

  Parse run(bool recover) {
    while (stack_.size() > 1 || !atEnd()) {
      if (tokens_[at_].terminal == stack_.back()) {
        match();
      } else if (const std::optional<ProductionId> production = predict()) {
        expand(*production);
      } else if (recover) {
        panic();
      } else {
        reportError();
        step([] { return "error"; });
        return std::move(parse_);
      }
    }
    step([&] {
      return parse_.accepted() ? "accept" : "end, with " + countOf(parse_.errors.size(), "error");
    });
    if (parse_.accepted())
      parse_.trees.push_back(treeOf(grammar_, derivation_, Side::Leftmost));
    return std::move(parse_);
  }

private:
  bool atEnd() const { return at_ + 1 == tokens_.size(); }

  void step(const auto &action) {
    recordStep(parse_, [&] {
      const auto entry = [&](std::size_t at) { return spell(grammar_, stack_[at]); };
      return TraceRow{spellStack(stack_.size(), entry), spellInput(grammar_, tokens_, at_),
                      action()};
    });
  }

  std::optional<ProductionId> predict() const {
    const std::optional<Symbol> next = tokens_[at_].terminal;
    const std::vector<ProductionId> cell = next ? table_.at(stack_.back(), *next) : Derivation{};
    for (const ProductionId id : cell)
      if (cell.size() == 1 || sets_.firstOf(grammar_.body(id)).contains(*next))
        return id;
    return cell.empty() ? std::nullopt : std::optional(cell.front());
  }

  void match() {
    step([&] { return "match " + spell(grammar_, stack_.back()); });
    stack_.pop_back();
    ++at_;
    panicking_ = false;
  }

  void expand(ProductionId id) {
    step([&] { return spellProduction(grammar_, id); });
    derivation_.push_back(id);
    stack_.pop_back();
    stack_.insert(stack_.end(), grammar_.body(id).rbegin(), grammar_.body(id).rend());
    if (stack_.size() > limits::parserSteps)
      throw LimitError("parsing", limits::parserSteps, "steps");
  }

  void reportError() {
    TerminalSet expected = sets_.first[stack_.back()];
    if (sets_.nullable[stack_.back()])
      expected.insertAll(sets_.follow[stack_.back()]);
    parse_.errors.push_back(unexpectedToken(grammar_, tokens_, at_, expected));
  }

  /// Pops a terminal as if it had been there, and a nonterminal at a token that may follow it.
  /// Popping the last symbol would end the parse early, so then the token goes instead.
  bool shouldPop() const {
    const std::optional<Symbol> next = tokens_[at_].terminal;
    if (atEnd())
      return true;
    if (!next || stack_.size() <= 2)
      return false;
    return grammar_.isTerminal(stack_.back()) || sets_.follow[stack_.back()].contains(*next);
  }

  /// All the moves up to the next match mend one error.
  void panic() {
    const std::string_view lead = panicking_ ? "" : "error: ";
    if (!panicking_)
      reportError();
    panicking_ = true;
    if (shouldPop()) {
      const std::string_view why = grammar_.isTerminal(stack_.back()) ? "missing" : "sync";
      step([&] { return concat(lead, why, ", pop ", spell(grammar_, stack_.back())); });
      stack_.pop_back();
    } else {
      step([&] { return concat(lead, "skip ", spellToken(grammar_, tokens_[at_])); });
      ++at_;
    }
  }

  const Grammar &grammar_;
  const Sets &sets_;
  Ll1Table table_;
  const Tokens &tokens_;
  Symbols stack_;
  std::size_t at_ = 0;
  bool panicking_ = false;
  Derivation derivation_;
  Parse parse_;
};

} // namespace

Parse parseLl1(const Grammar &grammar, const Sets &sets, const Tokens &tokens, bool recover) {
  return PredictiveParser(grammar, sets, tokens).run(recover);
}

} // namespace tiny::grammar
