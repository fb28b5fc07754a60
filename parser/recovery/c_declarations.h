// Variables declared as in C: `int x, y = 1;`, and also `var y: integer = 1;`. Their names belong
// in a `var` section and their values among the statements, which is no local repair, so they have
// a pass of their own. Neither form can ever parse, which makes it safe to rewrite them.
#pragma once

#include "parser/recovery/draft.h"

namespace tiny::recovery {

struct Declarator {
  std::size_t name;
  std::size_t value = 0, end = 0; ///< the words of its initial value, if it has one
  std::int64_t length = 0;        ///< of `name[length]`
};

struct CDeclaration {
  std::size_t first;
  std::size_t end; ///< past its ';', if it has one
  std::string_view type;
  std::vector<Declarator> declarators;
  bool isTiny = false; ///< only its value is out of place
  std::size_t block = 0;
};

/// The main block or a routine's, as far as the words alone can tell.
struct BlockSketch {
  std::optional<std::size_t> body; ///< its `begin`, or if it has none its first statement
  int openConstructs = 0;
};

struct CDeclarations {
  std::vector<CDeclaration> variables;
  std::vector<std::vector<CDeclaration>> parameterLists; ///< `(int a, int b)`
  std::vector<BlockSketch> blocks{1};
  bool isScript = true;                     ///< there is no declaration of Tiny's own
  std::vector<std::size_t> scriptVariables; ///< the names that are assigned or read into
};

CDeclarations findCDeclarations(const std::vector<Word> &words, const Source &source);

/// Rewrites and reports them all. Returns whether there was one.
bool moveCDeclarations(std::vector<Word> &words, Unit &unit);

} // namespace tiny::recovery
