// The rules of a yacc or bison file. Of the declarations, only %start and token aliases matter.
#include "grammar/limits.h"
#include "grammar/notation/characters.h"
#include "grammar/notation/delimited.h"
#include "grammar/notation/passes.h"
#include "support/unicode.h"

#include <algorithm>
#include <map>

namespace tiny::grammar::notation {
namespace {

bool hasLineBeginning(const Source &source, std::string_view lead) {
  for (std::uint32_t number = 1; number <= source.lineCount(); ++number) {
    std::string_view line = source.text(source.line(number));
    line.remove_prefix(spaceSize(line));
    if (!line.starts_with(lead))
      continue;
    line.remove_prefix(lead.size() + spaceSize(line.substr(lead.size())));
    if (lead != "%%" || line.empty() || commentSize(line) > 0)
      return true;
  }
  return false;
}

/// Whether some braces hold C: `$$`, or a call or assignment with its semicolon.
bool hasAction(std::string_view text) {
  for (std::size_t open = text.find('{'); open != std::string_view::npos;) {
    const std::size_t end = text.find_first_of("{}", open + 1);
    const std::string_view code = text.substr(open, end - open);
    const bool quoted = open > 0 && (text[open - 1] == '\'' || text[open - 1] == '"');
    for (const std::string_view sign : {"$$", "$1", ");", "++;"})
      if (!quoted && code.find(sign) != std::string_view::npos)
        return true;
    open = text.find('{', end);
  }
  return false;
}

/// A name may have dots and hyphens inside.
std::size_t nameSize(std::string_view text) {
  std::size_t size = 0;
  while (const std::size_t more = wordSize(text.substr(size), false)) {
    size += more;
    const char32_t joiner = characterAt(text, size);
    size += (joiner == '.' || joiner == '-') && isWordCharacter(characterAt(text, size + 1));
  }
  return size;
}

/// Directives and `%%` become marks. An action becomes an Equations lexeme, to be dropped.
class YaccScanner {
public:
  explicit YaccScanner(Draft &draft) : draft_(draft), text_(draft.source.text()) {}

  /// Stops at the second `%%`, after which comes plain C.
  Lexemes run() {
    Lexemes lexemes;
    for (unsigned sections = 0; skipSpace();) {
      lexemes.push_back(lexeme());
      at_ = lexemes.back().range.end;
      if (lexemes.back().isMark("%%") && ++sections == 2)
        break;
    }
    return lexemes;
  }

private:
  std::string_view rest() const { return text_.substr(at_); }
  Range next(std::size_t size) const { return {at_, static_cast<Offset>(at_ + size)}; }

  bool skipSpace() {
    while (const std::size_t size = spaceSize(rest()) + commentSize(rest())) {
      if (rest().starts_with("/*") && !rest().substr(0, size).ends_with("*/"))
        draft_.fail(diagnostic::unclosed, next(2), "comment");
      at_ += size;
    }
    return at_ < text_.size();
  }

  /// A prime may end a name, as in `E'`, but in `E'+'` the apostrophe opens a character.
  Lexeme name(std::size_t size) const {
    for (; isPrime(characterAt(rest(), size)); size += firstCodePoint(rest().substr(size)).size) {
      const std::optional<Quotation> quotation = quotationAt(rest().substr(size));
      if (quotation && ((quotation->content.size() == 1 && quotation->content != " ") ||
                        quotation->content.starts_with('\\')))
        break;
    }
    Lexeme word = take(Kind::Word, size);
    word.text = normalName(word.text);
    return word;
  }

  Lexeme take(Kind kind, std::size_t size) const {
    if (size > limits::nameBytes)
      throw LimitError("a name", limits::nameBytes, "bytes");
    return {kind, std::string(rest().substr(0, size)), next(size)};
  }

  Lexeme lexeme() {
    if (rest().starts_with("%{") || rest()[0] == '{') {
      const std::size_t closer = rest()[0] == '%' ? rest().find("%}") : 0;
      const std::size_t size = closer == 0 ? codeBlockSize(rest()) : closer + 2;
      if (size == 0 || closer == std::string_view::npos)
        draft_.fail(diagnostic::unclosed, next(1), "block of code");
      return {Kind::Equations, "", next(size)};
    }
    if (const std::optional<Quotation> quotation = quotationAt(rest()))
      return {quotation->content.empty() ? Kind::Empty : Kind::Quoted,
              printable(quotation->content), next(quotation->size)};
    if (const std::size_t size = nameSize(rest()))
      return name(size);
    if (rest()[0] == '%')
      return take(Kind::Mark, rest().starts_with("%%") ? 2 : 1 + nameSize(rest().substr(1)));
    return take(rest()[0] == '|' ? Kind::Bar : Kind::Mark, firstCodePoint(rest()).size);
  }

  Draft &draft_;
  std::string_view text_;
  Offset at_ = 0;
};

class YaccParser {
public:
  explicit YaccParser(Draft &draft) : draft_(draft), lexemes_(YaccScanner(draft).run()) {}

