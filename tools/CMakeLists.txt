add_subdirectory(grammar)
add_subdirectory(fmt)
