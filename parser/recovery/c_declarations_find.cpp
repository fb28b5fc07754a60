// Finds C's declarations, and the block that each is in.
#include "lexer/literal.h"
#include "parser/recovery/c_declarations.h"
#include "support/unicode.h"

namespace tiny::recovery {
namespace {

constexpr TokenSet beforeStatement = {Semicolon, Begin, Then, Do, Else, Repeat};

class Finder {
public:
  Finder(const std::vector<Word> &words, const Source &source) : words_(words), source_(source) {}

  CDeclarations find() {
    for (std::size_t at = 0; at < words_.size(); ++at) {
      std::optional<CDeclaration> declaration = cDeclarationAt(at);
      if (!declaration && section_ == Var)
        declaration = initialValueAt(at);
      if (declaration) {
        declaration->block = open_.back();
        section_ = declaration->isTiny ? Var : EndOfFile;
        at = declaration->end - 1;
        found_.variables.push_back(*declaration);
      } else {
        followBlocks(at);
        noteScriptVariable(at);
      }
    }
    for (BlockSketch &block : found_.blocks)
      block.body = block.body.value_or(words_.size() - 1);
    return found_;
  }

private:
  TokenKind kind(std::size_t at) const { return at < words_.size() ? words_[at].kind : Semicolon; }
  bool startsLine(std::size_t at) const { return at >= words_.size() || words_[at].startsLine; }
  std::string_view text(std::size_t at) const { return source_.text(words_[at].range); }
  bool startsClause(std::size_t at) const {
    return beforeStatement.contains(kind(at - 1)) ||
           (startsLine(at) && !TokenSet{Colon, Of, Equal, Caret, Comma}.contains(kind(at - 1)));
  }
  bool startsComment(std::size_t at) const {
    const std::string_view rest = source_.text().substr(words_[at].range.begin);
    return kind(at) == Stray ||
           (kind(at) == Minus && rest.starts_with("--") && !leadingBlanks(rest.substr(2)).empty());
  }
  bool endsDeclaration(std::size_t at) const {
    return follow::statement.contains(kind(at)) || startsLine(at) || startsComment(at);
  }

  /// The Tiny type, if the words at `at` are `int x` or the like.
  std::string_view typeBeforeName(std::size_t at) const {
    if (kind(at) != Identifier || kind(at + 1) != Identifier || startsLine(at + 1))
      return "";
    const auto *type = typeInOtherLanguages(text(at));
    return type ? type->name : "";
  }

  // type declarator { "," declarator } [ ";" ]
  std::optional<CDeclaration> cDeclarationAt(std::size_t first) const {
    CDeclaration declaration{first, first, typeBeforeName(first)};
    if (declaration.type.empty() || !startsClause(first))
      return std::nullopt;
    do
      declaration.end = declarator(declaration.end + 1, declaration);
    while (kind(declaration.end) == Comma && kind(declaration.end + 1) == Identifier);
    return finished(declaration);
  }

  // name [ "[" integer "]" ] [ ( "=" | ":=" ) value ]
  std::size_t declarator(std::size_t at, CDeclaration &declaration) const {
    Declarator &made = declaration.declarators.emplace_back(Declarator{at++});
    if (kind(at) == LeftBracket && kind(at + 1) == Integer && kind(at + 2) == RightBracket) {
      made.length = integerValue(text(at + 1)).value_or(0);
      at += made.length > 0 ? 3 : 0;
    }
    return initialValue(at, made);
  }

  std::size_t initialValue(std::size_t at, Declarator &declarator) const {
    if ((kind(at) != Equal && kind(at) != Assign) || endsDeclaration(at + 1))
      return at;
    declarator.value = ++at;
    for (int depth = 0; !follow::statement.contains(kind(at)) && !startsComment(at); ++at) {
      const bool continues =
          binaryOperators.contains(kind(at - 1)) || binaryOperators.contains(kind(at));
      if (depth == 0 && (kind(at) == Comma || (startsLine(at) && !continues)))
        break;
      depth += TokenSet{LeftParen, LeftBracket}.contains(kind(at)) -
               TokenSet{RightParen, RightBracket}.contains(kind(at));
    }
    return declarator.end = at;
  }

