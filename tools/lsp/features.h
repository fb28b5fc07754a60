// What the server can say about a document, in the compiler's terms. Each has a file of its own.
#pragma once

#include "tools/lsp/document.h"

#include <stdexcept>

namespace tiny::lsp {

// hover.cpp

struct Hover {
  Range range;
  std::string code;   ///< "var total: integer"
  std::string remark; ///< may be empty
};

/// Of the name at `offset`, or else of the innermost expression there.
std::optional<Hover> hover(const Document &document, Offset offset);
/// A symbol as it would be declared.
std::string declarationText(const Symbol &symbol);

// completion.cpp

struct Candidate {
  std::string_view word;
  const Symbol *symbol; ///< null for a keyword
};

/// With blanks for the name being typed, which would mislead recovery or become a variable itself.
Document withoutNameAt(const Document &document, Offset offset);
/// What may stand in place of the word that ends at or runs through `offset`, nearest scope first.
std::vector<Candidate> complete(const Document &document, Offset offset);

// rename.cpp

/// A request that is well-formed, but cannot be granted. The message is for the user.
struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The name at `offset`. Throws Refusal unless there is one that can be renamed.
const Occurrence &renameTarget(const Document &document, Offset offset);
/// Throws Refusal unless every name would still mean what it means now.
std::vector<Edit> rename(const Document &document, Offset offset, const std::string &newName);

// symbols.cpp

struct Declared {
  const Symbol *symbol;
  Range range; ///< the whole declaration
  std::vector<Declared> children;
};

/// What the document declares, with the locals, fields and enumerated values inside their owners.
std::vector<Declared> declarations(const Document &document);

} // namespace tiny::lsp
