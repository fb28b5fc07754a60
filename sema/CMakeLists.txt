tiny_library(sema
  SOURCES calls.cpp check.cpp declarations.cpp expressions.cpp fold.cpp names.cpp statements.cpp
          types.cpp uses.cpp
  USES tiny_ast)
