tiny_library(lexer
  SOURCES classic.cpp lexer.cpp literal.cpp mistakes.cpp print.cpp token.cpp
  USES tiny_support)
