// `int x, y = 1;` may stand anywhere, and its `var` belongs elsewhere. That is no local repair, so
// it has a pass of its own. Two names in a row never parse, which makes it safe to rewrite them.
#include "parser/recovery/habits.h"
#include "support/diagnostic_kinds.h"
#include "support/edit.h"

#include <algorithm>
#include <map>

namespace tiny::recovery {
namespace {

constexpr std::pair<std::string_view, std::string_view> typeWords[] = {
    {"int", "integer"}, {"integer", "integer"}, {"long", "integer"}, {"float", "real"},
    {"double", "real"}, {"real", "real"},       {"bool", "boolean"}, {"boolean", "boolean"},
    {"char", "char"},   {"string", "string"}};

struct Declarator {
  std::size_t name;
  std::size_t end; ///< past its initial value, if it has one
};

struct CDeclaration {
  std::size_t first;
  std::size_t end; ///< past its ';', if it has one
  std::string_view type;
  std::vector<Declarator> declarators;
};

/// Some words, and the same as source text.
struct Piece {
  std::vector<Word> words;
  std::string text;
};

class Mover {
public:
  Mover(const std::vector<Word> &words, Unit &unit)
      : words_(words), unit_(unit), removed_(words.size()) {}

  bool moveAll() {
    bool statementSeen = false;
    for (std::size_t at = 0; at < words_.size();) {
      if (const std::optional<CDeclaration> declaration = declarationAt(at)) {
        statementSeen |= move(*declaration, statementSeen);
        at = declaration->end;
        continue;
      }
      if (opensBlock(at))
        begin_ = at;
      if (first::declaration.contains(words_[at].kind))
        begin_.reset();
      statementSeen |= (first::statement - TokenSet{Identifier}).contains(words_[at].kind) ||
                       words_[at].kind == Assign;
      ++at;
    }
    return !inserted_.empty();
  }

  std::vector<Word> result() {
    std::vector<Word> moved;
    for (std::size_t at = 0; at < words_.size(); ++at) {
      if (const auto extra = inserted_.find(at); extra != inserted_.end())
        moved.insert(moved.end(), extra->second.begin(), extra->second.end());
      if (!removed_[at])
        moved.push_back(words_[at]);
    }
    return moved;
  }

private:
  TokenKind kind(std::size_t index) const {
    return index < words_.size() ? words_[index].kind : Semicolon;
  }
  std::string_view text(std::size_t first, std::size_t last) const {
    return unit_.source.text({words_[first].range.begin, words_[last].range.end});
  }
  bool opensBlock(std::size_t at) const {
    return kind(at) == Begin && !TokenSet{Then, Do, Else, Repeat, Colon}.contains(kind(at - 1));
  }

  // type name [ ( "=" | ":=" ) value ] { "," name [ ( "=" | ":=" ) value ] } [ ";" ]
  std::optional<CDeclaration> declarationAt(std::size_t first) const {
    const bool inPlace =
        TokenSet{Semicolon, Begin, Then, Do, Else, Repeat}.contains(kind(first - 1)) ||
        (words_[first].startsLine && !TokenSet{Colon, Of, Equal, Caret}.contains(kind(first - 1)));
    if (kind(first) != Identifier || kind(first + 1) != Identifier ||
        words_[first + 1].startsLine || !inPlace)
      return std::nullopt;
    const auto type = std::ranges::find(typeWords, lowerCase(text(first, first)),
                                        [](auto pair) { return pair.first; });
    if (type == std::end(typeWords))
      return std::nullopt;
    CDeclaration declaration{first, first, type->second};
    do {
      const std::size_t name = declaration.end + 1;
      declaration.end =
          kind(name + 1) == Equal || kind(name + 1) == Assign ? endOfValue(name + 2) : name + 1;
      declaration.declarators.push_back({name, declaration.end});
    } while (kind(declaration.end) == Comma && kind(declaration.end + 1) == Identifier);
    if (!follow::statement.contains(kind(declaration.end)) && !words_[declaration.end].startsLine)
      return std::nullopt;
    declaration.end += kind(declaration.end) == Semicolon;
    return declaration;
  }

  std::size_t endOfValue(std::size_t at) const {
    for (int depth = 0; !follow::statement.contains(kind(at)); ++at) {
      if (depth == 0 &&
          (kind(at) == Comma || (words_[at].startsLine && !binaryOperators.contains(kind(at - 1)))))
        break;
      depth += TokenSet{LeftParen, LeftBracket}.contains(kind(at)) -
               TokenSet{RightParen, RightBracket}.contains(kind(at));
    }
    return at;
  }

