# The core is all that the compiler's build needs: reading, sets and the LL(1) table.
tiny_library(grammar
  SOURCES grammar.cpp graph.cpp ll1.cpp ll1_explain.cpp read.cpp rules.cpp sets.cpp shortest.cpp
          spelling.cpp
          notation/annotations.cpp notation/build.cpp notation/characters.cpp notation/checks.cpp
          notation/delimited.cpp notation/draft.cpp notation/ebnf.cpp notation/empty.cpp
          notation/layout.cpp notation/scanner.cpp notation/words.cpp notation/yacc.cpp
  USES tiny_support)
