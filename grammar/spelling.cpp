#include "grammar/spelling.h"

#include "support/text.h"

namespace tiny::grammar {

std::string quoteTerminal(std::string_view name) {
  const char quote = name.find('"') == std::string_view::npos ? '"' : '\'';
  std::string text(1, quote);
  for (std::size_t at = 0; at < name.size(); ++at) {
    const char next = at + 1 < name.size() ? name[at + 1] : quote;
    const bool looksLikeEscape = name[at] == '\\' && (next == quote || next == '\\');
    if (name[at] == quote || looksLikeEscape)
      text += '\\';
    text += name[at];
  }
  return text + quote;
}

std::string spell(const Grammar &grammar, Symbol symbol) {
  const std::string &name = grammar.name(symbol);
  const bool spaced = name.find(' ') != std::string::npos;
  if (!grammar.isTerminal(symbol))
    return spaced ? concat('<', name, '>') : name;
  const bool reserved = name == "ε" || (name == "$" && symbol != grammar.endOfInput());
  return spaced || reserved ? quoteTerminal(name) : name;
}

std::string spell(const Grammar &grammar, std::span<const Symbol> symbols) {
  std::vector<std::string> words;
  for (const Symbol symbol : symbols)
    words.push_back(spell(grammar, symbol));
  return words.empty() ? "ε" : join(words, " ");
}

std::string spellSet(const Grammar &grammar, const TerminalSet &set, bool withEpsilon) {
  std::vector<std::string> words;
  for (const Symbol terminal : set.members())
    words.push_back(grammar.name(terminal) == "," ? "\",\"" : spell(grammar, terminal));
  if (withEpsilon)
    words.emplace_back("ε");
  return words.empty() ? "{ }" : concat("{ ", join(words, ", "), " }");
}

std::string spellProduction(const Grammar &grammar, ProductionId id) {
  return concat(spell(grammar, grammar.productions[id].head), " → ",
                spell(grammar, grammar.body(id)));
}

static std::string written(const Grammar &grammar, Symbol symbol, unsigned levels);

static std::string writtenBody(const Grammar &grammar, ProductionId id, unsigned levels) {
  const Symbol head = grammar.productions[id].head;
  std::vector<std::string> words;
  for (const Symbol symbol : grammar.body(id))
    if (symbol != head || !grammar.isHelper(head)) // a loop's call of itself was never written
      words.push_back(written(grammar, symbol, levels));
  return words.empty() ? "ε" : join(words, " ");
}

static std::string written(const Grammar &grammar, Symbol symbol, unsigned levels) {
  const SymbolInfo &info = grammar.symbols[symbol];
  if (!grammar.isHelper(symbol))
    return info.quoted ? quoteTerminal(info.name) : spell(grammar, symbol);
  if (info.form == Form::OneOrMore)
    return written(grammar, grammar.body(info.productions[0])[0], levels) + "+";
  const std::size_t count = info.productions.size() - (info.form == Form::Group ? 0 : 1);
  std::vector<std::string> alternatives;
  for (std::size_t at = 0; at < count && levels > 0; ++at)
    alternatives.push_back(writtenBody(grammar, info.productions[at], levels - 1));
  const std::string_view pair = info.form == Form::Group    ? "()"
                                : info.form == Form::Option ? "[]"
                                                            : "{}";
  return concat(pair[0], ' ', levels > 0 ? join(alternatives, " | ") : "…", ' ', pair[1]);
}

constexpr unsigned shownLevels = 2;

std::string spellAsWritten(const Grammar &grammar, Symbol symbol) {
  return written(grammar, symbol, shownLevels);
}

std::string describeProduction(const Grammar &grammar, ProductionId id) {
  const Symbol head = grammar.productions[id].head;
  const SymbolInfo &info = grammar.symbols[head];
  const std::string rule = spell(grammar, info.rule);
  if (!grammar.isHelper(head))
    return concat(rule, " → ", writtenBody(grammar, id, shownLevels));
  if (info.form == Form::OneOrMore)
    return concat("in ", rule, ": enter ", spellAsWritten(grammar, head));
  if (info.form != Form::Group && id == info.productions.back())
    return concat("in ", rule, info.form == Form::Option ? ": skip " : ": leave ",
                  spellAsWritten(grammar, head));
  return concat("in ", rule, info.form == Form::ZeroOrMore ? ": repeat " : ": take ",
                writtenBody(grammar, id, shownLevels));
}

} // namespace tiny::grammar
