// Attribute grammars: equations such as `E.val = E1.val + T.val` over integers and strings.
#pragma once

#include "grammar/parse/tree.h"
#include "support/diagnostic.h"

#include <map>
#include <variant>

namespace tiny::grammar {

using Value = std::variant<std::int64_t, std::string>;

/// A string has its quotes.
std::string spellValue(const Value &value);

/// An attribute of one of a production's symbols.
struct Reference {
  std::size_t place = 0; ///< 0 for the head, 1 for the first symbol of the body
  std::string attribute;
  Range range;
};

struct Expression {
  enum Kind { Constant, Attribute, Operation } kind = Constant;
  Value constant;
  std::size_t use = 0;   ///< an attribute's index into `Equation::uses`
  std::string operation; ///< an operator or a function; `?` is the conditional
  std::vector<Expression> operands;
  Range range;
};

struct Equation {
  Reference target;
  Expression value;
  std::vector<Reference> uses;
  Range range;
};

enum class Direction { Synthesized, Inherited };

struct AttributeGrammar {
  std::vector<std::vector<Equation>> equations; ///< by production
  std::map<std::pair<Symbol, std::string>, Direction> attributes;
  /// The first equation that needs something to the right of, or above, what is known by then in a
  /// single pass from left to right. The grammar is L-attributed if there is none.
  std::optional<Range> againstTheGrain;

  bool isSAttributed() const;
};

/// The symbol at a `Reference::place`.
Symbol symbolAt(const Production &production, std::size_t place);

/// Empty after an error.
std::optional<std::vector<Equation>> readEquations(const Grammar &grammar, ProductionId production,
                                                   const Source &source, Diagnostics &diagnostics);
/// Reads all the equations, and classifies their attributes. Empty after an error.
std::optional<AttributeGrammar> readAttributes(const Grammar &grammar, const Source &source,
                                               Diagnostics &diagnostics);

struct Assignment {
  NodeId node;
  std::string attribute;
  Value value;
  Range equation;
};

/// Every attribute of the tree, each after those that it depends on. Empty after an error.
std::optional<std::vector<Assignment>> evaluate(const Grammar &grammar,
                                                const AttributeGrammar &attributes,
                                                const Tree &tree, const Tokens &tokens,
                                                Diagnostics &diagnostics);

} // namespace tiny::grammar
