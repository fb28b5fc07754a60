// What the parsers share for showing their work.
#pragma once

#include "grammar/limits.h"
#include "grammar/parse/parse.h"

namespace tiny::grammar {

/// A trace shows this many entries of the stack and of the input, which keeps it linear in size.
constexpr std::size_t traceWindow = 40;

/// Counts a step. `makeRow` is called only while the trace has room.
void recordStep(Parse &parse, const auto &makeRow) {
  if (++parse.steps > limits::parserSteps)
    throw LimitError("parsing", limits::parserSteps, "steps");
  if (parse.trace.size() < limits::traceRows)
    parse.trace.push_back(makeRow());
}

/// The top of a stack of `size` entries, bottom first.
std::string spellStack(std::size_t size, const auto &spellEntry) {
  std::vector<std::string> words;
  if (size > traceWindow)
    words.emplace_back("…");
  for (std::size_t at = size - std::min(size, traceWindow); at < size; ++at)
    words.push_back(spellEntry(at));
  return join(words, " ");
}

std::string spellToken(const Grammar &grammar, const Token &token);
/// The tokens from `at` on.
std::string spellInput(const Grammar &grammar, const Tokens &tokens, std::size_t at);

/// "expected '(' or 'id', but found '+'"
SyntaxError unexpectedToken(const Grammar &grammar, const Tokens &tokens, std::size_t at,
                            const TerminalSet &expected);

} // namespace tiny::grammar
