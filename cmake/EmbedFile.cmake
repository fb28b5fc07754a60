# The script behind tiny_embed_file: writes the bytes of INPUT to OUTPUT as a C++ function NAME.
file(READ ${INPUT} hex HEX)
string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
file(WRITE ${OUTPUT} "#include \"${NAME}.embedded.h\"
alignas(16) static const char bytes[] = \"${escaped}\";
std::string_view tiny::embedded::${NAME}() { return {bytes, sizeof bytes - 1}; }
")
