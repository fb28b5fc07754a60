add_subdirectory(grammar)
add_subdirectory(fmt)
add_subdirectory(lsp)
add_subdirectory(editors)