  void run() {
    // A file that is only the rules section has no `%%` before its first rule.
    const bool declarations = !atHead() && std::ranges::any_of(lexemes_, [](const Lexeme &lexeme) {
      return lexeme.isMark("%%");
    });
    while (next_ < lexemes_.size() && !peek().isMark("%%") && (declarations || !atHead()))
      declaration();
    next_ += peek().isMark("%%");
    while (next_ < lexemes_.size() && !peek().isMark("%%"))
      if (peek().kind == Kind::Mark && peek().text.starts_with('%'))
        declarationAmongRules();
      else
        rule();
    if (draft_.rules.empty())
      draft_.fail(diagnostic::noRules, {});
  }

private:
  const Lexeme &peek(std::size_t ahead = 0) const {
    return next_ + ahead < lexemes_.size() ? lexemes_[next_ + ahead] : end_;
  }

  /// The lexemes of a `[name]`, by which an action may refer to a symbol.
  std::size_t referenceSize(std::size_t ahead) const {
    return peek(ahead).isMark("[") && peek(ahead + 2).isMark("]") ? 3 : 0;
  }

  bool atHead() const {
    return peek().kind == Kind::Word && peek(1 + referenceSize(1)).isMark(":");
  }

  void declaration() {
    if (peek().kind == Kind::Mark && peek().text.starts_with('%'))
      directive_ = peek().text;
    if (peek().isMark("%start") && !draft_.options.start)
      draft_.options.start = peek(1).text;
    if (isOneOf(directive_, {"%left", "%right", "%nonassoc", "%precedence"}))
      draft_.doubt(diagnostic::ignoredPrecedence, peek().range);
    if (peek().kind == Kind::Word)
      draft_.declared.insert(peek().text);
    // %token NAME [number] "alias"
    const Lexeme &alias = peek(peek(1).kind == Kind::Word && isDigit(peek(1).text[0]) ? 2 : 1);
    if (directive_ == "%token" && peek().kind == Kind::Word && isString(alias))
      aliases_.try_emplace(alias.text, peek().text);
    ++next_;
  }

  void declarationAmongRules() {
    while (next_ < lexemes_.size() && !peek().isMark(";") && !atHead())
      declaration();
    next_ += peek().isMark(";");
  }

  bool isString(const Lexeme &lexeme) const {
    return lexeme.kind == Kind::Quoted && draft_.source.text(lexeme.range)[0] == '"';
  }

  void rule() {
    if (!atHead())
      draft_.fail(diagnostic::unexpected, peek().range,
                  inQuotes(printable(draft_.source.text(peek().range))));
    DraftRule rule{peek(), peek(1 + referenceSize(1)), {}};
    next_ += 2 + referenceSize(1);
    while (next_ < lexemes_.size() && !atHead() && !peek().isMark("%%"))
      if (!peek().isMark(";"))
        element(rule.body);
      else if (++next_; peek().kind != Kind::Bar && !peek().isMark(";"))
        break;
    draft_.rules.push_back(std::move(rule));
  }

  void element(Lexemes &body) {
    Lexeme lexeme = lexemes_[next_++];
    next_ += referenceSize(0);
    if (lexeme.kind == Kind::Equations) {
      if ((peek().kind == Kind::Word || peek().kind == Kind::Quoted) && !atHead())
        draft_.doubt(diagnostic::ignoredAction, {lexeme.range.begin, lexeme.range.begin + 1});
      draft_.decide("actions are skipped");
    } else if (lexeme.isMark("%prec") || lexeme.isMark("%dprec")) {
      draft_.doubt(diagnostic::ignoredPrecedence, lexeme.range);
      ++next_;
    } else if (lexeme.isMark("%merge")) {
      next_ += 3; // <function>
    } else if (lexeme.isMark("%empty")) {
      body.push_back({Kind::Empty, lexeme.text, lexeme.range});
    } else if (lexeme.kind == Kind::Mark) {
      draft_.fail(diagnostic::unexpected, lexeme.range, inQuotes(printable(lexeme.text)));
    } else if (isString(lexeme) && aliases_.contains(lexeme.text)) {
      body.push_back({Kind::Word, aliases_.at(lexeme.text), lexeme.range});
    } else {
      body.push_back(std::move(lexeme));
    }
  }

  Draft &draft_;
  Lexemes lexemes_;
  const Lexeme end_{Kind::Mark, "", {}};
  std::size_t next_ = 0;
  std::string directive_;
  std::map<std::string, std::string> aliases_;
};

/// Whether the text begins with `name :`, after any comments.
bool beginsWithColonRule(std::string_view text) {
  while (const std::size_t size = spaceSize(text) + commentSize(text))
    text.remove_prefix(size);
  text.remove_prefix(std::max(nameSize(text), wordSize(text)));
  text.remove_prefix(spaceSize(text));
  return text.starts_with(':') && !text.starts_with("::") && !text.starts_with(":=");
}

} // namespace

bool looksLikeYacc(const Source &source) {
  for (const std::string_view lead : {"%%", "%token ", "%start ", "%left ", "%right "})
    if (hasLineBeginning(source, lead))
      return true;
  return beginsWithColonRule(source.text()) &&
         (hasAction(source.text()) || source.text().find("%prec") != std::string_view::npos);
}

void readYacc(Draft &draft) {
  draft.notation = Notation::Yacc;
  YaccParser(draft).run();
  draft.collectHeads();
}

} // namespace tiny::grammar::notation
