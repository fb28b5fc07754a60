#include "grammar/analysis/fixed_point.h"
#include "grammar/analysis/llk.h"
#include "grammar/ll1_explain.h"
#include "grammar/lr/table.h"
#include "grammar/spelling.h"
#include "grammar/transform/workbench.h"
#include "test/unit/grammar/oracle.h"

#include <algorithm>
#include <gtest/gtest.h>

namespace tiny::grammar {
namespace {

/// Tries every derivation that rewrites only the first symbol, keeping `kept` symbols of each form.
/// A form that was cut short ends with `$`.
std::set<Symbols> formsFrom(const Grammar &grammar, const Symbols &start, std::size_t kept) {
  std::set<Symbols> seen{start};
  for (std::vector<Symbols> pending{start}; !pending.empty();) {
    const Symbols form = pending.back();
    pending.pop_back();
    if (form.empty())
      continue;
    for (const ProductionId id : grammar.productionsOf(form[0])) {
      Symbols next = grammar.body(id);
      next.insert(next.end(), form.begin() + 1, form.end());
      if (next.size() > kept) {
        next.resize(kept - 1);
        next.push_back(grammar.endOfInput());
      }
      if (seen.insert(next).second)
        pending.push_back(next);
    }
  }
  return seen;
}

constexpr std::size_t keptSymbols = 7;

/// Every pair of a nonterminal and the terminal right after it, in some sentential form. A pair of
/// neighbours evolves without regard to the rest of its form, given which symbols can vanish.
std::set<std::pair<Symbol, Symbol>> neighbours(const Grammar &grammar,
                                               const std::vector<bool> &vanishes) {
  std::set<std::pair<Symbol, Symbol>> pairs;
  std::vector<Symbols> pending{{grammar.start(), grammar.endOfInput()}};
  while (!pending.empty()) {
    const Symbols form = pending.back();
    pending.pop_back();
    for (std::size_t left = 0; left < form.size(); ++left)
      for (std::size_t right = left + 1; right < form.size(); ++right) {
        if (pairs.emplace(form[left], form[right]).second) {
          for (const ProductionId id : grammar.productionsOf(form[left]))
            pending.emplace_back(grammar.body(id)).push_back(form[right]);
          for (const ProductionId id : grammar.productionsOf(form[right]))
            pending.push_back(Symbols{form[left]} + grammar.body(id));
        }
        if (!vanishes[form[right]])
          break;
      }
  }
  return pairs;
}

TEST(Sets, AgreeWithASearchOfDerivations) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    const Grammar grammar = lower(oracle::randomReducedRules(seed));
    const Sets sets(grammar);
    std::vector<bool> vanishes(grammar.symbolCount());
    for (const Symbol head : grammar.nonterminals()) {
      TerminalSet first(grammar);
      for (const Symbols &form : formsFrom(grammar, {head}, keptSymbols))
        if (form.empty())
          vanishes[head] = true;
        else if (form[0] < grammar.endOfInput())
          first.insert(form[0]);
      ASSERT_EQ(sets.first[head].members(), first.members()) << "seed " << seed;
    }
    ASSERT_EQ(sets.nullable, vanishes) << "seed " << seed;
    const auto pairs = neighbours(grammar, vanishes);
    for (const Symbol head : grammar.nonterminals())
      for (const Symbol terminal : grammar.terminals())
        ASSERT_EQ(sets.follow[head].contains(terminal), pairs.contains({head, terminal}))
            << "seed " << seed;
  }
}

std::vector<TerminalSet> sumOf(const Grammar &grammar, const Passes &passes) {
  std::vector<TerminalSet> sets(grammar.symbolCount(), TerminalSet(grammar));
  for (const auto &pass : passes)
    for (const Addition &addition : pass)
      sets[addition.nonterminal].insert(*addition.terminal);
  return sets;
}

Symbols firstTokens(const Lookaheads &strings) {
  Symbols tokens;
  for (const Symbols &string : strings)
    tokens.insert(tokens.end(), string.begin(), string.end());
  return tokens;
}

