// Any tree as a flat list, printable as text, JSON or DOT without recursion.
#pragma once

#include "support/source.h"

#include <optional>
#include <string>
#include <vector>

namespace tiny {

struct OutlineItem {
  unsigned depth = 0; ///< the parent is the nearest item before this one that is less deep
  std::string kind;
  std::string name; ///< an identifier, operator or spelling; this and the next two may be empty
  std::string type;
  std::string value;
  std::optional<Range> range;
};

/// The nodes of one tree in preorder.
using Outline = std::vector<OutlineItem>;

/// `Binary + : integer = 3`
std::string label(const OutlineItem &item);

/// Two spaces a level. Very deep levels are numbered instead, which keeps the output linear.
std::string indentation(unsigned depth);

std::string outlineText(const Outline &outline, const Source &source);
std::string outlineJson(const Outline &outline, const Source &source);
std::string outlineDot(const Outline &outline);

} // namespace tiny
