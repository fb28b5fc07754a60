tiny_unit_test(grammar
  SOURCES oracle.cpp parsing_test.cpp reading_test.cpp sets_test.cpp transform_test.cpp
  USES tiny_grammar_theory)
