// The hand-written parser and the table that the build makes of tiny.ebnf are two readings of one
// grammar. These tests hold them against each other, on random sentences and on mutants of those.
#include "parser/parse.h"
#include "parser/recovery/recogniser.h"
#include "parser/recovery/repair.h"
#include "sema/check.h"
#include "support/edit.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

using namespace tiny;
using Sentence = std::vector<TokenKind>;

namespace {

class Sentences {
public:
  explicit Sentences(unsigned seed) : random_(seed) {}

  Sentence sentence() {
    Sentence made;
    derive(allTokenKinds.size(), 0, made);
    return made;
  }

  Sentence mutant() {
    Sentence made = sentence();
    for (unsigned slips = 1 + random_() % 3; slips > 0; --slips) {
      const auto at = made.begin() + static_cast<std::ptrdiff_t>(random_() % (made.size() + 1));
      const TokenKind kind = allTokenKinds[2 + random_() % (allTokenKinds.size() - 2)];
      if (at == made.end() || random_() % 3 == 0)
        made.insert(at, kind);
      else if (random_() % 2 == 0)
        made.erase(at);
      else
        *at = kind;
    }
    return made;
  }

  std::string text(const Sentence &sentence) {
    std::string written;
    for (const TokenKind kind : sentence) {
      switch (kind) {
      case TokenKind::Identifier: written += "abc"[random_() % 3]; break;
      case TokenKind::Integer: written += "1"; break;
      case TokenKind::Real: written += "2.5"; break;
      case TokenKind::Text: written += "'text'"; break;
      default: written += spelling(kind);
      }
      written += random_() % 6 == 0 ? "\n" + std::string(random_() % 5, ' ') : " ";
    }
    return written;
  }

  std::set<int> productionsUsed;

private:
  void derive(TableSymbol symbol, unsigned depth, Sentence &made) {
    if (symbol < allTokenKinds.size())
      return made.push_back(allTokenKinds[symbol]);
    const auto &row = tableRows[symbol - allTokenKinds.size()];
    std::set<int> choices(std::begin(row.production), std::end(row.production));
    choices.erase(-1);
    const bool wander = made.size() < 150 && random_() % 40 >= depth;
    const int chosen =
        wander ? *std::next(choices.begin(), static_cast<int>(random_() % choices.size()))
               : row.shortest;
    productionsUsed.insert(chosen);
    for (unsigned at = 0; at < tableProductions[chosen].length; ++at)
      derive(tableProductions[chosen].body[at], depth + 1, made);
  }

  std::mt19937 random_;
};

bool tableAccepts(Sentence sentence) {
  recovery::Recogniser recogniser;
  std::optional state = recovery::Recogniser::start;
  sentence.push_back(TokenKind::EndOfFile);
  for (const TokenKind kind : sentence)
    state = state ? recogniser.step(*state, kind) : state;
  return state.has_value();
}

bool parserAccepts(const std::string &text, Recovery recovery) {
  const std::unique_ptr<Unit> unit = parse("p", text, {.recovery = recovery});
  const bool accepted = !unit->diagnostics.hasErrors();
  check(*unit); // on any tree at all
  return accepted;
}

} // namespace

TEST(Agreement, BothAcceptEverySentence) {
  Sentences sentences(1);
  for (int round = 0; round < 2000; ++round) {
    const Sentence sentence = sentences.sentence();
    const std::string text = sentences.text(sentence);
    ASSERT_TRUE(tableAccepts(sentence)) << text;
    ASSERT_TRUE(parserAccepts(text, Recovery::None)) << text;
  }
  EXPECT_EQ(sentences.productionsUsed.size(), std::size(tableProductions));
}

TEST(Agreement, BothJudgeMutantsAlikeUnderEveryStrategy) {
  Sentences sentences(2);
  int accepted = 0;
  for (int round = 0; round < 2000; ++round) {
    const Sentence mutant = sentences.mutant();
    const std::string text = sentences.text(mutant);
    accepted += tableAccepts(mutant);
    for (const Recovery recovery : {Recovery::None, Recovery::Panic, Recovery::Repair})
      ASSERT_EQ(parserAccepts(text, recovery), tableAccepts(mutant)) << text;
  }
  EXPECT_GT(accepted, 10);
  EXPECT_LT(accepted, 1000);
}

TEST(Repair, AlwaysGivesASentence) {
  Sentences sentences(3);
  for (int round = 0; round < 1000; ++round) {
    Unit unit(Source("p", sentences.text(sentences.mutant())));
    Sentence repaired;
    for (const Token &token :
         recovery::repair(tokenize(unit, Dialect::Tiny, unit.diagnostics), unit, nullptr))
      repaired.push_back(token.kind);
    repaired.pop_back();
    ASSERT_TRUE(tableAccepts(repaired)) << unit.source.text();
  }
}

TEST(Repair, SureFixesLeaveTextThatParses) {
  Sentences sentences(4);
  int fixed = 0;
  for (int round = 0; round < 2000; ++round) {
    const std::unique_ptr<Unit> unit = parse("p", sentences.text(sentences.mutant()));
    const auto [text, mended] = applySureFixes(unit->source, unit->diagnostics);
    if (mended.size() != 1 || unit->diagnostics.errorCount() != 1 || !unit->damage.clauses.empty())
      continue;
    ++fixed;
    EXPECT_TRUE(parserAccepts(text, Recovery::None)) << unit->source.text() << "\nbecame\n" << text;
  }
  EXPECT_GT(fixed, 100);
}
