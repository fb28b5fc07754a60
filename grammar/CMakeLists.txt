# The core is all that the compiler's build needs: reading, sets and the LL(1) table.
tiny_library(grammar
  SOURCES grammar.cpp graph.cpp ll1.cpp ll1_explain.cpp read.cpp rules.cpp sets.cpp shortest.cpp
          spelling.cpp
          notation/annotations.cpp notation/build.cpp notation/characters.cpp notation/checks.cpp
          notation/delimited.cpp notation/draft.cpp notation/ebnf.cpp notation/empty.cpp
          notation/heads.cpp notation/layout.cpp notation/scanner.cpp notation/words.cpp
          notation/yacc.cpp
  USES tiny_support)

tiny_library(grammar_theory
  SOURCES analysis/ambiguity.cpp analysis/fixed_point.cpp analysis/health.cpp analysis/llk.cpp
          analysis/verdicts.cpp
          attributes/classify.cpp attributes/equations.cpp attributes/evaluate.cpp
          attributes/operations.cpp
          generate/generate.cpp generate/identifiers.cpp
          lr/automaton.cpp lr/canonical.cpp lr/explain.cpp lr/lalr.cpp lr/table.cpp
          parse/backtracking.cpp parse/earley.cpp parse/nearest.cpp parse/predictive.cpp
          parse/shift_reduce.cpp parse/tokens.cpp parse/trace.cpp parse/tree.cpp
          pictures/dot.cpp pictures/railroad.cpp pictures/transition.cpp
          transform/cleaning.cpp transform/left_factor.cpp transform/left_recursion.cpp
          transform/loops.cpp transform/print.cpp transform/workbench.cpp
  USES tiny_grammar)
tiny_embed_file(tiny_grammar_theory parserSkeleton generate/skeleton.cpp.in)
