#include "support/outline.h"

#include "support/text.h"
#include "support/unicode.h"

namespace tiny {

std::string label(const OutlineItem &item) {
  const auto part = [](std::string_view lead, const std::string &text) {
    return text.empty() ? "" : concat(lead, printable(text));
  };
  return item.kind + part(" ", item.name) + part(" : ", item.type) + part(" = ", item.value);
}

std::string indentation(unsigned depth) {
  constexpr std::size_t deepest = 50;
  return depth <= deepest ? std::string(2 * std::size_t{depth}, ' ')
                          : concat(std::string(2 * deepest, ' '), '[', depth, "] ");
}

std::string outlineText(const Outline &outline, const Source &source) {
  std::string text;
  for (const OutlineItem &item : outline) {
    text += indentation(item.depth) + label(item);
    if (item.range) {
      const Place place = source.place(item.range->begin);
      text += concat(" <", place.line, ':', place.column, '>');
    }
    text += '\n';
  }
  return text;
}

std::string outlineJson(const Outline &outline, const Source &source) {
  std::string json;
  const auto member = [&](std::string_view key, const std::string &text) {
    if (!text.empty())
      json += concat(",\"", key, "\":", jsonString(text));
  };
  for (std::size_t at = 0; at < outline.size(); ++at) {
    const OutlineItem &item = outline[at];
    json += "{\"kind\":" + jsonString(item.kind);
    member("name", item.name);
    member("type", item.type);
    member("value", item.value);
    if (item.range) {
      const Place start = source.place(item.range->begin), end = source.place(item.range->end);
      json += concat(",\"line\":", start.line, ",\"column\":", start.column,
                     ",\"end_line\":", end.line, ",\"end_column\":", end.column);
    }
    json += ",\"children\":[";
    const bool last = at + 1 == outline.size();
    const unsigned nextDepth = last ? 0 : outline[at + 1].depth;
    for (unsigned open = item.depth + 1; open > nextDepth; --open)
      json += "]}";
    json += !last && nextDepth <= item.depth ? ",\n" : "\n";
  }
  return json;
}

std::string outlineDot(const Outline &outline) {
  std::string dot = "digraph tree {\n  ordering=out;\n  node [shape=box, style=rounded];\n";
  std::vector<std::size_t> ancestors;
  for (std::size_t at = 0; at < outline.size(); ++at) {
    dot += concat("  n", at, " [label=", dotString(label(outline[at])), "];\n");
    ancestors.resize(outline[at].depth);
    if (!ancestors.empty())
      dot += concat("  n", ancestors.back(), " -> n", at, ";\n");
    ancestors.push_back(at);
  }
  return dot + "}\n";
}

} // namespace tiny
