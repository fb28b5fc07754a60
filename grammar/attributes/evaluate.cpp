// Evaluates a tree's attributes by a depth-first walk of their dependencies.
#include "grammar/attributes/operations.h"
#include "grammar/diagnostics.h"
#include "grammar/limits.h"
#include "grammar/spelling.h"

#include <algorithm>

namespace tiny::grammar {
namespace {

/// One equation at one node.
struct Instance {
  NodeId owner; ///< the node whose production has the equation
  const Equation *equation;
  bool started = false;
  std::optional<std::size_t> assignment;
};

class Evaluator {
public:
  struct Failure {};

  Evaluator(const Grammar &grammar, const Tree &tree, const Tokens &tokens,
            Diagnostics &diagnostics)
      : grammar_(grammar), tree_(tree), tokens_(tokens), diagnostics_(diagnostics) {}

  std::vector<Assignment> run(const AttributeGrammar &attributes) {
    for (NodeId node = 0; node < tree_.size(); ++node)
      if (!grammar_.isTerminal(tree_[node].symbol))
        for (const Equation &equation : attributes.equations[tree_[node].production]) {
          steps_.spend(1 + equation.uses.size());
          instances_[keyOf(node, equation.target)] = {node, &equation};
        }
    for (auto &[key, instance] : instances_)
      if (!instance.assignment)
        demand(instance);
    return std::move(assignments_);
  }

private:
  using Key = std::pair<NodeId, std::string_view>;

  Key keyOf(NodeId owner, const Reference &reference) const {
    return {reference.place == 0 ? owner : tree_[owner].children[reference.place - 1],
            reference.attribute};
  }

  std::string nameOf(Key key) const {
    return concat(grammar_.name(tree_[key.first].symbol), '.', key.second);
  }

  void demand(Instance &goal) {
    std::vector<Instance *> path{&goal};
    while (!path.empty()) {
      path.back()->started = true;
      Instance *needed = firstUnknownUse(*path.back());
      if (!needed) {
        assign(*path.back());
        path.pop_back();
      } else if (needed->started) {
        reportCycle({std::ranges::find(path, needed), path.end()});
      } else {
        path.push_back(needed);
      }
    }
  }

  Instance *firstUnknownUse(const Instance &user) {
    for (const Reference &use : user.equation->uses) {
      const Key key = keyOf(user.owner, use);
      const auto found = instances_.find(key);
      if (found == instances_.end() && !grammar_.isTerminal(tree_[key.first].symbol))
        reportUndefined(key, use);
      if (found != instances_.end() && !found->second.assignment)
        return &found->second;
    }
    return nullptr;
  }

  [[noreturn]] void reportUndefined(Key key, const Reference &use) {
    diagnostics_.report(diagnostic::undefinedValue, use.range, nameOf(key),
                        " where the tree has " +
                            spellProduction(grammar_, tree_[key.first].production));
    throw Failure{};
  }

  [[noreturn]] void reportCycle(std::span<Instance *const> cycle) {
    std::vector<std::string> names;
    for (const Instance *member : cycle.first(std::min(cycle.size(), limits::explained)))
      names.push_back(nameOf(keyOf(member->owner, member->equation->target)));
    if (cycle.size() > limits::explained)
      names.emplace_back("…");
    names.push_back(names.front());
    diagnostics_.report(diagnostic::circular, cycle[0]->equation->range, join(names, " needs "));
    throw Failure{};
  }

  void assign(Instance &instance) {
    const Equation &equation = *instance.equation;
    Value value = valueOf(equation.value, instance);
    instance.assignment = assignments_.size();
    assignments_.push_back({keyOf(instance.owner, equation.target).first, equation.target.attribute,
                            std::move(value), equation.range});
  }

  Value valueOf(const Expression &expression, const Instance &instance) {
    steps_.spend();
    try {
      Value value = compute(expression, instance);
      if (const auto *text = std::get_if<std::string>(&value))
        bytes_.spend(text->size());
      return value;
    } catch (const ValueError &error) {
      diagnostics_.report(diagnostic::badValue, expression.range, error.what());
      throw Failure{};
    }
  }

  Value compute(const Expression &expression, const Instance &instance) {
    if (expression.kind == Expression::Constant)
      return expression.constant;
    if (expression.kind == Expression::Attribute)
      return lookUp(keyOf(instance.owner, instance.equation->uses[expression.use]));
    const std::vector<Expression> &operands = expression.operands;
    if (expression.operation == "?")
      return valueOf(operands[asInteger(valueOf(operands[0], instance)) != 0 ? 1 : 2], instance);
    std::vector<Value> values;
    for (const Expression &operand : operands)
      values.push_back(valueOf(operand, instance));
    return applyOperation(expression.operation, values);
  }

  Value lookUp(Key key) const {
    const auto found = instances_.find(key);
    return found != instances_.end() ? assignments_[*found->second.assignment].value
                                     : tokenAttribute(tokens_[tree_[key.first].token], key.second);
  }

  const Grammar &grammar_;
  const Tree &tree_;
  const Tokens &tokens_;
  Diagnostics &diagnostics_;
  std::map<Key, Instance> instances_;
  std::vector<Assignment> assignments_;
  Budget steps_{"the evaluation", limits::evaluationSteps, "steps"};
  Budget bytes_{"the evaluation", limits::attributeBytes, "bytes of strings"};
};

} // namespace

std::optional<std::vector<Assignment>> evaluate(const Grammar &grammar,
                                                const AttributeGrammar &attributes,
                                                const Tree &tree, const Tokens &tokens,
                                                Diagnostics &diagnostics) {
  try {
    return Evaluator(grammar, tree, tokens, diagnostics).run(attributes);
  } catch (const Evaluator::Failure &) {
    return std::nullopt;
  }
}

} // namespace tiny::grammar
