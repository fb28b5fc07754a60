#include "grammar/parse/tree.h"

#include "grammar/limits.h"
#include "grammar/spelling.h"

#include <algorithm>
#include <ranges>

namespace tiny::grammar {

/// Pushes the children so that the one on `side` is popped first.
static void pushChildren(std::vector<NodeId> &stack, const Node &node, Side side) {
  if (side == Side::Leftmost)
    stack.insert(stack.end(), node.children.rbegin(), node.children.rend());
  else
    stack.insert(stack.end(), node.children.begin(), node.children.end());
}

static Tree inPreorder(const Grammar &grammar, Tree tree) {
  std::vector<NodeId> order, newId(tree.size());
  for (std::vector<NodeId> stack{0}; !stack.empty();) {
    newId[stack.back()] = static_cast<NodeId>(order.size());
    order.push_back(stack.back());
    stack.pop_back();
    pushChildren(stack, tree[order.back()], Side::Leftmost);
  }
  Tree sorted;
  std::uint32_t tokens = 0;
  for (const NodeId id : order) {
    Node &node = sorted.emplace_back(std::move(tree[id]));
    node.token = grammar.isTerminal(node.symbol) ? tokens++ : 0;
    for (NodeId &child : node.children)
      child = newId[child];
  }
  return sorted;
}

Tree treeOf(const Grammar &grammar, const Derivation &derivation, Side side) {
  Tree tree{{grammar.start()}};
  std::vector<NodeId> unexpanded{0};
  for (const ProductionId production : derivation) {
    while (grammar.isTerminal(tree[unexpanded.back()].symbol))
      unexpanded.pop_back();
    const NodeId parent = unexpanded.back();
    unexpanded.pop_back();
    tree[parent].production = production;
    for (const Symbol symbol : grammar.body(production)) {
      tree[parent].children.push_back(static_cast<NodeId>(tree.size()));
      tree.push_back({symbol});
    }
    pushChildren(unexpanded, tree[parent], side);
  }
  return inPreorder(grammar, std::move(tree));
}

std::vector<Symbols> sententialForms(const Grammar &grammar, const Tree &tree, Side side) {
  std::vector<Symbols> forms{{grammar.start()}};
  Symbols finished; // the terminals between `side` and the next nonterminal
  std::size_t size = 0;
  for (std::vector<NodeId> stack{0}; !stack.empty();) {
    const Node &node = tree[stack.back()];
    stack.pop_back();
    if (grammar.isTerminal(node.symbol)) {
      finished.push_back(node.symbol);
      continue;
    }
    pushChildren(stack, node, side);
    Symbols &form = forms.emplace_back(finished);
    for (const NodeId id : std::views::reverse(stack))
      form.push_back(tree[id].symbol);
    if (side == Side::Rightmost)
      std::ranges::reverse(form);
    size += form.size() + 1;
    if (size > limits::derivationSymbols)
      return {};
  }
  return forms;
}

Outline outlineOf(const Grammar &grammar, const Tree &tree, const Tokens &tokens,
                  const std::vector<std::string> &notes) {
  Outline outline;
  std::vector<unsigned> depths(tree.size());
  bool childless = false; // whether the last item is a nonterminal
  const auto closeChildless = [&](unsigned nextDepth) {
    if (childless && nextDepth <= outline.back().depth)
      outline.push_back({outline.back().depth + 1, "ε"});
  };
  for (NodeId id = 0; id < tree.size(); ++id) {
    const Node &node = tree[id];
    for (const NodeId child : node.children)
      depths[child] = depths[id] + !grammar.isHelper(node.symbol);
    if (grammar.isHelper(node.symbol))
      continue;
    closeChildless(depths[id]);
    childless = !grammar.isTerminal(node.symbol);
    OutlineItem &item = outline.emplace_back(OutlineItem{depths[id], spell(grammar, node.symbol)});
    if (!childless && tokens[node.token].text != grammar.name(node.symbol))
      item.name = tokens[node.token].text;
    item.value = notes.empty() ? "" : notes[id];
  }
  closeChildless(0);
  return outline;
}

} // namespace tiny::grammar
