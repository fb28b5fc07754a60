// Errors and warnings as data. support/render.h turns them into text.
#pragma once

#include "support/source.h"
#include "support/text.h"

#include <initializer_list>
#include <string>
#include <vector>

namespace tiny {

enum class Severity { Warning, Error };

/// One row of a table of diagnostics. Each `{}` of `format` takes the next argument.
struct DiagnosticKind {
  std::string_view id;
  Severity severity;
  std::string_view format;
};

/// Replaces a range of the source. An empty range inserts, and an empty text deletes.
struct Edit {
  Range range;
  std::string text;
};

/// A change that mends an error. Only a sure one is applied unasked.
struct Fix {
  std::string description;
  std::vector<Edit> edits;
  bool sure = false;
};

struct Note {
  Range range;
  std::string message;
};

struct Diagnostic {
  std::string_view id;
  Severity severity;
  Range range;
  std::string message;
  std::vector<Note> notes;
  std::vector<Fix> fixes;

  Diagnostic &note(Range where, std::string text);
  Diagnostic &fix(std::string description, std::vector<Edit> edits);
  Diagnostic &sureFix(std::string description, std::vector<Edit> edits);
};

class Diagnostics {
public:
  /// The result takes notes and fixes, and is valid until the next report.
  Diagnostic &report(const DiagnosticKind &kind, Range range, const auto &...arguments) {
    return add({kind.id, kind.severity, range, fillIn(kind.format, {toText(arguments)...})});
  }
  Diagnostic &add(Diagnostic diagnostic);

  const std::vector<Diagnostic> &all() const { return all_; }
  std::size_t errorCount() const { return errorCount_; }
  bool hasErrors() const { return errorCount_ > 0; }

  void sortBySource();
  void dropWarnings();
  void turnWarningsIntoErrors();

private:
  static std::string fillIn(std::string_view format, std::initializer_list<std::string> arguments);

  std::vector<Diagnostic> all_;
  std::size_t errorCount_ = 0;
};

} // namespace tiny
