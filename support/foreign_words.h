// Words that people bring along from other languages.
#pragma once

#include "support/text.h"

namespace tiny {

/// The keyword that Tiny has instead, such as "end" for "endif". Empty for any other word.
inline std::string_view keywordFor(std::string_view word) {
  static constexpr std::pair<std::string_view, std::string_view> synonyms[] = {
      {"endif", "end"},      {"endwhile", "end"},   {"enddo", "end"},    {"endfor", "end"},
      {"wend", "end"},       {"endcase", "end"},    {"end_if", "end"},   {"end_while", "end"},
      {"end_for", "end"},    {"fi", "end"},         {"od", "end"},       {"esac", "end"},
      {"done", "end"},       {"elseif", "elsif"},   {"elif", "elsif"},   {"writeln", "write"},
      {"println", "write"},  {"print", "write"},    {"readln", "read"},  {"input", "read"},
      {"otherwise", "else"}, {"proc", "procedure"}, {"func", "function"}};
  const std::string lower = lowerCase(word);
  for (const auto &[foreign, keyword] : synonyms)
    if (foreign == lower)
      return keyword;
  return {};
}

} // namespace tiny
