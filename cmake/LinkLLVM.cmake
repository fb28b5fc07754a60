# tiny_llvm is LLVM, and tiny_lld is lld if it is installed. Both are static where the archives
# exist, since loading the shared LLVM takes longer than compiling a small program.

add_library(tiny_llvm INTERFACE)
target_include_directories(tiny_llvm SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})

set(static_llvm OFF)
if(EXISTS ${LLVM_LIBRARY_DIR}/libLLVMCore.a)
  set(static_llvm ON)
  llvm_map_components_to_libnames(libraries bitwriter linker nativecodegen orcjit passes)
  target_link_libraries(tiny_llvm INTERFACE ${libraries})
else()
  target_link_libraries(tiny_llvm INTERFACE LLVM)
endif()

# lld's own CMake package would bring in the shared LLVM, so its archives are named directly.
find_library(TINY_LLD_ELF lldELF PATHS ${LLVM_LIBRARY_DIR} NO_DEFAULT_PATH)
find_library(TINY_LLD_COMMON lldCommon PATHS ${LLVM_LIBRARY_DIR} NO_DEFAULT_PATH)
add_library(tiny_lld INTERFACE)
if(NOT TINY_LLD_ELF OR NOT TINY_LLD_COMMON)
  message(STATUS "lld was not found, so tinyc will link programs with cc")
  return()
endif()
target_compile_definitions(tiny_lld INTERFACE TINY_HAS_LLD)
target_link_libraries(tiny_lld INTERFACE ${TINY_LLD_ELF} ${TINY_LLD_COMMON} tiny_llvm)
if(NOT static_llvm)
  return()
endif()
llvm_map_components_to_libnames(libraries debuginfodwarf lto option ${LLVM_NATIVE_ARCH}asmparser)
foreach(newer LLVMDTLTO LLVMPlugins)
  if(TARGET ${newer})
    list(APPEND libraries ${newer})
  endif()
endforeach()
target_link_libraries(tiny_lld INTERFACE ${libraries})

# lld initialises every back end of LLVM, for link-time optimisation. Empty functions in the place
# of the foreign ones keep them out of tinyc, which then is half the size and starts sooner.
set(stubs "")
foreach(target IN LISTS LLVM_TARGETS_TO_BUILD)
  if(NOT target STREQUAL LLVM_NATIVE_ARCH)
    foreach(part TargetInfo Target TargetMC AsmPrinter AsmParser)
      string(APPEND stubs "void LLVMInitialize${target}${part}(void) {}\n")
    endforeach()
  endif()
endforeach()
file(CONFIGURE OUTPUT foreign_targets.c CONTENT "${stubs}")
add_library(tiny_foreign_targets STATIC ${PROJECT_BINARY_DIR}/foreign_targets.c)
target_link_libraries(tiny_lld INTERFACE tiny_foreign_targets)
