// Rewrites C's declarations, in the words and as fixes to the source.
#include "lexer/lexer.h"
#include "parser/recovery/c_declarations.h"
#include "support/diagnostic_kinds.h"
#include "support/edit.h"

#include <map>
#include <set>

namespace tiny::recovery {
namespace {

/// Some words, and the same as source text.
struct Piece {
  std::vector<Word> words;
  std::string text;
};

class Mover {
public:
  Mover(const std::vector<Word> &words, Unit &unit, CDeclarations found)
      : words_(words), unit_(unit), source_(unit.source), found_(std::move(found)),
        removed_(words.size()) {}

  std::vector<Word> moveAll() {
    for (const std::vector<CDeclaration> &list : found_.parameterLists)
      rewriteParameters(list);
    for (const CDeclaration &declaration : found_.variables)
      move(declaration);
    std::vector<Word> moved;
    for (std::size_t at = 0; at < words_.size(); ++at) {
      for (const auto *extra : {&declarations_, &statements_})
        if (const auto words = extra->find(at); words != extra->end())
          moved.insert(moved.end(), words->second.begin(), words->second.end());
      if (!removed_[at])
        moved.push_back(words_[at]);
    }
    return moved;
  }

private:
  Range rangeOf(std::size_t first, std::size_t end) const {
    return {words_[first].range.begin, words_[end - 1].range.end};
  }

  /// Adds the tokens of `text`, as if they were written at the word `near`.
  void spell(Piece &piece, std::string_view text, std::size_t near) const {
    const Source snippet("", std::string(text));
    Diagnostics none;
    const Offset place = words_[near].range.begin;
    for (const Token &token : Lexer(snippet, unit_.names, none).rest())
      if (token.kind != EndOfFile)
        piece.words.push_back({{token.kind,
                                Origin::Mended,
                                unit_.names.intern(snippet.text(token.range)),
                                {place, place}},
                               piece.words.empty(),
                               words_[near].indent});
    piece.text += text;
  }

  void copy(Piece &piece, std::size_t first, std::size_t end) const {
    piece.words.insert(piece.words.end(), &words_[first], &words_[end]);
    piece.text += source_.text(rangeOf(first, end));
  }

  /// Adds `names: type;` for those of the names that the block does not have yet.
  void declare(Piece &piece, const std::vector<std::size_t> &names, const std::string &type,
               std::size_t block) {
    bool any = false;
    for (const std::size_t name : names) {
      if (!declared_.emplace(block, words_[name].name, type).second)
        continue;
      spell(piece, any ? ", " : piece.words.empty() ? "var " : " ", name);
      copy(piece, name, name + 1);
      any = true;
    }
    if (any)
      spell(piece, concat(": ", type, ';'), names.back());
  }

  Piece variables(const CDeclaration &declaration) {
    Piece piece;
    std::vector<std::size_t> scalars;
    for (const Declarator &declarator : declaration.declarators) {
      if (declarator.length > 0)
        declare(piece, {declarator.name},
                concat("array [0..", declarator.length - 1, "] of ", declaration.type),
                declaration.block);
      else
        scalars.push_back(declarator.name);
    }
    declare(piece, scalars, std::string(declaration.type), declaration.block);
    // A script becomes a program, which must declare its other variables too.
    if (found_.isScript && &declaration == &found_.variables.front()) {
      std::set<Name> named;
      for (const CDeclaration &other : found_.variables)
        for (const Declarator &declarator : other.declarators)
          named.insert(words_[declarator.name].name);
      std::erase_if(found_.scriptVariables,
                    [&](std::size_t at) { return named.contains(words_[at].name); });
      declare(piece, found_.scriptVariables, "integer", 0);
    }
    return piece;
  }

  Piece assignments(const CDeclaration &declaration) const {
    Piece piece;
    for (const Declarator &declarator : declaration.declarators) {
      if (declarator.end == 0)
        continue;
      piece.text += piece.text.empty() ? "" : " ";
      copy(piece, declarator.name, declarator.name + 1);
      spell(piece, " := ", declarator.value);
      copy(piece, declarator.value, declarator.end);
      spell(piece, ";", declarator.end - 1);
    }
    return piece;
  }

