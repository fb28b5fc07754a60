#include "grammar/transform/workbench.h"

#include <algorithm>

namespace tiny::grammar {

Symbols operator+(Symbols left, std::span<const Symbol> right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

static std::size_t sizeOf(const Bodies &bodies) {
  std::size_t size = 0;
  for (const Symbols &body : bodies)
    size += 1 + body.size();
  return size;
}

Workbench::Workbench(const Grammar &grammar, StepLog log) : log_(log) {
  for (const SymbolInfo &info : grammar.symbols) {
    symbols_.push_back({info.name, info.form == Form::Terminal, info.quoted});
    names_.insert(info.name);
  }
  for (const Production &production : grammar.productions)
    symbols_[production.head].bodies.push_back(production.body);
  for (const Symbol head : grammar.nonterminals()) {
    const Symbol rule = grammar.symbols[head].rule;
    const bool beforeNextRule = grammar.isHelper(head) && !grammar.isHelper(rule + 1);
    symbols_[head].place =
        order_.insert(beforeNextRule ? symbols_[rule + 1].place : order_.end(), head);
    size_ += sizeOf(bodies(head));
    if (grammar.isHelper(head))
      helpers_.insert(name(head));
  }
}

std::string Workbench::spell(const Symbols &symbols) const {
  std::vector<std::string> names;
  for (const Symbol symbol : symbols)
    names.push_back(name(symbol));
  return join(names, " ");
}

void Workbench::setBodies(Symbol head, Bodies bodies) {
  spend(sizeOf(bodies));
  size_ -= sizeOf(symbols_[head].bodies);
  symbols_[head].bodies.clear();
  std::set<Symbols> seen;
  for (Symbols &body : bodies)
    if (seen.insert(body).second)
      symbols_[head].bodies.push_back(std::move(body));
  size_ += sizeOf(symbols_[head].bodies);
  if (size_ > limits::grammarSize)
    throw LimitError("the transformed grammar", limits::grammarSize, "symbols");
}

Symbol Workbench::addPrimed(Symbol origin) {
  constexpr std::size_t mostPrimes = 3;
  const auto fresh = static_cast<Symbol>(symbols_.size());
  std::string text = name(origin);
  for (std::size_t tries = 0; !names_.insert(text).second; ++tries)
    text = tries < mostPrimes ? text + '\'' : concat(name(origin), '_', fresh + tries);
  symbols_.push_back(
      {text, false, false, {}, order_.insert(std::next(symbols_[origin].place), fresh)});
  return fresh;
}

void Workbench::makeStart(Symbol head) {
  order_.splice(order_.begin(), order_, symbols_[head].place);
}

void Workbench::removeIf(const std::vector<bool> &doomed, std::string_view reason) {
  const auto isDoomed = [&](Symbol symbol) { return !symbols_[symbol].terminal && doomed[symbol]; };
  Symbols removed, changed;
  for (const Symbol head : order_) {
    Bodies kept = bodies(head);
    if (isDoomed(head)) {
      removed.push_back(head);
      setBodies(head, {});
    } else if (std::erase_if(kept,
                             [&](const Symbols &b) { return std::ranges::any_of(b, isDoomed); })) {
      changed.push_back(head);
      setBodies(head, std::move(kept));
    }
  }
  order_.remove_if(isDoomed);
  if (!removed.empty())
    record(concat("Remove what is ", reason, ": ", spell(removed)), changed);
}

void Workbench::record(std::string description, const Symbols &changed) {
  if (!log_)
    return;
  log_->push_back({std::move(description)});
  for (const Symbol head : changed) {
    logged_.spend(sizeOf(bodies(head)));
    log_->back().changed.push_back(ruleOf(head));
  }
}

Rule Workbench::ruleOf(Symbol head) const {
  Rule rule{name(head)};
  for (const Symbols &body : bodies(head)) {
    Sequence &sequence = rule.alternatives.emplace_back();
    for (const Symbol symbol : body)
      sequence.factors.push_back({symbols_[symbol].terminal ? Form::Terminal : Form::Nonterminal,
                                  name(symbol),
                                  {},
                                  symbols_[symbol].quoted});
  }
  return rule;
}

Rules Workbench::rules() const {
  Rules result;
  for (const Symbol head : order_)
    result.push_back(ruleOf(head));
  return result;
}

Rules Workbench::foldedRules() const { return foldRules(rules(), helpers_); }

} // namespace tiny::grammar
