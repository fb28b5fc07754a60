// --explain prints a section of docs/diagnostics.md, which is compiled in.
#include "driver/tinyc/session.h"
#include "explanations.embedded.h"

namespace tiny {

static std::string similarId(std::string_view id) {
  constexpr std::string_view ids[] = {
#define ERROR(name, id, format) id,
#define WARNING ERROR
#include "support/diagnostics.def"
  };
  for (const std::string_view known : ids)
    if (editDistance(id, known, 3) <= 3)
      return concat("; did you mean '", known, "'?");
  return "; the ids are " + join(ids, ", ");
}

std::string explanation(const std::string &id) {
  std::string_view page = embedded::explanations();
  const std::size_t heading = page.find("\n### " + id + '\n');
  if (heading == std::string_view::npos)
    throw UsageError(concat("no diagnostic has the id ", inQuotes(id), similarId(id)));
  page.remove_prefix(heading + 5);
  page = page.substr(0, page.find("\n##"));

  // For a terminal, code is indented instead of fenced.
  std::string text;
  for (bool inCode = false; !page.empty();) {
    const std::string_view line = page.substr(0, page.find('\n'));
    page.remove_prefix(std::min(page.size(), line.size() + 1));
    if (line.starts_with("```"))
      inCode = !inCode;
    else
      text += concat(inCode && !line.empty() ? "    " : "", line, '\n');
  }
  return text;
}

} // namespace tiny
