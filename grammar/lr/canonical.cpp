// LR(1) items: the closure, and the canonical collection.
#include "grammar/limits.h"
#include "grammar/lr/lookahead.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

namespace tiny::grammar {

// For A → α • B β with lookahead a, the items of B get FIRST(β a).
std::vector<TerminalSet> closeLookaheads(const Grammar &grammar, const Sets &sets,
                                         const State &state, std::vector<TerminalSet> kernel) {
  // All the items of a nonterminal have the same lookaheads, so its first one stands for them.
  std::unordered_map<Symbol, Vertex> firstItem;
  std::vector<TerminalSet> lookaheads = std::move(kernel);
  lookaheads.resize(state.items.size(), TerminalSet(grammar));
  Graph includes(state.items.size());
  for (auto at = static_cast<Vertex>(state.kernelSize); at < state.items.size(); ++at) {
    const Symbol head = grammar.productions[state.items[at].production].head;
    includes[at].push_back(firstItem.try_emplace(head, at).first->second);
  }
  for (Vertex at = 0; at < state.items.size(); ++at) {
    const Item item = state.items[at];
    const std::optional<Symbol> next = nextSymbol(grammar, item);
    if (!next || grammar.isTerminal(*next))
      continue;
    const auto rest = std::span(grammar.body(item.production)).subspan(item.dot + 1);
    lookaheads[firstItem.at(*next)].insertAll(sets.firstOf(rest));
    if (sets.allNullable(rest))
      includes[firstItem.at(*next)].push_back(at);
  }
  includeAlongEdges(includes, lookaheads);
  return lookaheads;
}

namespace {

/// Where the lookaheads of a closed state go.
struct Successors {
  std::vector<std::vector<TerminalSet>> kernels; ///< for each transition
  std::vector<TerminalSet> reductions;
  std::vector<std::size_t> order; ///< the transitions as the items mention them
};

Successors distribute(const Automaton &lr0, const State &state,
                      const std::vector<TerminalSet> &lookaheads, Budget &budget) {
  constexpr std::size_t stepsForAnItem = 16; // its sets are allocated, hashed and copied
  budget.spend(lookaheads.size() * (stepsForAnItem + lookaheads[0].words().size()));
  Successors next;
  next.kernels.resize(state.transitions.size());
  next.reductions.resize(state.reductions.size());
  for (std::size_t at = 0; at < state.items.size(); ++at) {
    const Item item = state.items[at];
    const std::optional<Symbol> symbol = nextSymbol(lr0.grammar, item);
    if (!symbol) {
      const auto reduction = std::ranges::lower_bound(state.reductions, item.production);
      next.reductions[reduction - state.reductions.begin()] = lookaheads[at];
      continue;
    }
    const std::size_t transition = *state.transitionOn(*symbol);
    const std::span<const Item> kernel = lr0.states[state.transitions[transition].target].kernel();
    if (next.kernels[transition].empty())
      next.order.push_back(transition);
    next.kernels[transition].resize(kernel.size());
    next.kernels[transition][std::ranges::lower_bound(kernel, item.advanced()) - kernel.begin()] =
        lookaheads[at];
  }
  return next;
}

TerminalSet onlyEndOfInput(const Grammar &grammar) {
  TerminalSet set(grammar);
  set.insert(grammar.endOfInput());
  return set;
}

} // namespace

std::vector<CanonicalState> buildCanonical(const Automaton &lr0, const Sets &sets) {
  Budget budget("the canonical LR(1) automaton", limits::lrSteps, "steps");
  std::vector<CanonicalState> states{{0, {onlyEndOfInput(lr0.grammar)}}};
  std::vector<std::map<std::vector<TerminalSet>, StateId>> idsByCore(lr0.states.size());
  for (StateId id = 0; id < states.size(); ++id) {
    const State &core = lr0.states[states[id].core];
    Successors next =
        distribute(lr0, core, closeLookaheads(lr0.grammar, sets, core, states[id].kernel), budget);
    states[id].reductions = std::move(next.reductions);
    states[id].targets.resize(core.transitions.size());
    for (const std::size_t transition : next.order) {
      const StateId target = core.transitions[transition].target;
      const auto [entry, isNew] =
          idsByCore[target].try_emplace(std::move(next.kernels[transition]), states.size());
      states[id].targets[transition] = entry->second;
      if (isNew)
        states.push_back({target, entry->first});
    }
    if (states.size() > limits::lr1States)
      throw LimitError("the canonical LR(1) automaton", limits::lr1States, "states");
  }
  return states;
}

LookaheadSets lalrItemLookaheads(const Automaton &lr0, const Sets &sets) {
  Budget budget("listing the LALR(1) items", limits::lrSteps, "steps");
  LookaheadSets result;
  std::set<StateId> stale;
  for (const State &state : lr0.states) {
    stale.insert(static_cast<StateId>(result.size()));
    result.emplace_back(state.kernelSize, TerminalSet(lr0.grammar));
  }
  result[0][0] = onlyEndOfInput(lr0.grammar);
  // Sweeping round, rather than going back to the lowest stale state, lets changes pile up.
  for (StateId id = 0; !stale.empty(); ++id) {
    id = stale.lower_bound(id) == stale.end() ? *stale.begin() : *stale.lower_bound(id);
    stale.erase(id);
    const State &state = lr0.states[id];
    result[id] = closeLookaheads(lr0.grammar, sets, state, std::move(result[id]));
    const Successors next = distribute(lr0, state, result[id], budget);
    for (std::size_t transition = 0; transition < next.kernels.size(); ++transition) {
      const StateId target = state.transitions[transition].target;
      for (std::size_t item = 0; item < next.kernels[transition].size(); ++item)
        if (result[target][item].insertAll(next.kernels[transition][item]))
          stale.insert(target);
    }
  }
  return result;
}

} // namespace tiny::grammar
