#include "tools/grammar/json.h"

#include "grammar/spelling.h"

namespace tiny::grammar::tool {

Json Json::verbatim(std::string text) {
  Json json;
  json.text_ = std::move(text);
  return json;
}

Json Json::object(const Members &members, std::string_view separator) {
  std::string text;
  for (const auto &[key, value] : members)
    text.append(text.empty() ? "" : separator)
        .append(jsonString(key))
        .append(": ")
        .append(value.text_);
  return verbatim(concat('{', text, '}'));
}

std::string Json::page(const Members &members) { return object(members, ",\n ").text_ + '\n'; }

std::string jsonName(const Grammar &grammar, Symbol symbol) {
  return grammar.name(symbol) == "$" ? spell(grammar, symbol) : grammar.name(symbol);
}

Json jsonNames(const Grammar &grammar, const Symbols &symbols) {
  return Json::array(symbols, [&](Symbol symbol) { return jsonName(grammar, symbol); });
}

Json jsonProductions(const Grammar &grammar) {
  std::size_t number = 0;
  return Json::array(grammar.productions, [&](const Production &production) {
    return Json::object({{"number", ++number},
                         {"rule", grammar.name(grammar.symbols[production.head].rule)},
                         {"head", grammar.name(production.head)},
                         {"body", jsonNames(grammar, production.body)}});
  });
}

} // namespace tiny::grammar::tool
