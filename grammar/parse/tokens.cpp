#include "grammar/parse/tokens.h"

#include "grammar/limits.h"
#include "grammar/notation/characters.h"
#include "grammar/notation/delimited.h"
#include "support/unicode.h"

#include <algorithm>
#include <unordered_map>

namespace tiny::grammar {
namespace {

using namespace notation;

struct Match {
  std::size_t size = 0;
  std::optional<Symbol> symbol;
};

std::size_t digitsAt(std::string_view text, std::size_t from) {
  return std::find_if_not(text.begin() + from, text.end(), isDigit) - text.begin();
}

class Tokenizer {
public:
  Tokenizer(const Grammar &grammar, bool withNonterminals) : grammar_(grammar), classes_(grammar) {
    for (const Symbol terminal : grammar.terminals())
      know(grammar.name(terminal), terminal);
    if (!withNonterminals)
      return;
    classes_.digit = classes_.integer = classes_.real = classes_.name = classes_.string = {};
    for (const Symbol rule : grammar.userRules()) {
      symbols_.erase(grammar.name(rule)); // a terminal of the same name needs its quotes
      know(grammar.name(rule), rule);
      know(concat('<', grammar.name(rule), '>'), rule);
    }
  }

  Tokens run(std::string_view text) const {
    Tokens tokens;
    Offset end = 0;
    for (std::size_t at = spaceSize(text); at < text.size();
         at = end + spaceSize(text.substr(end))) {
      if (tokens.size() == limits::inputTokens)
        throw LimitError("the input", limits::inputTokens, "tokens");
      const Match found = match(text.substr(at));
      end = static_cast<Offset>(at + found.size);
      const std::string spelling(text.substr(at, found.size));
      if (found.symbol || spelling != "ε")
        tokens.push_back({found.symbol, spelling, {static_cast<Offset>(at), end}});
    }
    if (!tokens.empty() && tokens.back().terminal == grammar_.endOfInput())
      tokens.pop_back(); // the user typed it
    for (Token &token : tokens)
      if (token.terminal == grammar_.endOfInput())
        token.terminal.reset();
    tokens.push_back({grammar_.endOfInput(), "$", {end, end}});
    return tokens;
  }

private:
  void know(const std::string &name, Symbol symbol) {
    symbols_.try_emplace(name, symbol);
    longest_ = std::max(longest_, name.size());
  }

  Match literal(std::string_view text) const {
    const std::size_t word = wordSize(text.substr(0, longest_ + 8));
    if (const auto primed = symbols_.find(normalName(text.substr(0, word)));
        word > longest_ && primed != symbols_.end())
      return {word, primed->second};
    for (std::size_t size = std::min(longest_, text.size()); size > 0; --size)
      if (const auto found = symbols_.find(std::string(text.substr(0, size)));
          found != symbols_.end())
        return {size, found->second};
    return {};
  }

  Match ofClass(std::string_view text) const {
    if (isDigit(text[0]) && (classes_.integer || classes_.real)) {
      const std::size_t whole = digitsAt(text, 0);
      if (classes_.real && characterAt(text, whole) == '.' && isDigit(characterAt(text, whole + 1)))
        return {digitsAt(text, whole + 1), classes_.real};
      return {whole, classes_.integer ? classes_.integer : classes_.real};
    }
    if (isDigit(text[0]))
      return {classes_.digit ? 1u : 0u, classes_.digit};
    if (const std::optional<Quotation> quotation = quotationAt(text)) {
      if (classes_.string)
        return {quotation->size, classes_.string};
      for (const Symbol terminal : grammar_.terminals())
        if (grammar_.name(terminal) == quotation->content && !literal(text).symbol)
          return {quotation->size, terminal};
    }
    if (!classes_.name || text.starts_with("ε"))
      return {};
    return {wordSize(text, false), classes_.name};
  }

  Match match(std::string_view text) const {
    const Match exact = literal(text), general = ofClass(text);
    if (exact.size == 0 && general.size == 0)
      return {std::max<std::size_t>(wordSize(text), firstCodePoint(text).size)};
    return general.size > exact.size ? general : exact;
  }

  const Grammar &grammar_;
  TokenClasses classes_;
  std::unordered_map<std::string, Symbol> symbols_;
  std::size_t longest_ = 0;
};

std::optional<Symbol> findClass(const Grammar &grammar,
                                std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names)
    for (const Symbol terminal : grammar.terminals())
      if (!grammar.symbols[terminal].quoted && lowerCase(grammar.name(terminal)) == name)
        return terminal;
  return std::nullopt;
}

} // namespace

TokenClasses::TokenClasses(const Grammar &grammar)
    : digit(findClass(grammar, {"digit"})),
      integer(findClass(grammar, {"num", "number", "integer", "int"})),
      real(findClass(grammar, {"real", "float", "num", "number"})),
      name(findClass(grammar, {"id", "ident", "identifier", "name"})),
      string(findClass(grammar, {"string", "text", "str"})) {}

Tokens tokenize(const Grammar &grammar, std::string_view text) {
  return Tokenizer(grammar, /*withNonterminals=*/false).run(text);
}

Tokens tokenizeSymbols(const Grammar &grammar, std::string_view text) {
  return Tokenizer(grammar, /*withNonterminals=*/true).run(text);
}

Tokens tokensOf(const Grammar &grammar, const Symbols &terminals) {
  Tokens tokens;
  for (const Symbol terminal : terminals)
    tokens.push_back({terminal, grammar.name(terminal)});
  tokens.push_back({grammar.endOfInput(), "$"});
  return tokens;
}

} // namespace tiny::grammar
