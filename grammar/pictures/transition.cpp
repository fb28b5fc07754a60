#include "grammar/pictures/transition.h"

#include "grammar/limits.h"

#include <map>
#include <set>

namespace tiny::grammar {
namespace {

class PathBuilder {
public:
  TransitionDiagram run(const Rule &rule) {
    // The final state gets its number last, as in the textbooks.
    constexpr std::size_t end = SIZE_MAX;
    connect(newState(), rule.alternatives, end);
    const std::size_t last = newState();
    for (TransitionDiagram::Edge &edge : diagram_.edges)
      edge.to = edge.to == end ? last : edge.to;
    diagram_.final[last] = true;
    diagram_.name = rule.name;
    return std::move(diagram_);
  }

private:
  std::size_t newState() {
    diagram_.final.push_back(false);
    return diagram_.final.size() - 1;
  }

  void connect(std::size_t from, const std::vector<Sequence> &alternatives, std::size_t to) {
    for (const Sequence &sequence : alternatives) {
      if (sequence.factors.empty())
        diagram_.edges.push_back({from, to});
      std::size_t state = from;
      for (const Factor &factor : sequence.factors) {
        const std::size_t next = &factor == &sequence.factors.back() ? to : newState();
        connect(state, factor, next);
        state = next;
      }
    }
  }

  /// A loop has states of its own, so that it cannot lead back into a sibling of its factor.
  void connect(std::size_t from, const Factor &factor, std::size_t to) {
    if (factor.isSymbol()) {
      diagram_.edges.push_back({from, to, EdgeLabel{factor.name, factor.form == Form::Terminal}});
    } else if (factor.form == Form::Group || factor.form == Form::Option) {
      connect(from, factor.alternatives, to);
      if (factor.form == Form::Option)
        diagram_.edges.push_back({from, to});
    } else {
      const std::size_t head = newState();
      const std::size_t tail = factor.form == Form::OneOrMore ? newState() : head;
      diagram_.edges.push_back({from, head});
      connect(head, factor.alternatives, tail);
      if (tail != head)
        diagram_.edges.push_back({tail, head});
      diagram_.edges.push_back({tail, to});
    }
  }

  TransitionDiagram diagram_;
};

using States = std::set<std::size_t>;
using Moves = std::map<EdgeLabel, std::size_t>;

struct Deterministic {
  std::vector<bool> final;
  std::vector<Moves> moves;
};

/// The subset construction.
Deterministic determinise(const TransitionDiagram &diagram) {
  std::vector<std::vector<const TransitionDiagram::Edge *>> edgesFrom(diagram.final.size());
  for (const TransitionDiagram::Edge &edge : diagram.edges)
    edgesFrom[edge.from].push_back(&edge);
  Budget work("simplifying the diagram", limits::transformSteps, "steps");
  std::map<States, std::size_t> ids;
  std::vector<const States *> subsets;
  const auto idOf = [&](States states) {
    for (std::vector<std::size_t> pending(states.begin(), states.end()); !pending.empty();) {
      const std::size_t state = pending.back();
      pending.pop_back();
      work.spend(1 + edgesFrom[state].size());
      for (const auto *edge : edgesFrom[state])
        if (!edge->label && states.insert(edge->to).second)
          pending.push_back(edge->to);
    }
    const auto [entry, isNew] = ids.try_emplace(std::move(states), subsets.size());
    if (isNew)
      subsets.push_back(&entry->first);
    if (subsets.size() > limits::diagramStates)
      throw LimitError("simplifying the diagram", limits::diagramStates, "states");
    return entry->second;
  };
  Deterministic result;
  for (std::size_t id = idOf({0}); id < subsets.size(); ++id) {
    std::map<EdgeLabel, States> targets;
    result.final.push_back(false);
    for (const std::size_t state : *subsets[id]) {
      result.final[id] = result.final[id] || diagram.final[state];
      for (const auto *edge : edgesFrom[state])
        if (edge->label)
          targets[*edge->label].insert(edge->to);
    }
    Moves &moves = result.moves.emplace_back();
    for (auto &[label, states] : targets)
      moves[label] = idOf(std::move(states));
  }
  return result;
}

/// Splits blocks of states until the members of each lead to the same blocks (Moore).
std::vector<std::size_t> equivalenceBlocks(const Deterministic &automaton) {
  Budget work("simplifying the diagram", limits::transformSteps, "steps");
  std::vector<std::size_t> blocks(automaton.moves.size());
  while (true) {
    std::map<std::pair<bool, Moves>, std::size_t> ids;
    std::vector<std::size_t> refined;
    for (std::size_t state = 0; state < blocks.size(); ++state) {
      Moves moves = automaton.moves[state];
      work.spend(1 + moves.size());
      for (auto &[label, target] : moves)
        target = blocks[target];
      refined.push_back(ids.try_emplace({automaton.final[state], moves}, ids.size()).first->second);
    }
    if (refined == blocks)
      return blocks;
    blocks = std::move(refined);
  }
}

} // namespace

TransitionDiagram transitionDiagram(const Rule &rule) { return PathBuilder().run(rule); }

TransitionDiagram minimise(const TransitionDiagram &diagram) {
  const Deterministic automaton = determinise(diagram);
  const std::vector<std::size_t> blocks = equivalenceBlocks(automaton);
  TransitionDiagram result{diagram.name};
  for (std::size_t state = 0; state < blocks.size(); ++state)
    if (blocks[state] == result.final.size()) { // the first of its block
      result.final.push_back(automaton.final[state]);
      for (const auto &[label, target] : automaton.moves[state])
        result.edges.push_back({blocks[state], blocks[target], label});
    }
  return result;
}

} // namespace tiny::grammar
