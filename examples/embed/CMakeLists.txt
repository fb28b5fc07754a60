# Builds against an installed Tiny:
#   cmake -S . -B build -DCMAKE_PREFIX_PATH=/where/tiny/is && cmake --build build
cmake_minimum_required(VERSION 3.25)
project(TinyHosts C CXX)

if(NOT TARGET Tiny::tiny) # unless an enclosing project has fetched it
  find_package(Tiny REQUIRED)
endif()

foreach(host hello autograder scripting)
  add_executable(${host} ${host}.cpp)
  target_link_libraries(${host} PRIVATE Tiny::tiny)
endforeach()

tiny_add_executable(dice dice.tiny dice.c)
