tiny_unit_test(fmt SOURCES fmt_test.cpp USES tiny_fmt)
