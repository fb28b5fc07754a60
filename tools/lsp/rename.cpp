// Renaming. Rather than repeat the rules of scope, it tries the change and asks the checker whether
// every name still means the same.
#include "tools/lsp/features.h"

#include "support/diagnostic_kinds.h"

#include <algorithm>
#include <unordered_map>

namespace tiny::lsp {
namespace {

std::string onLine(const Document &document, Range range) {
  return concat(inQuotes(document.source().text(range)), " on line ",
                document.source().place(range.begin).line);
}

void requireName(const std::string &word, Dialect dialect) {
  const Document trial(word + " := 0", dialect);
  const Token &first = trial.tokens.front();
  const bool isOneToken = trial.source().text(first.range) == word;
  if (isOneToken && first.kind == TokenKind::Identifier && !trial.hasSyntaxErrors)
    return;
  throw Refusal(inQuotes(word) +
                (isOneToken && keywords.contains(first.kind) ? " is a keyword" : " is not a name"));
}

/// Nothing tells what a name refers to if recovery dropped it, or if it is a field of a variable
/// whose type is unknown.
void requireAllUsesKnown(const Document &document, const Symbol &symbol) {
  for (const Token &token : document.tokens) {
    if (token.name != symbol.name || token.range == document.unit->programName.range)
      continue;
    const Occurrence *name = document.index.nameAt(token.range.begin);
    if (!name || (!name->symbol && (document.hasSyntaxErrors || symbol.kind == SymbolKind::Field)))
      throw Refusal(concat("an error hides what the ", onLine(document, token.range),
                           " means; mend that first"));
  }
}

void requireFreeInScope(const Document &document, const Symbol &symbol, std::string_view word) {
  if (symbol.kind == SymbolKind::Field)
    return;
  for (const Symbol *neighbour : *symbol.scope)
    if (neighbour != &symbol && neighbour->spelling() == word)
      throw Refusal("this scope already has " + onLine(document, neighbour->declared));
}

std::string applied(const std::vector<Edit> &edits, const Source &source) {
  std::string text;
  Offset done = 0;
  for (const Edit &edit : edits) {
    text.append(source.text({done, edit.range.begin})).append(edit.text);
    done = edit.range.end;
  }
  return text.append(source.text().substr(done));
}

/// For each name, the place in the list of its declaration. Unknown and predeclared names get
/// numbers past the end.
std::vector<std::size_t> bindings(const Document &document) {
  const std::vector<Occurrence> &names = document.index.names;
  std::unordered_map<const Symbol *, std::size_t> declarations{{nullptr, names.size()}};
  for (const Symbol *symbol : document.unit->predeclared)
    declarations.emplace(symbol, names.size() + declarations.size());
  for (std::size_t at = 0; at < names.size(); ++at)
    if (names[at].isDeclaration())
      declarations.emplace(names[at].symbol, at);
  std::vector<std::size_t> result;
  for (const Occurrence &name : names)
    result.push_back(declarations[name.symbol]);
  return result;
}

void requireSameMeaning(const Document &before, const Document &after, const std::string &word) {
  const auto duplicates = [](const Document &document) {
    return std::ranges::count(document.unit->diagnostics.all(), diag::duplicateName.id,
                              &Diagnostic::id);
  };
  if (duplicates(after) > duplicates(before))
    throw Refusal(inQuotes(word) + " would be declared twice");
  const std::vector<std::size_t> old = bindings(before), fresh = bindings(after);
  if (old.size() != fresh.size())
    throw Refusal("a syntax error would be read differently; mend that first");
  if (const auto changed = std::ranges::mismatch(old, fresh).in1; changed != old.end())
    throw Refusal(concat("the ", onLine(before, before.index.names[changed - old.begin()].range),
                         " would come to mean something else"));
}

} // namespace

const Occurrence &renameTarget(const Document &document, Offset offset) {
  const Occurrence *name = document.index.nameAt(offset);
  if (!name || !name->symbol)
    throw Refusal("there is no declared name here");
  const Symbol &symbol = *name->symbol;
  if (symbol.scope == &document.unit->predeclared)
    throw Refusal(inQuotes(symbol.spelling()) + " is predeclared");
  if (symbol.kind == SymbolKind::Routine && !symbol.routine->block)
    throw Refusal(inQuotes(symbol.spelling()) + " is external, so it is linked by this name");
  return *name;
}

std::vector<Edit> rename(const Document &document, Offset offset, const std::string &newName) {
  const Symbol &symbol = *renameTarget(document, offset).symbol;
  requireName(newName, document.dialect);
  requireAllUsesKnown(document, symbol);
  requireFreeInScope(document, symbol, newName);
  std::vector<Edit> edits;
  for (const Occurrence &name : document.index.occurrencesOf(symbol))
    edits.push_back({name.range, newName});
  requireSameMeaning(document, {applied(edits, document.source()), document.dialect}, newName);
  return edits;
}

} // namespace tiny::lsp
