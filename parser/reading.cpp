#include "parser/reading.h"

#include "lexer/lexer.h"
#include "parser/parse.h"
#include "support/diagnostic_kinds.h"
#include "support/double_byte.h"
#include "support/unicode.h"

namespace tiny {
namespace {

/// What a wrong reading gives away, the surest sign first.
struct Flaws {
  std::size_t strayBraces = 0;   ///< a comment ended early, at the second byte of a character
  std::ptrdiff_t openBraces = 0; ///< a character swallowed the end of a comment
  bool hasErrors = false;
  auto operator<=>(const Flaws &) const = default;
};

struct Survey {
  Flaws flaws;
  std::string tokens; ///< the program without its comments
};

Survey survey(const Reading &reading, Dialect dialect) {
  const std::string &text = reading.text;
  const std::unique_ptr<Unit> unit = parse("", text, {dialect, Recovery::None});
  Survey found;
  found.flaws.hasErrors = unit->diagnostics.hasErrors();
  const std::ptrdiff_t open = std::ranges::count(text, '{') - std::ranges::count(text, '}');
  found.flaws.openBraces = std::max<std::ptrdiff_t>(open, 0);
  Lexer lexer(unit->source, unit->names, unit->diagnostics, dialect);
  for (Token token = lexer.next(); token.kind != TokenKind::EndOfFile; token = lexer.next()) {
    found.tokens += unit->source.text(token.range);
    found.flaws.strayBraces += token.kind == TokenKind::Stray && found.tokens.ends_with('}');
  }
  return found;
}

} // namespace

Reading likeliestReading(std::string bytes, Dialect dialect) {
  Reading western = decode(std::move(bytes));
  if (!western.encoding.guessed)
    return western;
  const Survey first = survey(western, dialect);
  if (first.flaws.hasErrors)
    return withFewest([&](const Reading &other) { return survey(other, dialect).flaws; },
                      std::move(western));
  // What parses as Windows-1252 keeps that meaning. A likelier reading may only mend its columns.
  return withFewest(
      [&](const Reading &other) { return survey(other, dialect).tokens != first.tokens; },
      std::move(western));
}

void warnOfGuessedText(Unit &unit) {
  Diagnostics reportedAlready;
  Lexer lexer(unit.source, unit.names, reportedAlready, unit.dialect);
  for (Token token = lexer.next(); token.kind != TokenKind::EndOfFile; token = lexer.next()) {
    if (token.kind == TokenKind::Text && token.origin == Origin::Written &&
        !std::ranges::all_of(unit.source.text(token.range), isAscii)) {
      unit.diagnostics.report(diag::guessedEncoding, token.range, unit.encoding.name);
      return;
    }
  }
}

} // namespace tiny
