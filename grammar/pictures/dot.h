// Automata in the language of Graphviz.
#pragma once

#include "grammar/lr/table.h"
#include "grammar/pictures/transition.h"
#include "support/outline.h"

namespace tiny::grammar {

/// One picture with all the diagrams. Terminals are bold, and nonterminals italic.
std::string transitionDot(std::span<const TransitionDiagram> diagrams);

/// The items of each state as text, with their lookaheads if the method has any.
std::vector<std::vector<std::string>> spellStates(const LrTable &table, const Sets &sets);

/// A state with a conflict is red.
std::string automatonDot(const LrTable &table, const Sets &sets);

/// Parse trees, with their leaves set off.
std::string treeDot(const Outline &trees);

} // namespace tiny::grammar
