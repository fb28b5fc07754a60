// The protocol's structures as JSON. Reading a malformed one throws Json::exception or
// InvalidParams.
#pragma once

#include "tools/lsp/features.h"
#include "tools/lsp/positions.h"

#include <nlohmann/json_fwd.hpp>

namespace tiny::lsp {

using Json = nlohmann::json;

struct InvalidParams : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// What the editor has said that it understands.
struct Client {
  PositionEncoding encoding = PositionEncoding::Utf16;
  bool markdown = false;
  bool nestedSymbols = false;
  bool prepareRename = false;
};

Client readClient(const Json &initializeParams);
Json capabilitiesJson(const Client &client);

Offset readOffset(const Json &position, const EditorText &text);
Range readRange(const Json &range, const EditorText &text);

/// Writes the structures that refer to one file.
class Writer {
public:
  Writer(const std::string &uri, const EditorText &text) : uri_(uri), text_(text) {}

  Json range(Range range) const;
  Json location(Range where) const;
  Json textEdits(std::vector<Edit> edits) const;
  Json workspaceEdit(const std::vector<Edit> &edits) const;
  Json diagnostic(const Diagnostic &diagnostic) const;
  Json quickFix(const Diagnostic &mended, const Fix &fix) const;
  Json hover(const Hover &hover, bool markdown) const;
  Json nestedSymbols(const std::vector<Declared> &list) const;
  void addFlatSymbols(const std::vector<Declared> &list, std::string_view container,
                      Json &array) const;

private:
  const std::string &uri_;
  const EditorText &text_;
};

Json completionsJson(const std::vector<Candidate> &candidates);

} // namespace tiny::lsp
