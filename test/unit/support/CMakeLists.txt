tiny_unit_test(support SOURCES support_test.cpp USES tiny_support)
