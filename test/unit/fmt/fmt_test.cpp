// Properties of the formatter, on random programs with anything at all between their tokens.
#include "lexer/lexer.h"
#include "parser/parse.h"
#include "parser/recovery/recogniser.h"
#include "tools/fmt/format.h"
#include "tools/fmt/page.h"

#include <gtest/gtest.h>

#include <random>

namespace tiny {
namespace {

using enum TokenKind;
using Texts = std::vector<std::string>;

const Texts plainGaps = {" ", "  ", "\t", "\n", "\n\n\n    ", "\r\n", "\r"};
const Texts commentedGaps = {" {a} ",
                             " (* é *)",
                             " /* { */\n",
                             " // end  \n",
                             "\n{ own line }\n",
                             "\n\n   // a\n\n// b\r\n",
                             "\n {a} {b} ",
                             " { a\n   b }",
                             "\n\t(* a\n\n\t   b\r\n\t*)\n",
                             "\n    {a\nb} {c}\n"};

class Generator {
public:
  explicit Generator(unsigned seed) : random_(seed) {}

  /// `commented` is the percentage of gaps that have a comment.
  std::string program(unsigned commented) {
    std::string text;
    for (const TokenKind kind : sentence())
      text += pick(chance(commented) ? commentedGaps : plainGaps) + spell(kind);
    return text;
  }

private:
  bool chance(unsigned percent) { return random_() % 100 < percent; }
  template <class T>
  T pick(const std::vector<T> &items) {
    return items[random_() % items.size()];
  }

  /// A walk through the grammar. How readily it leaves an expression varies with the seed.
  std::vector<TokenKind> sentence() {
    constexpr TokenSet lengthening = written::sum | written::term | written::comparison |
                                     first::selector | TokenSet{And, Or, StarStar, LeftParen};
    const unsigned wordiness = pick<unsigned>({3, 10, 40});
    recovery::Recogniser recogniser;
    auto state = recovery::Recogniser::start;
    std::vector<TokenKind> kinds;
    while (kinds.size() < 120) {
      const auto choices = (recogniser.expected(state) - TokenSet{EndOfFile}).members();
      if (choices.empty())
        break;
      const TokenKind kind = pick(choices);
      if (lengthening.contains(kind) && !chance(wordiness))
        continue;
      kinds.push_back(kind);
      state = *recogniser.step(state, kind);
    }
    const std::vector<TokenKind> rest = *recogniser.completion(state, EndOfFile);
    kinds.insert(kinds.end(), rest.begin(), rest.end());
    kinds.push_back(EndOfFile);
    return kinds;
  }

  std::string spell(TokenKind kind) {
    switch (kind) {
    case EndOfFile: return "";
    case Identifier: return pick(Texts{"x", "e1", "Total", "a_rather_long_name"});
    case Integer: return pick(Texts{"1", "007"});
    case Real: return pick(Texts{"1.5", "2E3"});
    case Text: return pick(Texts{"'a'", "\"{ é }  //\"", "''''"});
    default: break;
    }
    std::string word(spelling(kind));
    if (keywords.contains(kind) && chance(30))
      word[0] += 'A' - 'a';
    return word;
  }

  std::mt19937 random_;
};

std::string formatted(const std::string &text) {
  const auto unit = parse("test", text);
  if (unit->diagnostics.hasErrors())
    throw std::runtime_error(unit->diagnostics.all().front().message + " in:\n" + text);
  return fmt::format(*unit);
}

/// The tokens and the comments in their order. Comments may be indented anew, so blanks are left
/// out of them.
Texts contentOf(const std::string &text) {
  Unit unit(Source("test", text));
  Texts content;
  Offset done = 0;
  for (const Token &token : tokenize(unit, Dialect::Tiny, unit.diagnostics)) {
    for (const Range comment : commentsIn(unit.source, {done, token.range.begin}))
      std::erase_if(content.emplace_back(unit.source.text(comment)), ::isspace);
    content.emplace_back(keywords.contains(token.kind) ? spelling(token.kind)
                                                       : unit.source.text(token.range));
    done = token.range.end;
  }
  return content;
}

TEST(Format, KeepsTokensAndCommentsAndIsIdempotent) {
  for (unsigned seed = 0; seed < 400; ++seed) {
    for (const unsigned commented : {0, 5, 30, 100}) {
      const std::string text = Generator(seed).program(commented), once = formatted(text);
      ASSERT_EQ(contentOf(text), contentOf(once)) << text;
      ASSERT_EQ(once, formatted(once)) << text;
    }
  }
}

TEST(Format, IgnoresHowTheTokensWereSpaced) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    const Texts words = contentOf(Generator(seed).program(0));
    ASSERT_EQ(formatted(join(words, " ")), formatted(join(words, "\n\t")));
  }
}

TEST(Format, WrapsAChainOfAnyLengthWithinTheMargin) {
  const std::string text = "x := " + join(Texts(100'000, "a"), "+");
  const Source result("test", formatted(text));
  EXPECT_EQ(contentOf(std::string(result.text())), contentOf(text));
  for (std::uint32_t line = 1; line <= result.lineCount(); ++line)
    ASSERT_LE(result.line(line).size(), fmt::pageWidth);
}

} // namespace
} // namespace tiny
