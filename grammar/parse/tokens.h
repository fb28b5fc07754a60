// The input of a parser: text cut into the grammar's terminals.
#pragma once

#include "grammar/grammar.h"

namespace tiny::grammar {

struct Token {
  std::optional<Symbol> terminal; ///< empty for text that is no terminal
  std::string text;
  Range range;
};

/// The last token is always `$`.
using Tokens = std::vector<Token>;

/// The terminals that stand for any number, any name and any quoted string, if the grammar has
/// them under their usual names.
struct TokenClasses {
  std::optional<Symbol> digit, integer, real, name, string;

  explicit TokenClasses(const Grammar &grammar);
};

/// Takes the longest terminal each time, so spaces are needed only between words. Throws
/// LimitError past limits::inputTokens.
Tokens tokenize(const Grammar &grammar, std::string_view text);

Tokens tokensOf(const Grammar &grammar, const Symbols &terminals);

/// Reads a string of terminals and nonterminals likewise. Unknown text gives a token without one.
Tokens tokenizeSymbols(const Grammar &grammar, std::string_view text);

} // namespace tiny::grammar
