# find_package(Tiny) gives the library Tiny::tiny, the commands as Tiny::tinyc and so on, and the
# function tiny_add_executable.
include(${CMAKE_CURRENT_LIST_DIR}/TinyTargets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/TinyAddExecutable.cmake)
