// From lexemes whose meaning is settled to rules, by recursive descent.
#include "grammar/limits.h"
#include "grammar/notation/passes.h"

#include <algorithm>
#include <unordered_map>

namespace tiny::grammar::notation {
namespace {

class BodyParser {
public:
  BodyParser(Draft &draft, const DraftRule &rule, Budget &size)
      : draft_(draft), rule_(rule), size_(size), end_(rule.arrow.range.end) {}

  // alternatives = sequence { "|" sequence } .
  std::vector<Sequence> alternatives(std::size_t depth = 0) {
    std::vector<Sequence> result{sequence(depth)};
    while (at(Kind::Bar)) {
      advance();
      result.push_back(sequence(depth));
    }
    return result;
  }

private:
  bool at(Kind kind) const { return next_ < rule_.body.size() && rule_.body[next_].kind == kind; }
  bool atOperator(std::string_view among) const {
    return at(Kind::Operator) && among.find(rule_.body[next_].text) != std::string_view::npos;
  }
  const Lexeme &advance() {
    end_ = rule_.body[next_].range.end;
    return rule_.body[next_++];
  }

  // sequence = { factor | empty | equations } .
  Sequence sequence(std::size_t depth) {
    size_.spend();
    Sequence result{{}, {end_, end_}, {}, rule_.head.label};
    for (bool first = true; next_ < rule_.body.size() && !at(Kind::Bar) && !atOperator(")]}");
         first = false) {
      if (first)
        result.range.begin = rule_.body[next_].range.begin;
      if (at(Kind::Equations))
        result.equations.push_back(advance().range);
      else if (at(Kind::Empty) || atOperator("*+?")) // here an operator can only follow ε
        advance();
      else
        append(result, factor(depth));
      result.range.end = end_;
    }
    return result;
  }

  /// Parentheses around a single alternative mean nothing.
  static void append(Sequence &sequence, Factor factor) {
    if (factor.form != Form::Group || factor.alternatives.size() > 1) {
      sequence.factors.push_back(std::move(factor));
      return;
    }
    Sequence &inner = factor.alternatives[0];
    std::ranges::move(inner.factors, std::back_inserter(sequence.factors));
    std::ranges::move(inner.equations, std::back_inserter(sequence.equations));
  }

  // factor = ( symbol | brackets ) [ "*" | "+" | "?" ] .
  Factor factor(std::size_t depth) {
    size_.spend();
    Factor result = at(Kind::Operator) ? brackets(depth) : symbol();
    if (!atOperator("*+?"))
      return result;
    if (result.form != Form::Group)
      result = {Form::Group, "", {{{result}, result.range}}, false, result.range};
    const std::string &suffix = advance().text;
    result.form = suffix == "*" ? Form::ZeroOrMore : suffix == "+" ? Form::OneOrMore : Form::Option;
    result.range.end = end_;
    return result;
  }

  Factor symbol() {
    const Lexeme &lexeme = advance();
    return {draft_.isNonterminal(lexeme) ? Form::Nonterminal : Form::Terminal,
            lexeme.text,
            {},
            lexeme.kind == Kind::Quoted,
            lexeme.range,
            lexeme.label};
  }

  // brackets = "(" alternatives ")" | "[" alternatives "]" | "{" alternatives "}" .
  Factor brackets(std::size_t depth) {
    const Lexeme &opener = advance();
    if (depth == limits::nesting)
      draft_.fail(diagnostic::tooLarge, opener.range,
                  LimitError("this bracket", limits::nesting, "levels of nesting").what());
    std::vector<Sequence> inner = alternatives(depth + 1);
    advance(); // markEbnf has seen to it that the partner is here
    const Form form = opener.text == "("   ? Form::Group
                      : opener.text == "[" ? Form::Option
                                           : Form::ZeroOrMore;
    return {form, "", std::move(inner), false, {opener.range.begin, end_}};
  }

  Draft &draft_;
  const DraftRule &rule_;
  Budget &size_;
  std::size_t next_ = 0;
  Offset end_;
};

} // namespace

Rules buildRules(Draft &draft) {
  Rules rules;
  std::unordered_map<std::string, std::size_t> indexOf;
  Budget size("the grammar", limits::grammarSize, "symbols");
  for (const DraftRule &rule : draft.rules) {
    const auto [entry, isNew] = indexOf.try_emplace(rule.head.text, rules.size());
    if (isNew)
      rules.push_back({rule.head.text, {}, rule.head.range});
    for (Sequence &sequence : BodyParser(draft, rule, size).alternatives())
      rules[entry->second].alternatives.push_back(std::move(sequence));
  }
  return rules;
}

} // namespace tiny::grammar::notation
