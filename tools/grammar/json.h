// Just enough to write JSON.
#pragma once

#include "grammar/terminal_set.h"
#include "support/text.h"

namespace tiny::grammar::tool {

class Json {
public:
  Json() = default;
  Json(bool value) : text_(value ? "true" : "false") {}
  Json(std::integral auto number) : text_(toText(number)) {}
  Json(std::string_view string) : text_(jsonString(string)) {}
  Json(const std::string &string) : text_(jsonString(string)) {}
  Json(const char *string) : text_(jsonString(string)) {}
  template <class T>
  Json(const std::optional<T> &value) : Json(value ? Json(*value) : Json()) {}

  using Members = std::vector<std::pair<std::string, Json>>;
  static Json object(const Members &members, std::string_view separator = ", ");
  /// The outermost object, with a line for each member.
  static std::string page(const Members &members);
  static Json verbatim(std::string text);

  static Json array(const auto &items, const auto &convert) {
    std::string text;
    for (const auto &item : items)
      text.append(text.empty() ? "" : ", ").append(Json(convert(item)).text_);
    return verbatim(concat('[', text, ']'));
  }
  static Json array(const auto &items) {
    return array(items, [](const auto &item) { return item; });
  }

private:
  std::string text_ = "null";
};

/// The bare name. Only a terminal `$` keeps its quotes, to tell it from the end of the input.
std::string jsonName(const Grammar &grammar, Symbol symbol);
Json jsonNames(const Grammar &grammar, const Symbols &symbols);
/// Productions are numbered from 1.
Json jsonProductions(const Grammar &grammar);

} // namespace tiny::grammar::tool
