#include "grammar/generate/generate.h"

#include "grammar/generate/identifiers.h"
#include "grammar/parse/tokens.h"
#include "grammar/transform/print.h"
#include "parserSkeleton.embedded.h"
#include "support/text.h"

#include <map>

namespace tiny::grammar {
namespace {

class Generator {
public:
  Generator(const Grammar &grammar, const Sets &sets)
      : grammar_(grammar), sets_(sets), names_(identifiersFor(grammar)) {}

  /// The text for each @NAME@ of the skeleton.
  std::map<std::string_view, std::string> parts(const Rules &rules) {
    std::map<std::string_view, std::string> result{{"START", names_[grammar_.start()]}};
    for (const Symbol terminal : grammar_.terminals()) {
      result["TOKENS"] += concat("  ", names_[terminal], ",\n");
      result["SPELLINGS"] += concat("    ", stringLiteral(grammar_.name(terminal)), ",\n");
    }
    const std::vector<std::string> comments = printExcerpt(rules);
    for (const Symbol rule : grammar_.userRules()) {
      result["SETS"] +=
          concat("const TokenSet select", names_[rule], list(selectOf(rule), 4), ";\n",
                 "const TokenSet follow", names_[rule], list(sets_.follow[rule], 4), ";\n");
      function(rule, comments[rule - grammar_.start()]);
    }
    result["FUNCTIONS"] = code_;
    result["CLASSES"] = classes();
    return result;
  }

private:
  void line(const auto &...parts) { code_ += concat(std::string(indent_, ' '), parts..., '\n'); }
  void open(const auto &...parts) {
    line(parts..., " {");
    indent_ += 2;
  }
  void close() {
    indent_ -= 2;
    line('}');
  }

  std::string token(Symbol terminal) const { return "Token::" + names_[terminal]; }

  std::string list(const TerminalSet &set, std::size_t indent) const {
    constexpr std::size_t perLine = 4;
    std::string text;
    std::size_t count = 0;
    for (const Symbol terminal : set.members()) {
      if (count > 0)
        text += count % perLine == 0 ? ",\n" + std::string(indent, ' ') : ", ";
      text += token(terminal);
      ++count;
    }
    return concat('{', text, '}');
  }

  std::string atFirstOf(Symbol helper) const {
    return concat("at(", list(sets_.first[helper], indent_ + 8), ')');
  }

  TerminalSet selectOf(Symbol head) const {
    TerminalSet all(grammar_);
    for (const ProductionId id : grammar_.productionsOf(head))
      all.insertAll(sets_.select[id]);
    return all;
  }

  std::string classes() const {
    const TokenClasses known(grammar_);
    const std::pair<std::optional<Symbol>, std::string_view> sizes[] = {
        {known.integer, "digitsEnd(0)"},
        {known.real, "realSize()"},
        {known.digit, "digitsEnd(0) > 0 ? 1 : 0"},
        {known.string, "stringSize()"},
        {known.name, "digitsEnd(0) > 0 ? 0 : wordSize()"}};
    std::string text;
    for (const auto &[terminal, size] : sizes)
      if (terminal)
        text += concat("    offer(", token(*terminal), ", ", size, ");\n");
    return text;
  }

  void function(Symbol rule, const std::string &comment) {
    const std::string &name = names_[rule];
    line("// ", comment, comment.ends_with('\\') || comment.ends_with("?/") ? " ." : "");
    open("void parse", name, "()");
    line("const Node node(*this, ", stringLiteral(grammar_.name(rule)), ");");
    line("if (!synchronize(select", name, ", follow", name, "))");
    line("  return;");
    choose(rule, grammar_.productionsOf(rule));
    close();
    code_ += '\n';
  }

  /// For each alternative, the tokens that it gets. Only a conflict makes these less than SELECT.
  std::vector<Symbols> casesOf(std::span<const ProductionId> alternatives) const {
    std::vector<Symbols> cases(alternatives.size());
    TerminalSet taken(grammar_);
    for (const bool byFirst : {true, false})
      for (std::size_t at = 0; at < alternatives.size(); ++at) {
        const ProductionId id = alternatives[at];
        for (const Symbol terminal :
             (byFirst ? sets_.firstOf(grammar_.body(id)) : sets_.select[id]).members())
          if (!taken.contains(terminal)) {
            taken.insert(terminal);
            cases[at].push_back(terminal);
          }
      }
    return cases;
  }

  void choose(Symbol head, std::span<const ProductionId> alternatives) {
    if (alternatives.size() == 1) {
      sequence(alternatives[0]);
      return;
    }
    line("switch (next_.token) {");
    const std::vector<Symbols> cases = casesOf(alternatives);
    for (std::size_t at = 0; at < alternatives.size(); ++at) {
      if (cases[at].empty())
        continue;
      for (const Symbol terminal : cases[at])
        line("case ", token(terminal), ':');
      indent_ += 2;
      sequence(alternatives[at]);
      line("break;");
      indent_ -= 2;
    }
    line("default:");
    // In a group nothing has checked the token yet.
    if (grammar_.symbols[head].form == Form::Group)
      line("  error(", list(selectOf(head), indent_ + 9), ");");
    line("  break;");
    line('}');
  }

  void sequence(ProductionId id) {
    const Symbol head = grammar_.productions[id].head;
    for (const Symbol symbol : grammar_.body(id))
      if (symbol != head || !grammar_.isHelper(head)) // a loop goes round instead of calling itself
        factor(symbol);
  }

  void factor(Symbol symbol) {
    const std::span<const ProductionId> alternatives = grammar_.productionsOf(symbol);
    switch (const Form form = grammar_.symbols[symbol].form) {
    case Form::Terminal: line("match(", token(symbol), ");"); break;
    case Form::Nonterminal: line("parse", names_[symbol], "();"); break;
    case Form::Group: choose(symbol, alternatives); break;
    case Form::OneOrMore:
      open("do");
      factor(grammar_.body(alternatives[0])[0]);
      indent_ -= 2;
      line("} while (", atFirstOf(symbol), ");");
      break;
    default:
      open(form == Form::Option ? "if (" : "while (", atFirstOf(symbol), ')');
      choose(symbol, alternatives.first(alternatives.size() - 1));
      close();
    }
  }

  const Grammar &grammar_;
  const Sets &sets_;
  std::vector<std::string> names_;
  std::string code_;
  std::size_t indent_ = 2;
};

} // namespace

std::string generateParser(const Rules &rules, const Grammar &grammar, const Sets &sets) {
  const auto parts = Generator(grammar, sets).parts(rules);
  std::string_view skeleton = embedded::parserSkeleton();
  std::string program;
  for (std::size_t open; open = skeleton.find('@'), open != std::string_view::npos;) {
    const std::size_t close = skeleton.find('@', open + 1);
    program.append(skeleton.substr(0, open))
        .append(parts.at(skeleton.substr(open + 1, close - open - 1)));
    skeleton.remove_prefix(close + 1);
  }
  return program.append(skeleton);
}

} // namespace tiny::grammar
