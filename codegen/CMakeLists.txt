tiny_library(codegen
  SOURCES alias_tags.cpp arithmetic.cpp builtins.cpp calls.cpp case.cpp checks.cpp debug_info.cpp
          expressions.cpp host.cpp io.cpp main_block.cpp memory.cpp module_builder.cpp
          rations.cpp routines.cpp statements.cpp strings.cpp tables.cpp
  USES tiny_ast tiny_llvm)
target_precompile_headers(tiny_codegen PRIVATE <llvm/IR/IRBuilder.h> <llvm/IR/Module.h>)
