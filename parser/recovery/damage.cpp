#include "parser/recovery/damage.h"

#include "parser/recovery/messages.h"

#include <algorithm>

namespace tiny::recovery {
namespace {

/// A clause is one declaration, one simple statement, or the head of a compound statement.
constexpr TokenSet clauseEnds = {Semicolon, Then, Do, Begin, Else, Repeat, Bar, EndOfFile};
constexpr TokenSet loopWords = {While, For, Repeat, Until, Do, End};
constexpr TokenSet scopeWords = first::heading | TokenSet{Begin, Record, External};

std::span<const Token> tokensIn(std::span<const Token> tokens, Range range) {
  const auto place = [](const Token &token) { return token.range.begin; };
  return {std::ranges::lower_bound(tokens, range.begin, {}, place),
          std::ranges::lower_bound(tokens, range.end, {}, place)};
}

} // namespace

Damage assessDamage(std::span<const Token> written, std::span<const Token> parsed) {
  Damage damage{.anySyntaxError = true};
  Offset start = 0;
  bool guessed = false, declaring = false;
  for (const Token &token : parsed) {
    const bool guess = token.origin == Origin::Guessed;
    guessed |= guess || token.origin == Origin::AfterGap;
    declaring |= first::declaration.contains(token.kind);
    damage.loops |= guess && loopWords.contains(token.kind);
    const bool unclosedComment = token.kind == EndOfFile && token.range.size() > 0;
    damage.scopes |= guess && (scopeWords.contains(token.kind) || unclosedComment);
    // A guessed ';' may have cut a clause in two, so it does not end the damage.
    if (!clauseEnds.contains(token.kind) || (guess && token.kind != EndOfFile)) {
      declaring &= token.kind != Begin || guess;
      continue;
    }
    const Range clause{start, std::max(start, token.range.begin)};
    if (guessed) {
      damage.clauses.push_back(clause);
      damage.lostNames += declaring;
      for (const Token &original : tokensIn(written, clause)) {
        if (original.kind == Identifier && (declaring || damage.scopes))
          damage.names.push_back(original.name);
        damage.loops |= loopWords.contains(original.kind) && original.kind != End;
      }
    }
    start = std::max(start, token.range.end);
    guessed = false;
    declaring &= token.kind != Begin && token.kind != Then && token.kind != Do;
  }
  std::ranges::sort(damage.names);
  return damage;
}

} // namespace tiny::recovery
