#include "parser/parse.h"

#include "lexer/classic.h"
#include "parser/parser.h"
#include "parser/recovery/damage.h"
#include "parser/recovery/repair.h"
#include "support/diagnostic_kinds.h"
#include "support/double_byte.h"
#include "support/limits.h"
#include "support/unicode.h"

#include <algorithm>

namespace tiny {
namespace {

std::unique_ptr<Unit> refuse(const std::string &name, const DiagnosticKind &kind,
                             const auto &...arguments) {
  auto unit = std::make_unique<Unit>(Source(name, ""));
  unit->diagnostics.report(kind, {}, arguments...);
  unit->abandoned = true;
  return unit;
}

/// Parses straight from the lexer and stops at the first error, so that a correct program pays
/// nothing for recovery.
bool parseIfCorrect(Unit &unit) {
  Lexer lexer(unit.source, unit.names, unit.diagnostics);
  Parser(unit, lexer).unit();
  return !unit.diagnostics.hasErrors();
}

void keepFirstError(Unit &unit) {
  unit.diagnostics.sortBySource();
  const Diagnostic first = unit.diagnostics.all().front();
  unit.diagnostics = {};
  unit.diagnostics.add(first);
  unit.abandoned = true;
}

void parseWithRecovery(Unit &unit, const ParseOptions &options) {
  unit.diagnostics = {};
  unit.arena = {};
  unit.abandoned = false;
  const std::vector<Token> written = tokenize(unit, options.dialect, unit.diagnostics);
  // Once an extension has been reported, classic rules would only add errors that follow from it.
  const auto isExtension = [](const Diagnostic &d) { return d.id == diag::notClassic.id; };
  unit.dialect =
      std::ranges::any_of(unit.diagnostics.all(), isExtension) ? Dialect::Tiny : options.dialect;

  std::vector<Token> tokens = options.recovery == Recovery::Repair
                                  ? recovery::repair(written, unit, options.trace)
                                  : written;
  Parser(unit, tokens, options).unit();
  if (!unit.diagnostics.hasErrors())
    return;
  unit.damage = recovery::assessDamage(written, tokens);
  if (options.recovery == Recovery::None)
    keepFirstError(unit);
}

std::unique_ptr<Unit> parseReading(const std::string &name, Reading reading,
                                   const ParseOptions &options) {
  constexpr std::size_t largestRecovered = 32 << 20; // recovery keeps every token, and more
  auto unit = std::make_unique<Unit>(Source(name, std::move(reading.text)));
  unit->encoding = std::move(reading.encoding);
  if (options.trace)
    *options.trace = {};
  const bool streams = !options.trace && options.dialect == Dialect::Tiny;
  if (streams && parseIfCorrect(*unit))
    return unit;
  if (streams && unit->source.text().size() > largestRecovered)
    keepFirstError(*unit);
  else
    parseWithRecovery(*unit, options);
  return unit;
}

/// In the wrong encoding a comment may end early, which leaves its real '}' as a stray. Or it may
/// end late and swallow tokens.
struct Flaws {
  bool hasErrors = false;
  std::size_t strayBraces = 0;
  std::ptrdiff_t fewTokens = 0; ///< their count, negated, if the text parses
  auto operator<=>(const Flaws &) const = default;
};

Flaws flawsOf(const Reading &reading, Dialect dialect) {
  const std::unique_ptr<Unit> unit = parseReading("", reading, {dialect, Recovery::None});
  Flaws flaws{unit->diagnostics.hasErrors()};
  Lexer lexer(unit->source, unit->names, unit->diagnostics, dialect);
  for (Token token = lexer.next(); token.kind != TokenKind::EndOfFile; token = lexer.next()) {
    flaws.strayBraces +=
        token.kind == TokenKind::Stray && unit->source.text(token.range).ends_with('}');
    flaws.fewTokens -= !flaws.hasErrors;
  }
  return flaws;
}

/// A guessed encoding does no harm in comments, only in text that the program may print.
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

} // namespace

std::unique_ptr<Unit> parse(const std::string &name, std::string bytes,
                            const ParseOptions &options) {
  if (bytes.size() > limits::sourceBytes)
    return refuse(name, diag::sourceTooLarge);
  if (const std::optional<std::string> what = describeNonText(bytes))
    return refuse(name, diag::notText, *what);
  const auto flaws = [&](const Reading &reading) { return flawsOf(reading, options.dialect); };
  auto unit = parseReading(name, decodeWithFewest(flaws, std::move(bytes)), options);
  if (unit->encoding.guessed)
    warnOfGuessedText(*unit);
  unit->diagnostics.sortBySource();
  return unit;
}

std::vector<Token> tokenize(Unit &unit, Dialect dialect, Diagnostics &diagnostics) {
  std::vector<Token> tokens = Lexer(unit.source, unit.names, diagnostics, dialect).rest();
  if (dialect == Dialect::Classic)
    restrictToClassic(tokens, unit.source, diagnostics);
  return tokens;
}

} // namespace tiny
