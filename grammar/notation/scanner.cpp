// Text to lexemes. Whatever depends on the notation is left as single marks for later passes.
#include "grammar/limits.h"
#include "grammar/notation/characters.h"
#include "grammar/notation/delimited.h"
#include "grammar/notation/passes.h"
#include "support/unicode.h"

#include <algorithm>

namespace tiny::grammar::notation {
namespace {

// The last two are the arrows of the Symbol and Wingdings fonts, as they paste from slides.
constexpr std::string_view arrows[] = {
    "--->",         "-->",   "->",     "::=",   "==>", "→", "⟶", "⇒",  "⟹",  "⩴",
    "∷=",           "➔",     "➝",      "➞",     "🡪",   "↦", "⇾", "–>", "—>", "−>",
    "\\rightarrow", "\\to ", "\uF0AE", "\uF0E0"};
constexpr std::string_view longMarks[] = {":=", "=>", "::", "...", "//"};
constexpr std::string_view epsilonCommands[] = {"\\epsilon", "\\varepsilon", "\\lambda", "%empty"};

std::size_t prefixSize(std::string_view text, std::span<const std::string_view> choices) {
  const auto found = std::ranges::find_if(choices, [&](auto c) { return text.starts_with(c); });
  return found == choices.end() ? 0 : found->size();
}

std::string_view afterSpace(std::string_view text) { return text.substr(spaceSize(text)); }

bool beginsWithArrow(std::string_view text) {
  return prefixSize(text, arrows) > 0 || text.starts_with(':') || text.starts_with('=');
}

/// `E.val =`, `<list>.size :=`
bool beginsWithEquation(std::string_view text) {
  const std::size_t closer = text.substr(0, limits::nameBytes).find('>');
  const std::size_t name = text.starts_with('<') ? closer + 1 : wordSize(text);
  if (name == 0 || characterAt(text, name) != '.' || wordSize(text.substr(name + 1)) == 0)
    return false;
  text = afterSpace(text.substr(name + 1 + wordSize(text.substr(name + 1))));
  return text.starts_with('=') || text.starts_with(":=");
}

/// `[a-z]`, `[0-9a-f]`
std::size_t characterClassSize(std::string_view text) {
  const bool range = text.size() > 4 && text[0] == '[' &&
                     isOneOf(text.substr(1, 3), {"a-z", "A-Z", "a-f", "A-F", "0-9", "1-9", "0-7"});
  if (!range)
    return 0;
  const std::size_t end = text.substr(0, limits::nameBytes).find_first_of("] \r\n");
  return end < text.size() && text[end] == ']' ? end + 1 : 0;
}

/// A head such as `<args, opt>` or `<digit+>`, with its brackets; else nothing.
std::string_view punctuatedHead(std::string_view line) {
  const std::size_t closer = line.find_first_of("<>|\"\\", 1);
  if (!line.starts_with('<') || wordSize(line.substr(1)) == 0 || characterAt(line, closer) != '>' ||
      !beginsWithArrow(afterSpace(line.substr(closer + 1))))
    return {};
  const std::string_view head = line.substr(0, closer + 1);
  const bool punctuated = head.find_first_of(",*+?()&") != std::string_view::npos;
  return punctuated && printable(head) == head && !normalName(head.substr(0, closer)).ends_with('-')
             ? head
             : "";
}

class Scanner {
public:
  explicit Scanner(Draft &draft)
      : draft_(draft), text_(draft.source.text()), lastPascalCloser_(text_.rfind("*)")),
        lastCCloser_(text_.rfind("*/")) {}

  Lexemes run() {
    lookAtHeads();
    while (skipSpaceAndComments()) {
      if (!(arrow() || equations() || word() || angled() || quoted()))
        mark();
      if (lexemes_.size() > 4 * limits::grammarSize)
        throw LimitError("the grammar", limits::grammarSize, "symbols");
    }
    return std::move(lexemes_);
  }

private:
  std::string_view rest() const { return text_.substr(at_); }
  Range next(std::size_t size) const { return {at_, static_cast<Offset>(at_ + size)}; }

