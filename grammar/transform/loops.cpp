// From BNF to EBNF: recursion at the end of a rule is a loop, and an empty alternative an option.
#include "grammar/limits.h"
#include "grammar/transform/transform.h"

#include <algorithm>
#include <map>

namespace tiny::grammar {
namespace {

using Alternatives = std::vector<Sequence>;
using Factors = std::vector<Factor>;

bool isUseOf(const Factor &factor, const std::string &name) {
  return factor.form == Form::Nonterminal && factor.name == name;
}

void append(Factors &factors, const Factors &more) {
  factors.insert(factors.end(), more.begin(), more.end());
}

/// The alternatives as part of a sequence, with brackets only if they are needed.
Factors asFactors(Alternatives alternatives) {
  const bool optional = std::erase(alternatives, Sequence{}) > 0;
  if (alternatives.empty())
    return {};
  if (alternatives.size() == 1 && !optional)
    return alternatives[0].factors;
  return {{optional ? Form::Option : Form::Group, "", std::move(alternatives)}};
}

// { β γ } β is more familiar as β { γ β }.
void rotateLoop(Factors &loopBody, Factors &factors, const Factors &base) {
  std::rotate(loopBody.begin(), loopBody.begin() + std::ssize(base), loopBody.end());
  factors = base;
  factors.push_back({Form::ZeroOrMore, "", {{loopBody}}});
}

// A → A α | γ A | β becomes A → { γ } β { α }. Returns whether the rule changed.
bool makeLoops(Rule &rule) {
  Alternatives before, bases, after;
  for (const Sequence &sequence : rule.alternatives) {
    const Factors &factors = sequence.factors;
    if (!factors.empty() && isUseOf(factors.front(), rule.name))
      after.push_back({{factors.begin() + 1, factors.end()}});
    else if (!factors.empty() && isUseOf(factors.back(), rule.name))
      before.push_back({{factors.begin(), factors.end() - 1}});
    else
      bases.push_back({factors});
  }
  if (bases.empty() || bases.size() == rule.alternatives.size())
    return false;
  std::erase(after, Sequence{});
  const Factors base = asFactors(std::move(bases));
  Factors factors;
  if (before.size() == 1 && !base.empty() &&
      std::ranges::mismatch(base, before[0].factors).in1 == base.end()) {
    rotateLoop(before[0].factors, factors, base);
  } else {
    if (!before.empty())
      factors.push_back({Form::ZeroOrMore, "", std::move(before)});
    append(factors, base);
  }
  if (!after.empty())
    factors.push_back({Form::ZeroOrMore, "", std::move(after)});
  rule.alternatives = {{std::move(factors)}};
  return true;
}

// A → α | ε becomes A → [ α ].
bool makeOption(Rule &rule) {
  if (rule.alternatives.size() < 2 || std::ranges::count(rule.alternatives, Sequence{}) == 0)
    return false;
  rule.alternatives = {{asFactors(std::move(rule.alternatives))}};
  return true;
}

std::size_t depthOf(const Alternatives &alternatives) {
  std::size_t depth = 0;
  for (const Sequence &sequence : alternatives)
    for (const Factor &factor : sequence.factors)
      if (!factor.isSymbol())
        depth = std::max(depth, 1 + depthOf(factor.alternatives));
  return depth;
}

class Folder {
public:
  Folder(Rules rules, StepLog log) : rules_(std::move(rules)), log_(log) {
    for (std::size_t at = 0; at < rules_.size(); ++at)
      noteUses(at, rules_[at].alternatives);
  }

  /// Works upwards, since a helper comes after the rule that it helps.
  Rules run(const auto &shouldLoop, const auto &shouldInline) {
    std::vector<bool> inlined(rules_.size());
    for (std::size_t at = rules_.size(); at-- > 0;) {
      if (shouldLoop(rules_[at]))
        rewrite(rules_[at]);
      inlined[at] = at > 0 && shouldInline(rules_[at], isUsed(at)) && inlineEverywhere(at);
    }
    Rules kept;
    for (std::size_t at = 0; at < rules_.size(); ++at)
      if (!inlined[at])
        kept.push_back(std::move(rules_[at]));
    return kept;
  }

private:
  void noteUses(std::size_t user, const Alternatives &alternatives) {
    forEachFactor(alternatives, [&](const Factor &factor) {
      work_.spend();
      if (factor.form == Form::Nonterminal)
        users_[factor.name].insert(user);
    });
  }

