// A rule as a finite automaton whose edges carry terminals and nonterminals.
#pragma once

#include "grammar/rules.h"

#include <compare>
#include <optional>

namespace tiny::grammar {

struct EdgeLabel {
  std::string name;
  bool terminal;

  auto operator<=>(const EdgeLabel &) const = default;
};

/// State 0 is the start.
struct TransitionDiagram {
  struct Edge {
    std::size_t from, to;
    std::optional<EdgeLabel> label; ///< empty for ε
  };
  std::string name;
  std::vector<bool> final; ///< by state
  std::vector<Edge> edges;
};

/// A path from the start to the one final state for each alternative.
TransitionDiagram transitionDiagram(const Rule &rule);

/// The same paths with no ε, no choice between equal labels, and the fewest states. Throws
/// LimitError past limits::diagramStates.
TransitionDiagram minimise(const TransitionDiagram &diagram);

} // namespace tiny::grammar
