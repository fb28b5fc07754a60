// Signs in the finished rules that they are not what their author meant.
#include "grammar/graph.h"
#include "grammar/limits.h"
#include "grammar/notation/characters.h"
#include "grammar/notation/passes.h"

#include <algorithm>
#include <map>

namespace tiny::grammar::notation {

/// Has an edge from each rule to those that it uses.
static Graph usesOf(const Rules &rules) {
  std::map<std::string_view, Vertex> indexOf;
  for (Vertex at = 0; at < rules.size(); ++at)
    indexOf[rules[at].name] = at;
  Graph uses(rules.size());
  for (Vertex at = 0; at < rules.size(); ++at)
    forEachFactor(rules[at].alternatives, [&](const Factor &factor) {
      if (factor.form == Form::Nonterminal)
        uses[at].push_back(indexOf.at(factor.name));
    });
  return uses;
}

/// Doubts the first rule if a later one leads to every rule, and the first does not.
static void doubtStart(Draft &draft, const Rules &rules) {
  const Graph uses = usesOf(rules);
  const Vertex top = std::ranges::min(components(uses).back());
  if (top != 0 && std::ranges::count(reachableFrom(uses, top), false) == 0)
    draft.doubt(diagnostic::doubtfulStart, rules[top].range, inQuotes(rules[0].name),
                inQuotes(rules[top].name));
}

void chooseStart(Draft &draft, Rules &rules) {
  if (!draft.options.start) {
    doubtStart(draft, rules);
    return;
  }
  std::string name = normalName(*draft.options.start);
  if (name.size() > 2 && name.starts_with('<') && name.ends_with('>'))
    name = name.substr(1, name.size() - 2);
  const auto start = std::ranges::find(rules, name, &Rule::name);
  if (start == rules.end())
    draft.fail(diagnostic::unknownStart, rules[0].range, inQuotes(name));
  std::rotate(rules.begin(), start, start + 1);
}

static bool isBareDollar(const Factor &factor) {
  return factor.form == Form::Terminal && factor.name == "$" && !factor.quoted;
}

/// Many books write the end of the input into the start rule: `S -> E $`.
static void dropEndMarker(Draft &draft, Rules &rules) {
  std::size_t dollars = 0;
  bool startIsUsed = false;
  for (const Rule &rule : rules)
    forEachFactor(rule.alternatives, [&](const Factor &factor) {
      dollars += isBareDollar(factor);
      startIsUsed |= factor.form == Form::Nonterminal && factor.name == rules[0].name;
    });
  std::vector<Sequence> &start = rules[0].alternatives;
  if (startIsUsed || dollars != start.size() || !std::ranges::all_of(start, [](const Sequence &s) {
        return !s.factors.empty() && isBareDollar(s.factors.back());
      }))
    return;
  for (Sequence &sequence : start)
    sequence.factors.pop_back();
  draft.decide("'$' is the end of the input");
}

namespace {
struct TerminalUses {
  const Factor *bare = nullptr, *quoted = nullptr;
  std::size_t count = 0;
};
} // namespace

static const Rule *similarRule(const Rules &rules, const std::string &name) {
  const auto found = std::ranges::find_if(rules, [&](const Rule &rule) {
    const bool plural = rule.name == name + "s" || rule.name.starts_with(name + "_");
    return name.size() > 4 && !plural && lowerCase(rule.name) != lowerCase(name) &&
           editDistance(rule.name, name, 1) == 1;
  });
  return found == rules.end() ? nullptr : &*found;
}

/// Warns of a terminal that is written like a nonterminal, or nearly like one of them.
static void doubtMissingRule(Draft &draft, const Rules &rules, const TerminalUses &uses) {
  const Factor &terminal = *uses.bare;
  const std::string stem = withoutSubscript(terminal.name);
  const bool capital = isUpper(stem[0]) && stem.find_first_not_of('\'', 1) == std::string::npos &&
                       isUpper(rules[0].name[0]) && draft.angledHeads.empty();
  const bool angled =
      wordSize(terminal.name) > 0 && wordSize(draft.source.text(terminal.range)) == 0;
  const bool affordable = rules.size() <= 2'000; // each name is compared with each rule
  const Rule *similar = uses.count == 1 && affordable && subscriptOf(terminal.name).empty() &&
                                draft.angledHeads.empty() != angled
                            ? similarRule(rules, terminal.name)
                            : nullptr;
  const bool primed = wordSize(stem) > 0 && stem.ends_with('\'');
  if (capital || angled || primed || similar)
    draft.diagnostics.report(diagnostic::noRule, terminal.range, inQuotes(terminal.name),
                             similar ? concat("; did you mean ", inQuotes(similar->name), '?')
                                     : "");
}

/// `% the start` or `; note` ends an alternative with words that the grammar has nowhere else.
static void doubtRemark(Draft &draft, const Sequence &sequence,
                        const std::map<std::string_view, TerminalUses> &terminals) {
  const auto isProse = [&](const Factor &factor) {
    return factor.form == Form::Terminal && !factor.quoted && wordSize(factor.name) > 0 &&
           terminals.at(factor.name).count <= 2;
  };
  const auto mark = std::find_if_not(sequence.factors.rbegin(), sequence.factors.rend(), isProse);
  if (mark == sequence.factors.rend() || mark->quoted ||
      !isOneOf(mark->name, {"%", ";", "#", "--"}))
    return;
  const auto words = mark - sequence.factors.rbegin();
  const bool setApart = draft.source.text().substr(0, mark->range.begin).ends_with("  ");
  if (words > (setApart ? 0 : 1))
    draft.doubt(diagnostic::doubtfulComment, mark->range, inQuotes(mark->name), "a terminal");
}

void checkTerminals(Draft &draft, Rules &rules) {
  dropEndMarker(draft, rules);
  std::map<std::string_view, TerminalUses> terminals;
  for (const Rule &rule : rules)
    forEachFactor(rule.alternatives, [&](const Factor &factor) {
      if (factor.form != Form::Terminal)
        return;
      TerminalUses &uses = terminals[factor.name];
      const Factor *&first = factor.quoted ? uses.quoted : uses.bare;
      first = first ? first : &factor;
      ++uses.count;
    });
  if (terminals.size() > limits::terminals)
    throw LimitError("the grammar", limits::terminals, "terminals");
  for (const Rule &rule : rules)
    doubtRemark(draft, rule.alternatives.back(), terminals);
  for (const auto &[name, uses] : terminals) {
    if (!uses.bare)
      continue;
    if (name == "$")
      draft.doubt(diagnostic::dollar, uses.bare->range);
    else if (isOneOf(name, {"...", "…"}))
      draft.doubt(diagnostic::noRange, uses.bare->range, inQuotes(name));
    else if (uses.quoted && wordSize(name) > 0)
      draft.doubt(diagnostic::sameTerminal, uses.bare->range, inQuotes(name));
    else if (draft.notation != Notation::Yacc)
      doubtMissingRule(draft, rules, uses);
  }
}

} // namespace tiny::grammar::notation
