// The commands that draw: `diagram` and `report`.
#include "grammar/limits.h"
#include "grammar/pictures/dot.h"
#include "grammar/pictures/railroad.h"
#include "grammar/transform/print.h"
#include "grammar/transform/transform.h"
#include "support/file.h"
#include "tools/grammar/findings.h"
#include "tools/grammar/graphviz.h"
#include "tools/grammar/parsing.h"
#include "tools/grammar/tables.h"

#include <algorithm>

namespace tiny::grammar::tool {

static const Rule *findRule(const Rules &rules, const std::string &name) {
  const auto found = std::ranges::find(rules, name, &Rule::name);
  return found == rules.end() ? nullptr : &*found;
}

static Rules rulesToDraw(const Job &job) {
  const Options &options = job.options;
  for (const Lines *names : {&options.rules, &options.inlined})
    for (const std::string &name : *names)
      if (!findRule(job.text.rules, name))
        throw UsageError(concat("there is no rule ", inQuotes(name)));
  Rules rules = job.text.rules;
  if (options.simplify)
    rules = toEbnf(rules, nullptr, {options.inlined.begin(), options.inlined.end()});
  for (const std::string &name : options.inlined)
    if (findRule(rules, name))
      throw UsageError(concat("cannot inline ", inQuotes(name),
                              ": it is recursive, unused or the start symbol"));
  Rules chosen;
  for (const std::string &name : options.rules) {
    if (!findRule(rules, name))
      throw UsageError(concat("simplifying folds ", inQuotes(name), " into the rules that use it"));
    chosen.push_back(*findRule(rules, name));
  }
  return chosen.empty() ? rules : chosen;
}

static std::string transitionsOf(const Rules &rules, bool simplify) {
  std::vector<TransitionDiagram> diagrams;
  for (const Rule &rule : rules)
    diagrams.push_back(simplify ? minimise(transitionDiagram(rule)) : transitionDiagram(rule));
  return transitionDot(diagrams);
}

std::string runDiagram(const Job &job) {
  const Options &options = job.options;
  switch (options.picture) {
  case Picture::Railroad: return railroadSvg(rulesToDraw(job));
  case Picture::Transition:
    return pictureAs(options.format, transitionsOf(rulesToDraw(job), options.simplify));
  case Picture::Tree: return pictureAs(options.format, treesDot(job, parseInput(job)));
  default:
    return pictureAs(
        options.format,
        automatonDot(buildLrTable(job, options.method.value_or(Method::Lr0)), job.sets));
  }
}

/// A part that is too large, or needs a Graphviz that is missing, does not spoil the page.
static void addIfPossible(Document &document, const auto &add) {
  const auto excuse = [&](const std::exception &error) {
    document.paragraph(concat("Left out: ", error.what(), '.'));
  };
  try {
    add();
  } catch (const LimitError &limit) {
    excuse(limit);
  } catch (const FileError &error) {
    excuse(error);
  }
}

/// The table of --method, or else of the weakest method without conflicts, or else of LALR(1).
static LrTable tableToShow(const Job &job, const Findings &findings) {
  if (job.options.method && isLr(*job.options.method))
    return buildLrTable(job, *job.options.method);
  for (const LrVerdict &verdict : findings.lr)
    if (verdict.table && verdict.holds == true)
      return *verdict.table;
  return buildLrTable(job, Method::Lalr1);
}

std::string runReport(const Job &job) {
  const Rules &rules = job.text.rules;
  const Findings findings(job);
  Document document = job.newDocument();
  document.heading("Grammar");
  document.code(printExcerpt(rules));
  document.heading("Syntax diagrams");
  document.picture(railroadSvg(rules));
  addAnalysis(document, job, findings);
  addIfPossible(document, [&] { addLl1Table(document, job); });
  document.heading("Transition diagrams");
  addIfPossible(document,
                [&] { document.picture(svgFromDot(transitionsOf(rules, hasBrackets(rules)))); });
  addIfPossible(document, [&] {
    const LrTable table = tableToShow(job, findings);
    addLrTable(document, table);
    document.heading(concat(nameOf(table.method()), " automaton"));
    document.picture(svgFromDot(automatonDot(table, job.sets)));
  });
  if (job.options.input || job.options.inputFile) {
    const ParsedInput input = parseInput(job);
    addParse(document, job, input);
    if (input.parse.accepted())
      addIfPossible(document, [&] { document.picture(svgFromDot(treesDot(job, input))); });
  }
  return renderHtml(document);
}

} // namespace tiny::grammar::tool
