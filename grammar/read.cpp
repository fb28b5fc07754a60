#include "grammar/read.h"

#include "grammar/limits.h"

#include <algorithm>
#include <cctype>

namespace tiny::grammar {
namespace {

constexpr DiagnosticKind expected{"grammar-expected", Severity::Error, "expected {}"};
struct Stop {};

class Reader {
public:
  Reader(const Source &source, Diagnostics &diagnostics)
      : text_(source.text()), diagnostics_(diagnostics) {}

  Rules rules() {
    Rules result;
    do {
      const Factor head = name();
      expect('=');
      result.push_back({head.name, alternatives(0), head.range});
      expect('.');
    } while (peek() != '\0');
    return result;
  }

private:
  char peek() {
    while (at_ < text_.size()) {
      if (text_.substr(at_, 2) == "(*")
        at_ = find("*)", at_ + 2) + 2;
      else if (std::isspace(static_cast<unsigned char>(text_[at_])))
        ++at_;
      else
        return text_[at_];
    }
    return '\0';
  }

  [[noreturn]] void fail(std::string_view what) {
    diagnostics_.report(expected, {at_, at_}, what);
    throw Stop{};
  }

  Offset find(std::string_view closer, Offset from) {
    if (text_.find(closer, from) == std::string_view::npos)
      fail(inQuotes(closer));
    return static_cast<Offset>(text_.find(closer, from));
  }

  void expect(char c) {
    if (peek() != c)
      fail(inQuotes({&c, 1}));
    ++at_;
  }

  Factor name() {
    peek();
    const Offset begin = at_;
    while (at_ < text_.size() &&
           (std::isalnum(static_cast<unsigned char>(text_[at_])) || text_[at_] == '_'))
      ++at_;
    if (at_ == begin)
      fail("a name");
    return {Form::Terminal, std::string(text_.substr(begin, at_ - begin)), {}, false, {begin, at_}};
  }

  Factor factor(std::size_t depth) {
    const Offset begin = at_;
    if (peek() == '"') {
      at_ = find("\"", begin + 1) + 1;
      const std::string spelling(text_.substr(begin + 1, at_ - begin - 2));
      return {Form::Terminal, spelling, {}, true, {begin, at_}};
    }
    const std::size_t bracket = std::string_view("([{").find(peek());
    if (bracket == std::string_view::npos || depth == limits::nesting)
      return name();
    constexpr Form forms[] = {Form::Group, Form::Option, Form::ZeroOrMore};
    ++at_;
    std::vector<Sequence> inner = alternatives(depth + 1);
    expect(")]}"[bracket]);
    return {forms[bracket], "", std::move(inner), false, {begin, at_}};
  }

  std::vector<Sequence> alternatives(std::size_t depth) {
    std::vector<Sequence> result(1);
    while (peek() != '\0' && std::string_view(".)]}").find(peek()) == std::string_view::npos) {
      if (peek() == '|') {
        ++at_;
        result.emplace_back();
      } else {
        result.back().factors.push_back(factor(depth));
      }
    }
    return result;
  }

  std::string_view text_;
  Diagnostics &diagnostics_;
  Offset at_ = 0;
};

} // namespace

std::optional<Rules> readEbnf(const Source &source, Diagnostics &diagnostics) {
  try {
    Rules rules = Reader(source, diagnostics).rules();
    for (Rule &rule : rules)
      forEachFactor(rule.alternatives, [&](Factor &factor) {
        if (factor.isSymbol() && !factor.quoted &&
            std::ranges::count(rules, factor.name, &Rule::name) > 0)
          factor.form = Form::Nonterminal;
      });
    return rules;
  } catch (const Stop &) {
    return std::nullopt;
  }
}

} // namespace tiny::grammar
