# The core is all that the compiler's build needs: reading, sets and the LL(1) table.
tiny_library(grammar
  SOURCES grammar.cpp graph.cpp ll1.cpp ll1_explain.cpp read.cpp sets.cpp shortest.cpp spelling.cpp
  USES tiny_support)
