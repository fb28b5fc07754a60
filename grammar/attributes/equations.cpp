// Reads the equations of one production, by recursive descent.
#include "grammar/attributes/attributes.h"
#include "grammar/attributes/operations.h"
#include "grammar/diagnostics.h"
#include "grammar/limits.h"
#include "grammar/notation/characters.h"
#include "grammar/notation/delimited.h"
#include "grammar/spelling.h"

#include <charconv>
#include <utility>

namespace tiny::grammar {
namespace {

using namespace notation;

/// From the loosest to the tightest. Within a level, the longer spelling comes first.
const std::vector<std::vector<std::string_view>> binaryLevels = {
    {"==", "!=", "<=", ">=", "<", ">"}, {"||", "++"}, {"+", "-", "−"}, {"*", "×", "/", "%"}};

class EquationParser {
public:
  struct Failure {};

  EquationParser(const Grammar &grammar, ProductionId id, const Source &source, Range block,
                 Diagnostics &diagnostics)
      : grammar_(grammar), id_(id), text_(source.text().substr(0, block.end)), at_(block.begin),
        diagnostics_(diagnostics) {}

  // equations = { reference ( "=" | ":=" ) expression [ ";" | "," ] } .
  void equations(std::vector<Equation> &result) {
    while (!rest().empty()) {
      terms_ = 0;
      Equation equation{reference()};
      if (!accept(":="))
        expect("=");
      equation.value = expression();
      equation.uses = std::exchange(uses_, {});
      equation.range = {equation.target.range.begin, end_};
      result.push_back(std::move(equation));
      if (!accept(";"))
        accept(",");
    }
  }

private:
  std::string_view rest() {
    while (const std::size_t size = spaceSize(text_.substr(at_)) + commentSize(text_.substr(at_)))
      at_ += size;
    return text_.substr(at_);
  }

  std::string_view take(std::size_t size) {
    end_ = at_ += size;
    return text_.substr(at_ - size, size);
  }

  bool accept(std::string_view mark) {
    return rest().starts_with(mark) && !take(mark.size()).empty();
  }

  [[noreturn]] void fail(const DiagnosticKind &kind, Range range, const auto &...arguments) {
    diagnostics_.report(kind, range, arguments...);
    throw Failure{};
  }
  [[noreturn]] void expected(std::string_view what) {
    fail(diagnostic::equationSyntax, {at_, at_}, what);
  }

  void expect(std::string_view mark) {
    if (!accept(mark))
      expected(inQuotes(mark));
  }

  Expression operation(std::string_view name, std::vector<Expression> operands, Offset begin) {
    if (++terms_ > limits::equationTerms)
      throw LimitError("an equation", limits::equationTerms, "operations");
    return {Expression::Operation, {}, 0, std::string(name), std::move(operands), {begin, end_}};
  }

  Expression binary(std::string_view name, Expression left, Expression right) {
    const Offset begin = left.range.begin;
    std::vector<Expression> operands(2);
    operands[0] = std::move(left);
    operands[1] = std::move(right);
    return operation(name, std::move(operands), begin);
  }

  Expression nested(Expression (EquationParser::*rule)()) {
    if (++depth_ > limits::nesting)
      throw LimitError("an equation", limits::nesting, "levels of nesting");
    Expression result = (this->*rule)();
    --depth_;
    return result;
  }

  // expression = level0 [ "?" expression ":" expression ] .
  Expression expression() {
    Expression condition = level(0);
    if (!accept("?"))
      return condition;
    Expression result = binary("?", std::move(condition), nested(&EquationParser::expression));
    expect(":");
    result.operands.push_back(nested(&EquationParser::expression));
    return result;
  }

  // level = next { operator next } .
  Expression level(std::size_t index) {
    if (index == binaryLevels.size())
      return unary();
    Expression left = level(index + 1);
    while (const std::optional<std::string_view> name = acceptOperator(index))
      left = binary(*name, std::move(left), level(index + 1));
    return left;
  }

  std::optional<std::string_view> acceptOperator(std::size_t level) {
    for (const std::string_view name : binaryLevels[level])
      if (!(name == "+" && rest().starts_with("++")) && accept(name))
        return name == "−" ? "-" : name == "×" ? "*" : name == "++" ? "||" : name;
    return std::nullopt;
  }

  // unary = "-" unary | factor [ ( "**" | "^" ) unary ] .
  Expression unary() {
    if (accept("-")) {
      Expression zero{.range = {at_ - 1, at_}};
      return binary("-", std::move(zero), nested(&EquationParser::unary));
    }
    Expression base = factor();
    if (!accept("**") && !accept("^"))
      return base;
    return binary("pow", std::move(base), nested(&EquationParser::unary));
  }