  /// The heads show what a `'` after a name means, and whether `< a >` and `<a+>` are names.
  void lookAtHeads() {
    for (std::string_view text = afterSpace(text_); !text.empty();) {
      const std::string_view line = firstLine(text);
      spacedAngles_ |= line.starts_with("< ") && line.find("::=") != std::string_view::npos;
      if (const std::string_view head = punctuatedHead(line); !head.empty())
        punctuatedHeads_.insert(head);
      const std::size_t size = wordSize(line);
      primedHeads_ |=
          size > wordSize(line, false) && beginsWithArrow(afterSpace(line.substr(size)));
      text = afterSpace(text.substr(line.size()));
    }
  }

  bool add(Kind kind, std::string text, std::size_t size) {
    if (text.size() > limits::nameBytes)
      draft_.fail(diagnostic::tooLarge, next(size),
                  LimitError("this name", limits::nameBytes, "bytes").what());
    lexemes_.push_back({kind, std::move(text), next(size), glued_, startsLine_, indent_});
    at_ += size;
    glued_ = true;
    startsLine_ = false;
    return true;
  }

  bool skipSpaceAndComments() {
    while (at_ < text_.size()) {
      const CodePoint c = firstCodePoint(rest());
      if (isLineEnd(c.value) || c.value == 0x85 || c.value == 0x2028 || c.value == 0x2029) {
        startsLine_ = true;
        indent_ = 0;
        at_ += c.size;
      } else if (isBlank(c.value)) {
        indent_ += !startsLine_ || c.value == '\f' ? 0 : c.value == '\t' ? 8 : 1;
        at_ += c.size;
      } else if (const std::size_t size = comment()) {
        startsLine_ |= firstLine(rest().substr(0, size)).size() < size;
        at_ += size;
      } else {
        return true;
      }
      glued_ = false;
    }
    return false;
  }

  std::size_t comment() {
    if (startsLine_ && isCommentLine())
      return firstLine(rest()).size();
    // Between symbols without spaces, as in `E->(*E)`, these marks are terminals.
    const bool apart = !glued_ || lexemes_.back().isMarkIn(";.");
    if (rest().starts_with("/*"))
      return blockComment("*/", lastCCloser_, apart);
    return rest().starts_with("(*") ? blockComment("*)", lastPascalCloser_, apart) : 0;
  }

  bool isCommentLine() const {
    constexpr std::string_view openers[] = {"//", "--", "#", "%", "```", ";;"};
    const std::size_t size = prefixSize(rest(), openers);
    if (size == 0 || prefixSize(rest(), arrows) > 0 || rest().starts_with("%empty"))
      return false;
    // On a line of its own after `|`, a `#` is an alternative.
    return !(rest()[0] == '#' && !lexemes_.empty() && lexemes_.back().kind == Kind::Bar &&
             afterSpace(firstLine(rest()).substr(1)).empty());
  }

  std::size_t blockComment(std::string_view closer, std::size_t lastCloser, bool apart) {
    const bool spaceInside = spaceSize(rest().substr(2)) > 0;
    // `(*p)` and `(* | /)` are symbols: a short comment ends before any other bracket or bar.
    const std::string_view inside = rest().substr(2, limits::nameBytes);
    const bool endsSoon = inside.find(closer) < inside.find_first_of("|()\r\n");
    const bool symbols = closer == "*)" && !startsLine_ && !lexemes_.back().isMarkIn(";.") &&
                         (spaceInside ? afterSpace(inside).starts_with('|') : !endsSoon);
    if (symbols || (!apart && !spaceInside))
      return 0;
    if (lastCloser != std::string_view::npos && lastCloser >= at_ + 2)
      return rest().find(closer, 2) + 2;
    if (startsLine_ || (apart && spaceInside && closer == "*/"))
      draft_.fail(diagnostic::unclosed, next(2), "comment");
    return 0;
  }

  bool arrow() {
    const std::size_t size = prefixSize(rest(), arrows);
    return size > 0 && add(Kind::Arrow, normalName(rest().substr(0, size)), size);
  }

