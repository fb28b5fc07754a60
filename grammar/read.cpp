#include "grammar/read.h"

#include "grammar/limits.h"
#include "grammar/notation/characters.h"
#include "grammar/notation/passes.h"

namespace tiny::grammar {

using namespace notation;

std::string_view nameOf(Notation notation) { return notationNames[static_cast<int>(notation)]; }

static std::optional<Notation> notationNamed(std::string_view name) {
  for (std::size_t at = 0; at < std::size(notationNames); ++at)
    if (notationNames[at] == name)
      return static_cast<Notation>(at);
  return std::nullopt;
}

/// A line such as `// notation: plain` does what the flag does.
static Notation declaredNotation(std::string_view text) {
  constexpr std::string_view lead = "// notation: ";
  const std::size_t at = text.find(lead);
  if (at == std::string_view::npos || (at > 0 && !isLineEnd(text[at - 1])))
    return Notation::Detect;
  text.remove_prefix(at + lead.size());
  return notationNamed(text.substr(0, wordSize(text))).value_or(Notation::Detect);
}

static void readAsTyped(Draft &draft) {
  Lexemes lexemes = scan(draft);
  gatherBareEquations(lexemes);
  dropTrailingComments(draft, lexemes);
  dropMarginNumbers(draft, lexemes);
  splitIntoRules(draft, lexemes);
  dropSubscripts(draft);
  joinHyphenatedNames(draft);
  dropTerminators(draft);
  readLineBreaks(draft);
  const bool compact = looksCompact(draft);
  markEbnf(draft, compact);
  readBars(draft);
  splitWords(draft, compact);
}

std::optional<GrammarText> readGrammar(const Source &source, const ReadOptions &options,
                                       Diagnostics &diagnostics) {
  Draft draft{source, diagnostics, options};
  try {
    if (source.text().size() > limits::fileBytes)
      throw LimitError("the file", limits::fileBytes, "bytes");
    if (draft.detecting())
      draft.options.notation = declaredNotation(source.text());
    if (draft.options.notation == Notation::Yacc || (draft.detecting() && looksLikeYacc(source)))
      readYacc(draft);
    else
      readAsTyped(draft);
    markEmpty(draft);
    Rules rules = buildRules(draft);
    chooseStart(draft, rules);
    checkTerminals(draft, rules);
    return GrammarText{std::move(rules), draft.notation, std::move(draft.decisions)};
  } catch (const LimitError &limit) {
    diagnostics.report(diagnostic::tooLarge, {}, limit.what());
  } catch (const Unreadable &) { // already reported
  }
  return std::nullopt;
}

std::optional<Rules> readEbnf(const Source &source, Diagnostics &diagnostics) {
  std::optional<GrammarText> text = readGrammar(source, {Notation::Ebnf}, diagnostics);
  return text ? std::optional(std::move(text->rules)) : std::nullopt;
}

} // namespace tiny::grammar
