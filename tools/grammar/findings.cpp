#include "tools/grammar/findings.h"

#include "grammar/analysis/ambiguity.h"
#include "grammar/limits.h"
#include "grammar/shortest.h"

namespace tiny::grammar::tool {

static Symbols readSymbols(const Grammar &grammar, const std::string &text) {
  Symbols symbols;
  for (const Token &token : tokenizeSymbols(grammar, text)) {
    if (!token.terminal)
      throw UsageError(
          concat("--first: ", inQuotes(token.text), " is not a symbol of this grammar"));
    symbols.push_back(*token.terminal);
  }
  // The tokens always end with `$`, which stays only if it was typed.
  const bool typed = text.ends_with('$') &&
                     grammar.name(symbols[symbols.size() > 1 ? symbols.size() - 2 : 0]) != "$";
  if (!typed)
    symbols.pop_back();
  return symbols;
}

/// An ambiguity always shows as a conflict, so the rules in conflict are where to look.
static Symbols suspectsOf(const LrVerdict &lalr) {
  Symbols suspects;
  if (lalr.table)
    for (const LrConflict &conflict : lalr.table->conflicts())
      for (const Item item : lalr.table->core(conflict.state).kernel())
        if (item.production != lalr.table->lr0().accepting())
          suspects.push_back(lalr.table->grammar().productions[item.production].head);
  return suspects;
}

static void checkSetSizes(const Job &job) {
  Budget size("printing the sets", limits::tableCells, "members");
  for (const auto *sets : {&job.sets.first, &job.sets.follow, &job.sets.select})
    for (const TerminalSet &set : *sets)
      for (const std::uint64_t word : set.words())
        size.spend(std::popcount(word));
}

Findings::Findings(const Job &job)
    : ll1(job.grammar, job.sets), lr(judgeLr(job.grammar, job.sets)),
      leftRecursions(grammar::leftRecursions(job.grammar, job.sets)),
      cycles(grammar::cycles(job.grammar, job.sets)) {
  const Grammar &grammar = job.grammar;
  checkSetSizes(job);
  const std::vector<bool> reachable = reachableSymbols(grammar);
  const ShortestYields shortest(grammar);
  for (const Symbol rule : grammar.userRules()) {
    if (!reachable[rule])
      unreachable.push_back(rule);
    if (!shortest.productive(rule))
      unproductive.push_back(rule);
  }
  for (const std::string &text : job.options.firstOf)
    strings.push_back(readSymbols(grammar, text));

  const auto withinLimits = [&](const auto &work) {
    try {
      work();
    } catch (const LimitError &limit) {
      notComputed.emplace_back(limit.what());
    }
  };
  if (job.options.steps)
    withinLimits([&] { steps = workFixedPoints(grammar); });
  if (job.options.k)
    withinLimits([&] { llk = analyseLlk(grammar, *job.options.k); });
  if (!isDeterministic())
    withinLimits([&] { ambiguousSentence = findAmbiguousSentence(grammar, suspectsOf(lr[2])); });
  if (ambiguousSentence)
    withinLimits([&] {
      ambiguousTrees = parseEarley(grammar, tokensOf(grammar, *ambiguousSentence)).trees;
    });
}

bool Findings::isDeterministic() const {
  return ll1.conflicts().empty() || lr[3].holds == true || (llk && !llk->conflict);
}

std::string runAnalyze(const Job &job) {
  const Findings findings(job);
  if (job.options.format == Format::Json)
    return Json::page(analysisJson(job, findings));
  Document document = job.newDocument();
  addAnalysis(document, job, findings);
  return render(document, job.options.format);
}

} // namespace tiny::grammar::tool
