// The tokens on which a state reduces: the one thing in which the LR methods differ.
#pragma once

#include "grammar/lr/automaton.h"
#include "grammar/sets.h"

namespace tiny::grammar {

/// By state, and then in the order of its reductions or of its items.
using LookaheadSets = std::vector<std::vector<TerminalSet>>;

/// For reductions, by the method of DeRemer and Pennello. Throws LimitError.
LookaheadSets lalrLookaheads(const Automaton &lr0, const Sets &sets);

/// A state of canonical LR(1) is one of LR(0), its core, with lookaheads on the items.
struct CanonicalState {
  StateId core;
  std::vector<TerminalSet> kernel;     ///< for each item of the core's kernel
  std::vector<TerminalSet> reductions; ///< for each of its reductions
  std::vector<StateId> targets;        ///< for each of its transitions
};

/// Throws LimitError past limits::lr1States or limits::lrSteps.
std::vector<CanonicalState> buildCanonical(const Automaton &lr0, const Sets &sets);

/// The LR(1) closure: the lookaheads of all the items of a state, given those of its kernel.
std::vector<TerminalSet> closeLookaheads(const Grammar &grammar, const Sets &sets,
                                         const State &state, std::vector<TerminalSet> kernel);

/// For every item of every state, by passing lookaheads along until nothing changes. This is far
/// slower than `lalrLookaheads`, and serves to print the automaton. Throws LimitError.
LookaheadSets lalrItemLookaheads(const Automaton &lr0, const Sets &sets);

} // namespace tiny::grammar
