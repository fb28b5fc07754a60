add_subdirectory(grammar)
