// LALR(1) lookaheads from the LR(0) automaton alone. The unknowns are its gotos, the transitions on
// nonterminals: what may follow A when it is recognised in state p?
#include "grammar/limits.h"
#include "grammar/lr/lookahead.h"

#include <algorithm>
#include <deque>

namespace tiny::grammar {
namespace {

class LalrBuilder {
public:
  LalrBuilder(const Automaton &lr0, const Sets &sets)
      : grammar_(lr0.grammar), states_(lr0.states), sets_(sets),
        words_(TerminalSet(grammar_).words().size()), firstStep_(grammar_.symbolCount()) {}

  LookaheadSets run() {
    numberGotos();
    includes_.resize(follow_.size());
    for (StateId from = 0; from < states_.size(); ++from) {
      const std::vector<Transition> &transitions = states_[from].transitions;
      for (std::size_t at = 0; at < transitions.size(); ++at)
        firstStep_[transitions[at].symbol] = at;
      for (std::size_t at = 0; at < transitions.size(); ++at)
        for (const ProductionId id : grammar_.productionsOf(transitions[at].symbol))
          walk(from, id, gotoNumber(from, at));
    }
    follow_[gotoNumber(0, *states_[0].transitionOn(grammar_.start()))].insert(
        grammar_.endOfInput());
    includeAlongEdges(includes_, follow_);
    return gather();
  }

private:
  /// The reduction `production` in `state` may be followed by whatever follows the goto `source`.
  struct Lookback {
    StateId state;
    ProductionId production;
    Vertex source;
  };

  /// What a goto reads directly is whatever may begin the rest of an item that it leads to.
  void numberGotos() {
    std::vector<TerminalSet> reads(states_.size(), TerminalSet(grammar_));
    for (StateId state = 0; state < states_.size(); ++state)
      for (const Item item : states_[state].kernel())
        for (const Symbol next :
             sets_.leading(std::span(grammar_.body(item.production)).subspan(item.dot))) {
          budget_.spend(words_);
          reads[state].insertAll(sets_.first[next]);
        }
    std::size_t count = 0;
    for (const State &state : states_) {
      count += gotosOf(state).size();
      gotosEnd_.push_back(static_cast<Vertex>(count));
    }
    budget_.spend(count * words_);
    follow_.reserve(count);
    for (const State &state : states_)
      for (const Transition &transition : gotosOf(state))
        follow_.push_back(reads[transition.target]);
  }

  /// They are the last transitions of their state, since nonterminals have the highest numbers.
  std::span<const Transition> gotosOf(const State &state) const {
    return {std::ranges::lower_bound(state.transitions, grammar_.start(), {}, &Transition::symbol),
            state.transitions.end()};
  }

  Vertex gotoNumber(StateId state, std::size_t transition) const {
    return static_cast<Vertex>(gotosEnd_[state] - (states_[state].transitions.size() - transition));
  }

  /// Follows a body through the automaton. What follows the head follows the body's last symbols.
  void walk(StateId state, ProductionId id, Vertex head) {
    const Symbols &body = grammar_.body(id);
    budget_.spend(words_ + body.size());
    std::size_t nullableFrom = body.size();
    while (nullableFrom > 0 && sets_.nullable[body[nullableFrom - 1]])
      --nullableFrom;
    for (std::size_t at = 0; at < body.size(); ++at) {
      const std::size_t step =
          at == 0 ? firstStep_[body[0]] : *states_[state].transitionOn(body[at]);
      if (at + 1 >= nullableFrom && !grammar_.isTerminal(body[at]))
        includes_[gotoNumber(state, step)].push_back(head);
      state = states_[state].transitions[step].target;
    }
    lookbacks_.push_back({state, id, head});
  }

  LookaheadSets gather() const {
    LookaheadSets result;
    for (const State &state : states_)
      result.emplace_back(state.reductions.size(), TerminalSet(grammar_));
    for (const auto &[state, production, source] : lookbacks_) {
      const std::vector<ProductionId> &reductions = states_[state].reductions;
      const auto reduction = std::ranges::lower_bound(reductions, production);
      result[state][reduction - reductions.begin()].insertAll(follow_[source]);
    }
    return result;
  }

  const Grammar &grammar_;
  const std::vector<State> &states_;
  const Sets &sets_;
  std::size_t words_;
  std::vector<std::size_t>
      firstStep_;                ///< by symbol: its transition out of the state where walks begin
  std::vector<Vertex> gotosEnd_; ///< by state
  std::vector<TerminalSet> follow_; ///< by goto
  Graph includes_;
  std::deque<Lookback> lookbacks_;
  Budget budget_{"the LALR(1) construction", limits::lrSteps, "steps"};
};

} // namespace

LookaheadSets lalrLookaheads(const Automaton &lr0, const Sets &sets) {
  return LalrBuilder(lr0, sets).run();
}

} // namespace tiny::grammar