  bool isUsed(std::size_t at) {
    return users_[rules_[at].name].size() > users_[rules_[at].name].count(at);
  }

  void rewrite(Rule &rule) {
    if (depthOf(rule.alternatives) + 1 >= limits::nesting)
      return;
    if (makeLoops(rule))
      record(concat("Turn the recursion of ", rule.name, " into a loop"), {rule});
    else if (makeOption(rule))
      record(concat("Turn the empty alternative of ", rule.name, " into an option"), {rule});
  }

  bool inlineEverywhere(std::size_t at) {
    Rule &rule = rules_[at];
    bool recursive = false;
    forEachFactor(rule.alternatives, [&](const Factor &f) { recursive |= isUseOf(f, rule.name); });
    std::set<std::size_t> users = users_[rule.name];
    users.erase(at);
    const std::size_t depth = depthOf(rule.alternatives);
    if (recursive || std::ranges::any_of(users, [&](std::size_t user) {
          return depthOf(rules_[user].alternatives) + depth + 1 >= limits::nesting;
        }))
      return false;
    Rules changed;
    for (const std::size_t user : users)
      if (!rules_[user].alternatives.empty()) {
        replaceUses(rules_[user].alternatives, rule);
        noteUses(user, rules_[user].alternatives);
        if (log_)
          changed.push_back(rules_[user]);
      }
    record(concat("Write ", rule.name, " out where it is used"), std::move(changed));
    rule.alternatives.clear();
    return true;
  }

  void replaceUses(Alternatives &alternatives, const Rule &rule) {
    for (Sequence &sequence : alternatives) {
      Factors factors;
      for (Factor &factor : sequence.factors)
        if (isUseOf(factor, rule.name)) {
          forEachFactor(rule.alternatives, [&](const Factor &) { growth_.spend(); });
          append(factors, asFactors(rule.alternatives));
        } else {
          replaceUses(factor.alternatives, rule);
          factors.push_back(std::move(factor));
        }
      sequence.factors = std::move(factors);
    }
    // { ( a | b ) } says no more than { a | b }.
    if (alternatives.size() == 1 && alternatives[0].factors.size() == 1 &&
        alternatives[0].factors[0].form == Form::Group)
      alternatives = Alternatives(std::move(alternatives[0].factors[0].alternatives));
  }

  void record(std::string description, Rules changed) {
    if (!log_)
      return;
    for (const Rule &rule : changed)
      forEachFactor(rule.alternatives, [&](const Factor &) { logged_.spend(); });
    log_->push_back({std::move(description), std::move(changed)});
  }

  Rules rules_;
  StepLog log_;
  std::map<std::string, std::set<std::size_t>> users_;
  Budget work_{"the transform", limits::transformSteps, "steps"};
  Budget growth_{"the transformed grammar", limits::grammarSize, "symbols"};
  Budget logged_{"showing the steps", limits::fixedPointEntries, "entries"};
};

/// The name without the primes or the `_1` that mark a rule as made for another.
std::string stemOf(const std::string &name) {
  const std::size_t last = name.find_last_not_of("0123456789");
  if (last + 1 < name.size() && last != std::string::npos && name[last] == '_')
    return name.substr(0, last);
  return name.substr(0, name.find_last_not_of('\'') + 1);
}

bool isOneLoop(const Rule &rule) {
  return rule.alternatives.size() == 1 && rule.alternatives[0].factors.size() == 1 &&
         rule.alternatives[0].factors[0].form == Form::ZeroOrMore;
}

} // namespace

Rules toEbnf(const Rules &rules, StepLog log, const std::set<std::string> &alsoInline) {
  std::set<std::string> names;
  for (const Rule &rule : rules)
    names.insert(rule.name);
  const auto shouldInline = [&](const Rule &rule, bool used) {
    const std::string stem = stemOf(rule.name);
    const bool helper = stem != rule.name && names.contains(stem);
    return used && (helper || isOneLoop(rule) || alsoInline.contains(rule.name));
  };
  return Folder(rules, log).run([](const Rule &) { return true; }, shouldInline);
}

Rules foldRules(Rules rules, const std::set<std::string> &names) {
  const auto named = [&](const Rule &rule, bool = true) { return names.contains(rule.name); };
  return Folder(std::move(rules), nullptr).run(named, named);
}

} // namespace tiny::grammar
