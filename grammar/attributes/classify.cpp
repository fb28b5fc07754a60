// Which attributes are synthesized and which inherited, and whether one pass can compute them.
#include "grammar/attributes/attributes.h"
#include "grammar/diagnostics.h"

#include <algorithm>
#include <set>

namespace tiny::grammar {
namespace {

class Classifier {
public:
  Classifier(const Grammar &grammar, AttributeGrammar &result, Diagnostics &diagnostics)
      : grammar_(grammar), result_(result), diagnostics_(diagnostics) {}

  /// An attribute is synthesized if the head's rules define it, and inherited if its users' do.
  void noteTargets(ProductionId id) {
    std::set<std::pair<std::size_t, std::string>> defined;
    for (const Equation &equation : result_.equations[id]) {
      const Reference &target = equation.target;
      const Direction direction = target.place == 0 ? Direction::Synthesized : Direction::Inherited;
      if (!defined.emplace(target.place, target.attribute).second)
        diagnostics_.report(diagnostic::definedTwice, target.range, nameOf(id, target));
      if (result_.attributes.emplace(keyOf(id, target), direction).first->second != direction)
        diagnostics_.report(diagnostic::bothDirections, target.range, nameOf(id, target));
    }
  }

  void checkUses(ProductionId id) {
    for (const Equation &equation : result_.equations[id])
      for (const Reference &use : equation.uses) {
        if (grammar_.isTerminal(keyOf(id, use).first)) // the token supplies it
          result_.attributes.emplace(keyOf(id, use), Direction::Synthesized);
        if (!result_.attributes.contains(keyOf(id, use)))
          diagnostics_.report(diagnostic::undefinedValue, use.range, nameOf(id, use), "");
        else if (!result_.againstTheGrain && !isKnownInTime(id, use, equation.target))
          result_.againstTheGrain = equation.range;
      }
  }

private:
  std::pair<Symbol, std::string> keyOf(ProductionId id, const Reference &reference) const {
    return {symbolAt(grammar_.productions[id], reference.place), reference.attribute};
  }

  std::string nameOf(ProductionId id, const Reference &reference) const {
    return concat(grammar_.name(keyOf(id, reference).first), '.', reference.attribute);
  }

  /// An inherited attribute may use anything of the symbols to its left, and what the head and its
  /// own symbol inherit.
  bool isKnownInTime(ProductionId id, const Reference &use, const Reference &target) const {
    if (target.place == 0)
      return true;
    if (use.place == 0 || use.place == target.place)
      return result_.attributes.at(keyOf(id, use)) == Direction::Inherited;
    return use.place < target.place;
  }

  const Grammar &grammar_;
  AttributeGrammar &result_;
  Diagnostics &diagnostics_;
};

bool usesBrackets(const Grammar &grammar, const Production &production) {
  const auto isHelper = [&](Symbol symbol) { return grammar.isHelper(symbol); };
  return isHelper(production.head) || std::ranges::any_of(production.body, isHelper);
}

} // namespace

Symbol symbolAt(const Production &production, std::size_t place) {
  return place == 0 ? production.head : production.body[place - 1];
}

bool AttributeGrammar::isSAttributed() const {
  return std::ranges::all_of(
      attributes, [](const auto &entry) { return entry.second == Direction::Synthesized; });
}

std::optional<AttributeGrammar> readAttributes(const Grammar &grammar, const Source &source,
                                               Diagnostics &diagnostics) {
  AttributeGrammar result;
  result.equations.resize(grammar.productions.size());
  Classifier classifier(grammar, result, diagnostics);
  for (ProductionId id = 0; id < grammar.productions.size(); ++id) {
    const Production &production = grammar.productions[id];
    if (!production.equations.empty() && usesBrackets(grammar, production))
      diagnostics.report(diagnostic::equationInEbnf, production.equations[0]);
    else if (auto equations = readEquations(grammar, id, source, diagnostics))
      result.equations[id] = std::move(*equations);
    classifier.noteTargets(id);
  }
  if (diagnostics.hasErrors())
    return std::nullopt;
  if (result.attributes.empty())
    diagnostics.report(diagnostic::noEquations, grammar.symbols[grammar.start()].range);
  for (ProductionId id = 0; id < grammar.productions.size(); ++id)
    classifier.checkUses(id);
  return diagnostics.hasErrors() ? std::nullopt : std::optional(std::move(result));
}

} // namespace tiny::grammar