TEST(Sets, ThePassesAndOneTokenOfLookaheadEndWithTheSameSets) {
  for (unsigned seed = 0; seed < 400; ++seed) {
    const Grammar grammar = lower(oracle::randomRules(seed, seed % 2));
    const Sets sets(grammar);
    const FixedPoints steps = workFixedPoints(grammar);
    const LlkAnalysis llk = analyseLlk(grammar, 1);
    for (const Symbol head : grammar.nonterminals()) {
      ASSERT_TRUE(sumOf(grammar, steps.first)[head] == sets.first[head]) << "seed " << seed;
      ASSERT_TRUE(sumOf(grammar, steps.follow)[head] == sets.follow[head]) << "seed " << seed;
      ASSERT_EQ(firstTokens(llk.first[head]), sets.first[head].members()) << "seed " << seed;
      ASSERT_EQ(firstTokens(llk.follow[head]), sets.follow[head].members()) << "seed " << seed;
    }
    ASSERT_EQ(!llk.strongConflict, Ll1Table(grammar, sets).conflicts().empty()) << "seed " << seed;
  }
}

TEST(Llk, StrongAndTrueAgreeForOneToken) {
  for (unsigned seed = 0; seed < 400; ++seed) {
    const LlkAnalysis llk = analyseLlk(lower(oracle::randomReducedRules(seed)), 1);
    ASSERT_EQ(!llk.strongConflict, !llk.conflict) << "seed " << seed;
  }
}

TEST(Llk, FirstHoldsTheBeginningOfEverySentence) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    const Rules rules = oracle::randomReducedRules(seed);
    const Grammar grammar = lower(rules);
    std::set<oracle::Word> beginnings, shortOnes;
    const LlkAnalysis llk = analyseLlk(grammar, 3);
    for (const Symbols &string : llk.first[grammar.start()]) {
      oracle::Word word;
      for (const Symbol terminal : string)
        word += grammar.name(terminal);
      beginnings.insert(word);
      if (word.size() < 3)
        shortOnes.insert(word);
    }
    ASSERT_EQ(shortOnes, oracle::language(rules, 2)) << "seed " << seed;
    for (const oracle::Word &sentence : oracle::language(rules, 4))
      ASSERT_TRUE(beginnings.contains(sentence.substr(0, 3))) << "seed " << seed;
  }
}

TEST(Ll1, TheExampleLetsTheTokenFollow) {
  const Grammar grammar = lower(oracle::read("S -> A x | y y A a\nA -> a | ε"));
  const Sets sets(grammar);
  const Ll1Table table(grammar, sets);
  ASSERT_EQ(table.conflicts().size(), 1u);
  EXPECT_EQ(spell(grammar, *Ll1Explainer(grammar, sets).inputBefore(table.conflicts()[0])), "y y");
}

TEST(Lalr, IsCanonicalLr1WithItsCoresMerged) {
  for (unsigned seed = 0; seed < 500; ++seed) {
    const Grammar grammar = lower(oracle::randomRules(seed, seed % 4 == 0));
    const Sets sets(grammar);
    const auto lr0 = buildLr0(grammar);
    const LookaheadSets lalr = lalrLookaheads(*lr0, sets), items = lalrItemLookaheads(*lr0, sets);
    LookaheadSets merged;
    for (const State &state : lr0->states)
      merged.emplace_back(state.reductions.size(), TerminalSet(grammar));
    for (const CanonicalState &state : buildCanonical(*lr0, sets))
      for (std::size_t at = 0; at < state.reductions.size(); ++at)
        merged[state.core][at].insertAll(state.reductions[at]);
    for (StateId id = 0; id < lr0->states.size(); ++id) {
      const State &state = lr0->states[id];
      for (std::size_t at = 0; at < state.reductions.size(); ++at) {
        const ProductionId production = state.reductions[at];
        if (production == lr0->accepting())
          continue;
        const Item item{production, static_cast<std::uint32_t>(grammar.body(production).size())};
        ASSERT_TRUE(lalr[id][at] == merged[id][at]) << "seed " << seed;
        ASSERT_TRUE(lalr[id][at] ==
                    items[id][std::ranges::find(state.items, item) - state.items.begin()])
            << "seed " << seed;
      }
    }
  }
}

} // namespace
} // namespace tiny::grammar
