# One shared library with LLVM inside it, so that a host needs neither LLVM nor Boost.
add_library(tiny SHARED instance.cpp program.cpp)
add_library(Tiny::tiny ALIAS tiny)
target_link_libraries(tiny PRIVATE tiny_driver)
target_compile_features(tiny PUBLIC cxx_std_20)
target_include_directories(tiny PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                       $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_options(tiny PRIVATE
  LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map,--gc-sections,--as-needed)
set_target_properties(tiny PROPERTIES SOVERSION 1)

install(TARGETS tiny EXPORT Tiny)
install(FILES tiny/tiny.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/tiny)
