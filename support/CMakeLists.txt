tiny_library(support
  SOURCES arena.cpp crash.cpp diagnostic.cpp double_byte.cpp edit.cpp encoding.cpp file.cpp
          large_stack.cpp names.cpp outline.cpp render.cpp source.cpp text.cpp unicode.cpp
  USES Threads::Threads)