  /// The comments that would be lost with a declaration's own words, to go in front of it.
  std::string comments(const CDeclaration &declaration, const std::string &newLine) const {
    std::string text;
    auto declarator = declaration.declarators.begin();
    for (std::size_t at = declaration.first + 1; at < declaration.end; ++at) {
      while (declarator + 1 != declaration.declarators.end() && declarator[1].name <= at)
        ++declarator;
      if (at > declarator->value && at < declarator->end)
        continue; // these travel with the value
      for (const Range comment :
           commentsIn(source_, {words_[at - 1].range.end, words_[at].range.begin}))
        text +=
            concat(source_.text(comment), source_.text(comment).starts_with("//") ? newLine : " ");
    }
    return text;
  }

  static void insert(std::map<std::size_t, std::vector<Word>> &into, std::size_t at,
                     const Piece &piece) {
    into[at].insert(into[at].end(), piece.words.begin(), piece.words.end());
  }

  void remove(std::size_t first, std::size_t end) {
    for (std::size_t at = first; at < end; ++at)
      removed_[at] = true;
  }

  std::string newLineLike(std::size_t word) const {
    return concat('\n', indentationAt(source_, words_[word].range.begin));
  }

  /// The edit that adds a line of declarations or statements just before the word at `at`.
  Edit addLine(std::size_t at, const std::string &text, bool afterPrevious) const {
    afterPrevious |= words_[at].kind == EndOfFile;
    const Offset place = afterPrevious ? words_[at - 1].range.end : words_[at].range.begin;
    return {{place, place}, afterPrevious ? newLineLike(at) + text : text + newLineLike(at)};
  }

  void move(const CDeclaration &declaration) {
    const std::size_t body = *found_.blocks[declaration.block].body;
    const bool hasBegin = words_[body].kind == Begin;
    const Range range = rangeOf(declaration.first, declaration.end);
    const Piece assigned = assignments(declaration);
    Piece declared = variables(declaration);
    if (declaration.isTiny && !declared.words.empty()) { // its section has a `var`
      declared.words.erase(declared.words.begin());
      declared.text.erase(0, 4);
    }
    remove(declaration.first, declaration.end);

    const bool amongStatements = declaration.first > body;
    insert(declarations_, amongStatements ? body : declaration.first, declared);
    insert(statements_, amongStatements ? declaration.first : body + hasBegin, assigned);
    const std::string stays = comments(declaration, newLineLike(declaration.first)) +
                              (amongStatements ? assigned : declared).text;
    std::vector<Edit> edits{stays.empty() ? erase(source_, range) : Edit{range, stays}};
    if (amongStatements && !declared.words.empty())
      edits.push_back(addLine(body, declared.text, !hasBegin && body > 0));
    else if (!amongStatements && !assigned.words.empty())
      edits.push_back(addLine(body + hasBegin, assigned.text, false));

    if (declaration.isTiny)
      unit_.diagnostics.report(diag::initialValue, words_[declaration.first + 3].range)
          .sureFix("assign it in a statement", edits);
    else
      unit_.diagnostics.report(diag::foreignDeclaration, words_[declaration.first].range)
          .sureFix("declare with 'var'", edits);
  }

  void rewriteParameters(const std::vector<CDeclaration> &list) {
    std::vector<Edit> edits;
    for (const CDeclaration &parameter : list) {
      const bool last = &parameter == &list.back();
      const std::size_t name = parameter.first + 1;
      Piece piece;
      copy(piece, name, name + 1);
      spell(piece, concat(": ", parameter.type, last ? "" : ";"), name);
      remove(parameter.first, parameter.end + !last);
      insert(declarations_, parameter.first, piece);
      edits.push_back({rangeOf(parameter.first, parameter.end + !last), piece.text});
    }
    unit_.diagnostics.report(diag::foreignParameters, words_[list.front().first].range)
        .sureFix("put the names first", edits);
  }

  const std::vector<Word> &words_;
  Unit &unit_;
  const Source &source_;
  CDeclarations found_;
  std::vector<bool> removed_;
  std::map<std::size_t, std::vector<Word>> declarations_, statements_; ///< to go before each word
  std::set<std::tuple<std::size_t, Name, std::string>> declared_;      ///< block, name and type
};

} // namespace

bool moveCDeclarations(std::vector<Word> &words, Unit &unit) {
  CDeclarations found = findCDeclarations(words, unit.source);
  if (found.variables.empty() && found.parameterLists.empty())
    return false;
  words = Mover(words, unit, std::move(found)).moveAll();
  return true;
}

} // namespace tiny::recovery