  /// The `begin` of the block whose declarations `at` is among.
  std::optional<std::size_t> beginAfter(std::size_t at) {
    if (at >= searchedTo_) {
      int routines = 0;
      for (searchedTo_ = at;
           searchedTo_ < words_.size() && !(opensBlock(searchedTo_) && routines == 0);
           ++searchedTo_)
        routines += first::heading.contains(kind(searchedTo_)) -
                    (opensBlock(searchedTo_) || kind(searchedTo_) == External);
    }
    return searchedTo_ < words_.size() ? std::optional(searchedTo_) : std::nullopt;
  }

  Word madeUp(TokenKind kind, std::size_t near, std::string_view spelt = "") const {
    const Offset place = words_[near].range.begin;
    return {{kind, Origin::Mended, unit_.names.intern(spelt), {place, place}},
            false,
            words_[near].indent};
  }

  Piece variables(const CDeclaration &declaration) const {
    Piece piece{{madeUp(Var, declaration.first)}};
    piece.words[0].startsLine = true;
    std::vector<std::string_view> names;
    for (const Declarator &declarator : declaration.declarators) {
      names.push_back(text(declarator.name, declarator.name));
      piece.words.push_back(words_[declarator.name]);
      piece.words.push_back(madeUp(Comma, declarator.name));
    }
    piece.words.back().kind = Colon;
    piece.words.push_back(madeUp(Identifier, declaration.end - 1, declaration.type));
    piece.words.push_back(madeUp(Semicolon, declaration.end - 1));
    piece.text = concat("var ", join(names, ", "), ": ", declaration.type, ';');
    return piece;
  }

  Piece assignments(const CDeclaration &declaration) const {
    Piece piece;
    for (const auto [name, end] : declaration.declarators) {
      if (end <= name + 2)
        continue;
      piece.words.insert(piece.words.end(), &words_[name], &words_[end]);
      piece.words[piece.words.size() - (end - name) + 1].kind = Assign;
      piece.words.push_back(madeUp(Semicolon, end - 1));
      piece.text += concat(piece.text.empty() ? "" : " ", text(name, name),
                           " := ", text(name + 2, end - 1), ';');
    }
    return piece;
  }

  void insert(std::size_t at, const Piece &piece) {
    inserted_[at].insert(inserted_[at].end(), piece.words.begin(), piece.words.end());
  }

  /// Returns whether it left a statement behind.
  bool move(const CDeclaration &declaration, bool statementSeen) {
    const Piece declared = variables(declaration), assigned = assignments(declaration);
    const Range range{words_[declaration.first].range.begin, words_[declaration.end - 1].range.end};
    std::fill_n(removed_.begin() + static_cast<std::ptrdiff_t>(declaration.first),
                declaration.end - declaration.first, true);
    const std::optional<std::size_t> laterBegin =
        begin_ ? std::nullopt : beginAfter(declaration.first);
    std::vector<Edit> edits;
    if (laterBegin || (!begin_ && !statementSeen)) { // among declarations: the values move
      insert(declaration.first, declared);
      edits.push_back({range, declared.text});
      hoistTo_ = declaration.end;
      if (!assigned.words.empty()) {
        insert(laterBegin ? *laterBegin + 1 : declaration.end, assigned);
        const Offset place = laterBegin ? words_[*laterBegin].range.end : range.end;
        edits.push_back({{place, place}, (laterBegin ? "\n  " : "\n") + assigned.text});
        hoistTo_ = declaration.first;
      }
    } else { // among statements: the names move
      const std::size_t target = begin_.value_or(hoistTo_);
      const Offset place = words_[target].range.begin;
      insert(target, declared);
      insert(declaration.end, assigned);
      edits.push_back(
          {{place, place}, concat(declared.text, '\n', indentationAt(unit_.source, place))});
      edits.push_back(assigned.words.empty() ? erase(unit_.source, range)
                                             : Edit{range, assigned.text});
    }
    unit_.diagnostics.report(diag::foreignDeclaration, words_[declaration.first].range)
        .sureFix("declare with 'var'", edits);
    return !assigned.words.empty();
  }

  const std::vector<Word> &words_;
  Unit &unit_;
  std::vector<bool> removed_;
  std::map<std::size_t, std::vector<Word>> inserted_; ///< before the word at each index
  std::optional<std::size_t> begin_;                  ///< of the block whose statements we are in
  std::size_t hoistTo_ = 0;                           ///< where a script's declarations end
  std::size_t searchedTo_ = 0;
};

} // namespace

bool moveCDeclarations(std::vector<Word> &words, Unit &unit) {
  Mover mover(words, unit);
  if (!mover.moveAll())
    return false;
  words = mover.result();
  return true;
}

} // namespace tiny::recovery
