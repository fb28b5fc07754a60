// What the fuzz targets share.
#pragma once

#include "support/render.h"

#include <cstdint>
#include <cstdlib>

namespace tiny {

/// The entry of each target.
void fuzz(const std::string &bytes);

inline void require(bool holds) {
  if (!holds)
    std::abort();
}

/// Every diagnostic must lie inside the source, and print in both forms.
inline void renderAll(const Diagnostics &diagnostics, const Source &source) {
  for (const Diagnostic &diagnostic : diagnostics.all()) {
    require(diagnostic.range.begin <= source.text().size());
    for (const Fix &fix : diagnostic.fixes)
      for (const Edit &edit : fix.edits)
        require(edit.range.begin <= edit.range.end && edit.range.end <= source.text().size());
    require(renderText(diagnostic, source).find('\x1b') == std::string::npos);
    renderJson(diagnostic, source);
  }
}

} // namespace tiny

// NOLINTNEXTLINE(misc-definitions-in-headers): each target includes this once
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
  tiny::fuzz({data, data + size});
  return 0;
}
