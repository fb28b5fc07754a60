#include "grammar/analysis/ambiguity.h"
#include "grammar/analysis/health.h"
#include "grammar/analysis/verdicts.h"
#include "grammar/parse/nearest.h"
#include "grammar/parse/parse.h"
#include "grammar/transform/print.h"
#include "test/unit/grammar/oracle.h"

#include <algorithm>
#include <gtest/gtest.h>
#include <map>
#include <numeric>

namespace tiny::grammar {
namespace {

using oracle::Word;

/// The leaves, if every node has the children that its production calls for.
Word yieldOf(const Grammar &grammar, const Tree &tree) {
  Word word;
  for (const Node &node : tree) {
    Symbols children;
    for (const NodeId child : node.children)
      children.push_back(tree[child].symbol);
    if (grammar.isTerminal(node.symbol))
      word += grammar.name(node.symbol);
    else if (children != grammar.body(node.production) ||
             grammar.productions[node.production].head != node.symbol)
      return "malformed";
  }
  return word;
}

TEST(Earley, AcceptsJustTheLanguage) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    const Rules rules = oracle::randomRules(seed, seed % 4 == 0);
    SCOPED_TRACE(printRules(rules));
    const Grammar grammar = lower(rules);
    const std::set<Word> language = oracle::language(rules, 4);
    for (const Word &word : oracle::allWords(grammar, 4)) {
      const Parse parse = parseEarley(grammar, tokenize(grammar, word));
      ASSERT_EQ(parse.accepted(), language.contains(word)) << word;
      for (const Tree &tree : parse.trees)
        ASSERT_EQ(yieldOf(grammar, tree), word);
      ASSERT_TRUE(parse.trees.size() < 2 || parse.trees[0] != parse.trees[1]) << word;
    }
  }
}

TEST(Parsers, AllAgreeWithEarleyWhereTheyApply) {
  std::map<std::string_view, unsigned> uses;
  for (unsigned seed = 0; seed < 400; ++seed) {
    const Rules rules = oracle::randomReducedRules(seed);
    SCOPED_TRACE(printRules(rules));
    const Grammar grammar = lower(rules);
    const Sets sets(grammar);
    std::vector<LrTable> tables;
    for (const LrMethod method : {LrMethod::Lr0, LrMethod::Slr1, LrMethod::Lalr1, LrMethod::Lr1})
      if (LrTable table(method, sets, buildLr0(grammar)); table.conflictCount() == 0)
        tables.push_back(std::move(table));
    ASSERT_EQ(judgeLr(grammar, sets)[3].holds, !tables.empty());
    const bool ll1 = Ll1Table(grammar, sets).conflicts().empty();
    const bool descends = leftRecursions(grammar, sets).empty();
    for (const Word &word : oracle::allWords(grammar, 4)) {
      const Tokens tokens = tokenize(grammar, word);
      const Parse earley = parseEarley(grammar, tokens);
      const auto check = [&](std::string_view method, const Parse &parse) {
        ++uses[method];
        EXPECT_EQ(parse.accepted(), earley.accepted()) << method << " on " << word;
        if (!earley.accepted() && !parse.accepted()) {
          EXPECT_EQ(parse.errors[0].token, earley.errors[0].token) << method << " on " << word;
        } else if (earley.trees.size() == 1 || method != "backtracking") {
          EXPECT_TRUE(parse.trees == earley.trees) << method << " on " << word;
        }
      };
      for (const LrTable &table : tables)
        check(nameOf(table.method()), parseLr(table, tokens));
      if (ll1)
        check("LL(1)", parseLl1(grammar, sets, tokens, /*recover=*/seed % 2));
      if (descends)
        check("backtracking", parseByBacktracking(grammar, tokens));
    }
  }
  EXPECT_EQ(uses.size(), 6u);
}

std::size_t distance(const Word &a, const Word &b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::vector<std::size_t> next{row[0] + 1};
    for (std::size_t at = 0; at < b.size(); ++at)
      next.push_back(std::min({next.back() + 1, row[at + 1] + 1, row[at] + (letter != b[at])}));
    row = next;
  }
  return row.back();
}

TEST(Nearest, NoSentenceIsNearer) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    const Rules rules = oracle::randomReducedRules(seed);
    SCOPED_TRACE(printRules(rules));
    const Grammar grammar = lower(rules);
    const std::set<Word> language = oracle::language(rules, 5);
    for (const Word &word : oracle::allWords(grammar, 3)) {
      const Correction correction = *nearestSentence(grammar, tokenize(grammar, word));
      const Parse parse = parseEarley(grammar, correction.sentence);
      ASSERT_TRUE(parse.accepted()) << word;
      ASSERT_EQ(distance(word, yieldOf(grammar, parse.trees[0])), correction.edits.size()) << word;
      for (const Word &sentence : language)
        ASSERT_GE(distance(word, sentence), correction.edits.size()) << word << ' ' << sentence;
    }
  }
}

TEST(Ambiguity, TheSearchIsRightAndMissesNoShortSentence) {
  unsigned found = 0;
  for (unsigned seed = 0; seed < 120; ++seed) {
    const Rules rules = oracle::randomRules(seed);
    SCOPED_TRACE(printRules(rules));
    const Grammar grammar = lower(rules);
    if (judgeLr(grammar, Sets(grammar))[3].holds == true)
      continue;
    if (const std::optional<Symbols> sentence = findAmbiguousSentence(grammar, {})) {
      ++found;
      ASSERT_EQ(parseEarley(grammar, tokensOf(grammar, *sentence)).trees.size(), 2u);
      continue;
    }
    for (const Word &word : oracle::language(rules, 4))
      ASSERT_EQ(parseEarley(grammar, tokenize(grammar, word)).trees.size(), 1u) << word;
  }
  EXPECT_GT(found, 20u);
}

} // namespace
} // namespace tiny::grammar
