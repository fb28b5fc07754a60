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
  std::size_t strayBraces = 0; ///< a comment ended early, at the second byte of a character
  std::size_t openBraces = 0;  ///< a character swallowed the end of a comment
  bool hasErrors = false;
  auto operator<=>(const Flaws &) const = default;
};

struct Survey {
  Flaws flaws;
  std::string tokens; ///< the program without its comments
};

/// The `{` that have no `}` of their own, in the comments between two tokens.
std::size_t openBracesIn(const Source &source, Range gap) {
  std::size_t count = 0;
  for (const Range comment : commentsIn(source, gap))
    if (const std::string_view text = source.text(comment); text.starts_with('{'))
      count += std::ranges::count(text, '{') - text.ends_with('}');
  return count;
}

Survey survey(const Reading &reading, Dialect dialect) {
  const std::unique_ptr<Unit> unit = parse("", reading.text, {dialect, Recovery::None});
  const Source &source = unit->source;
  Survey found;
  found.flaws.hasErrors = unit->diagnostics.hasErrors();
  Lexer lexer(source, unit->names, unit->diagnostics, dialect);
  Offset done = 0;
  for (Token token = lexer.next(); token.kind != TokenKind::EndOfFile; token = lexer.next()) {
    found.tokens += source.text(token.range);
    found.flaws.strayBraces += token.kind == TokenKind::Stray && found.tokens.ends_with('}');
    found.flaws.openBraces += openBracesIn(source, {done, token.range.begin});
    done = token.range.end;
  }
  found.flaws.openBraces += openBracesIn(source, {done, static_cast<Offset>(source.text().size())});
  return found;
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

/// `{ carré}` and a stray `}` further down also parse as one long comment in GB18030.
void warnOfSwallowedBrace(Unit &unit) {
  for (std::uint32_t number = 1; number <= unit.source.lineCount(); ++number) {
    const Range line = unit.source.line(number);
    const std::string_view text = unit.source.text(line);
    if (text.find('}') == text.npos && !std::ranges::all_of(text, isAscii) &&
        encode(text, {unit.encoding.name}).value_or("").find('}') != text.npos) {
      unit.diagnostics.report(diag::swallowedBrace, line, unit.encoding.name);
      return;
    }
  }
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

void warnOfGuesses(Unit &unit) {
  warnOfGuessedText(unit);
  if (unit.encoding.unlikely)
    warnOfSwallowedBrace(unit);
}

} // namespace tiny