  // factor = integer | string | "(" expression ")" | call | reference .
  Expression factor() {
    if (accept("(")) {
      Expression inner = nested(&EquationParser::expression);
      expect(")");
      return inner;
    }
    const Offset begin = at_;
    if (const std::optional<Quotation> string = quotationAt(rest())) {
      take(string->size);
      return {.constant = string->content, .range = {begin, end_}};
    }
    if (isDigit(characterAt(rest(), 0)))
      return {.constant = integer(), .range = {begin, end_}};
    if (wordSize(rest()) == 0 && !rest().starts_with('<'))
      expected("a value");
    if (const std::string_view name = rest().substr(0, wordSize(rest()));
        arityOf(name) && characterAt(rest(), name.size()) != '.')
      return call();
    uses_.push_back(reference());
    return {.kind = Expression::Attribute, .use = uses_.size() - 1, .range = {begin, end_}};
  }

  std::int64_t integer() {
    std::int64_t value = 0;
    const std::string_view digits = rest().substr(0, wordSize(rest()));
    const auto [stop, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (fault != std::errc{} || stop != digits.data() + digits.size() ||
        characterAt(rest(), digits.size()) == '.')
      expected("an integer of at most 64 bits");
    take(digits.size());
    return value;
  }

  // call = function "(" expression { "," expression } ")" .
  Expression call() {
    const Offset begin = at_;
    const std::string_view name = take(wordSize(rest()));
    std::vector<Expression> arguments;
    while (arguments.size() < arityOf(name)) {
      expect(arguments.empty() ? "(" : ",");
      arguments.push_back(nested(&EquationParser::expression));
    }
    expect(")");
    return operation(name, std::move(arguments), begin);
  }

  // reference = ( name | "<" name ">" ) "." name .
  Reference reference() {
    const bool angled = rest().starts_with('<');
    const Offset begin = at_;
    const std::size_t size = angled ? rest().find('>') + 1 : wordSize(rest());
    if (size == 0 || characterAt(rest(), size) != '.' || wordSize(rest().substr(size + 1)) == 0)
      expected("an attribute such as E.val");
    const std::string name = normalName(take(size).substr(angled, size - (angled ? 2 : 0)));
    const std::size_t place = placeOf(name, {begin, end_});
    take(1);
    const std::string attribute(take(wordSize(rest())));
    return {place, attribute, {begin, end_}};
  }

  /// `E` is the head, or the only E of the body. `E2` is the symbol written so, or else the second
  /// E of the body.
  std::size_t placeOf(const std::string &name, Range range) {
    const Production &production = grammar_.productions[id_];
    const std::string stem = withoutSubscript(name), subscript = subscriptOf(name);
    std::vector<std::size_t> named, unlabelled;
    for (std::size_t place = 0; place <= production.body.size(); ++place) {
      const std::string &symbol = grammar_.name(symbolAt(production, place));
      const std::string &label = production.labels[place];
      if (label.empty() ? symbol == name : symbol == stem && subscriptOf(label) == subscript)
        named.push_back(place);
      if (symbol == stem && label.empty() && place > 0)
        unlabelled.push_back(place);
    }
    if (named.size() == 1 || (!named.empty() && named[0] == 0))
      return named[0];
    if (subscript == "0" && stem == grammar_.name(production.head))
      return 0;
    for (std::size_t nth = 0; nth < unlabelled.size(); ++nth)
      if (subscript == toText(nth + 1))
        return unlabelled[nth];
    fail(diagnostic::unknownOccurrence, range, inQuotes(name),
         named.empty() ? "does not occur" : "needs a subscript, as it occurs more than once",
         spellProduction(grammar_, id_));
  }

  const Grammar &grammar_;
  ProductionId id_;
  std::string_view text_;
  Offset at_, end_ = 0;
  Diagnostics &diagnostics_;
  std::vector<Reference> uses_;
  std::size_t depth_ = 0, terms_ = 0;
};

} // namespace

std::optional<std::vector<Equation>> readEquations(const Grammar &grammar, ProductionId production,
                                                   const Source &source, Diagnostics &diagnostics) {
  std::vector<Equation> equations;
  try {
    for (const Range block : grammar.productions[production].equations)
      EquationParser(grammar, production, source, block, diagnostics).equations(equations);
  } catch (const EquationParser::Failure &) {
    return std::nullopt;
  }
  return equations;
}

} // namespace tiny::grammar