  bool equations() {
    if (rest()[0] != '{' || !beginsWithEquation(afterSpace(rest().substr(1))))
      return false;
    const std::size_t size = codeBlockSize(rest());
    if (size == 0)
      draft_.fail(diagnostic::unclosed, next(1), "block of equations");
    add(Kind::Equations, "", size);
    ++lexemes_.back().range.begin;
    --lexemes_.back().range.end;
    return true;
  }

  bool word() {
    if (const std::size_t size = prefixSize(rest(), epsilonCommands))
      return add(Kind::Empty, std::string(rest().substr(0, size)), size);
    std::size_t size = wordSize(rest(), false);
    if (size == 0)
      return false;
    // In `E'+'T` the apostrophe opens a quotation, unless the grammar has primed names.
    const std::optional<Quotation> after = quotationAt(rest().substr(size));
    if (primedHeads_ || !after || after->content.empty() ||
        after->content.find_first_of(" |") != std::string::npos)
      size = wordSize(rest());
    return add(Kind::Word, normalName(rest().substr(0, size)), size);
  }

  bool angled() {
    const CodePoint opener = firstCodePoint(rest());
    if (opener.value != '<' && opener.value != U'⟨' && opener.value != U'\u3008')
      return false;
    const std::string_view text = rest().substr(opener.size, limits::nameBytes + 4);
    if (const std::string_view name = rest().substr(0, text.find('>') + 2);
        punctuatedHeads_.contains(name))
      return add(Kind::Angled, normalName(name.substr(1, name.size() - 2)), name.size());
    std::size_t size = 0;
    for (char32_t c;
         c = characterAt(text, size), isWordCharacter(c) || isPrime(c) || isBlank(c) ||
                                          (size > 0 && (c == '-' || c == '.' || c == '/'));)
      size += firstCodePoint(text.substr(size)).size;
    const char32_t closer = characterAt(text, size);
    const std::string name = normalName(text.substr(0, size));
    if ((closer != '>' && closer != U'⟩' && closer != U'\u3009') || wordSize(name) == 0 ||
        name.ends_with('-') || (!spacedAngles_ && (spaceSize(text) > 0 || text[size - 1] == ' ')))
      return false;
    return add(Kind::Angled, name, opener.size + size + firstCodePoint(text.substr(size)).size);
  }

  bool quoted() {
    if (const std::size_t size = characterClassSize(rest())) {
      draft_.doubt(diagnostic::noRange, next(size), inQuotes(rest().substr(0, size)));
      return add(Kind::Quoted, printable(rest().substr(0, size)), size);
    }
    const std::optional<Quotation> quotation = quotationAt(rest());
    if (!quotation)
      return false;
    const std::string &content = quotation->content;
    // In `string -> " letters "` the quotation marks are themselves the terminals.
    if (content.starts_with(' ') && content.ends_with(' ') && !afterSpace(content).empty()) {
      if (draft_.detecting() && !quotes_)
        return false;
      draft_.doubt(diagnostic::doubtfulQuote, next(1), "the start of a terminal with spaces in it");
    }
    quotes_ = true;
    return add(content.empty() ? Kind::Empty : Kind::Quoted,
               content.empty() ? "\"\"" : printable(content), quotation->size);
  }

  void mark() {
    const CodePoint c = firstCodePoint(rest());
    const std::size_t size = std::max<std::size_t>(c.size, prefixSize(rest(), longMarks));
    const bool bar =
        c.value == '|' || c.value == U'∣' || c.value == U'│' || c.value == U'｜' || c.value == U'¦';
    add(bar ? Kind::Bar : Kind::Mark, bar ? "|" : std::string(rest().substr(0, size)), size);
  }

  Draft &draft_;
  std::string_view text_;
  std::size_t lastPascalCloser_, lastCCloser_;
  Lexemes lexemes_;
  Offset at_ = 0;
  unsigned indent_ = 0;
  bool glued_ = false, startsLine_ = true;
  bool quotes_ = false; ///< whether a quotation has been seen
  bool primedHeads_ = false, spacedAngles_ = false;
  std::unordered_set<std::string_view> punctuatedHeads_;
};

} // namespace

Lexemes scan(Draft &draft) { return Scanner(draft).run(); }

} // namespace tiny::grammar::notation