  // name ":" name ( "=" | ":=" ) value [ ";" ]
  std::optional<CDeclaration> initialValueAt(std::size_t name) const {
    if (kind(name) != Identifier || kind(name + 1) != Colon || kind(name + 2) != Identifier ||
        kind(name - 1) == Comma)
      return std::nullopt;
    CDeclaration declaration{name, 0, text(name + 2), {{name}}, true};
    declaration.end = initialValue(name + 3, declaration.declarators[0]);
    return declaration.end > name + 4 ? finished(declaration) : std::nullopt;
  }

  std::optional<CDeclaration> finished(CDeclaration declaration) const {
    if (!endsDeclaration(declaration.end))
      return std::nullopt;
    declaration.end += kind(declaration.end) == Semicolon;
    return declaration;
  }

  // "(" type name { "," type name } ")"
  void parametersAt(std::size_t at) {
    std::vector<CDeclaration> list;
    for (; kind(at) == (list.empty() ? LeftParen : Comma) && !typeBeforeName(at + 1).empty();
         at += 3)
      list.push_back({at + 1, at + 3, typeBeforeName(at + 1), {{at + 2}}});
    if (!list.empty() && kind(at) == RightParen)
      found_.parameterLists.push_back(list);
  }

  bool closesConstruct(std::size_t at) const {
    const bool pascalElse = kind(at + 1) == Else && kind(at + 2) == Begin;
    return (kind(at) == End && !pascalElse) ||
           (kind(at) == Identifier && synonymOf(text(at)) == End && endsDeclaration(at + 1));
  }

  bool startsStatement(std::size_t at) const {
    if (kind(at) != Identifier)
      return first::statement.contains(kind(at));
    const bool defines = (section_ == Const || section_ == Type) &&
                         (kind(at + 1) == Equal || kind(at + 1) == Assign);
    return startsClause(at) && !defines && kind(at + 1) != Colon && kind(at + 1) != Comma;
  }

  void followBlocks(std::size_t at) {
    const bool inBody = found_.blocks[open_.back()].body.has_value();
    if (first::program.contains(kind(at)) && !(kind(at) == Begin && inBody)) {
      found_.isScript = false;
      section_ = kind(at);
    }
    if (first::heading.contains(kind(at))) {
      if (inBody && open_.size() > 1) // the routine before lacks an `end`
        open_.pop_back();
      open_.push_back(found_.blocks.size());
      found_.blocks.emplace_back();
      parametersAt(at + 2);
      return;
    }
    BlockSketch &block = found_.blocks[open_.back()];
    if (!inBody && (kind(at) == Begin || (open_.size() == 1 && startsStatement(at)))) {
      block.body = at;
      block.openConstructs = 1;
    } else if (inBody) {
      block.openConstructs +=
          (TokenSet{If, Case, While, For}.contains(kind(at)) && kind(at - 1) != End) -
          closesConstruct(at);
    }
    if (open_.size() > 1 && (kind(at) == External || (inBody && block.openConstructs == 0)))
      open_.pop_back();
  }

  void noteScriptVariable(std::size_t at) {
    reading_ =
        kind(at) == Read ||
        (reading_ && TokenSet{Identifier, Comma, LeftParen}.contains(kind(at)) && !startsLine(at));
    const bool assigned = kind(at + 1) == Assign ||
                          (kind(at + 1) == Equal && (startsClause(at) || kind(at - 1) == For));
    if (kind(at) == Identifier && (reading_ || assigned))
      found_.scriptVariables.push_back(at);
  }

  const std::vector<Word> &words_;
  const Source &source_;
  CDeclarations found_;
  std::vector<std::size_t> open_{0}; ///< the blocks around this word
  TokenKind section_ = EndOfFile;    ///< the keyword of the declarations that this word is among
  bool reading_ = false;
};

} // namespace

CDeclarations findCDeclarations(const std::vector<Word> &words, const Source &source) {
  return Finder(words, source).find();
}

} // namespace tiny::recovery
