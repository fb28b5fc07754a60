// Programs near the language's limits, and a host in a foreign locale.
#include <tiny/tiny.hpp>

#include <gtest/gtest.h>

#include <clocale>

namespace {

std::string times(int count, const std::string &text) {
  std::string all;
  for (int done = 0; done < count; ++done)
    all += text;
  return all;
}

TEST(NearTheLimits, Nesting) {
  constexpr int deep = 995;
  for (const std::string &source :
       {"read x; write " + times(deep, "abs(") + "x" + times(deep, ")"),
        "read x; " + times(deep, "while y < x do ") + "y := y + 1" + times(deep, " end") +
            "; write y",
        "var r: " + times(deep, "record f: ") + "1..2" + times(deep, " end") + "; begin write r" +
            times(deep, ".f") + " end.",
        times(deep, "procedure p(); ") + "begin write 1 end;" + times(deep - 1, "begin p() end;") +
            "begin p() end."}) {
    const tiny::Program program("p", source);
    EXPECT_EQ(program.run({.input = "1"}).output, "1\n") << source.substr(0, 40);
  }
}

TEST(NearTheLimits, Globals) {
  const tiny::Program program("p", "var a: array [1..134000000] of integer; i: integer; "
                                   "begin read i; a[i] := 7; write a[134000000], a[1] end.");
  EXPECT_EQ(program.run({.input = "134000000"}).output, "70\n");
}

// test/files/locale.test makes the locale.
TEST(Locale, DoesNotReachTheProgram) {
  if (!std::setlocale(LC_ALL, "turkish-test"))
    GTEST_SKIP();
  ASSERT_STREQ(std::localeconv()->decimal_point, ",");
  const tiny::Program program(
      "p",
      "var x: REAL; BEGIN read x; IF x > 1.5e-30 THEN WRITE x, x:28:24, ' ', 2.5e300 END END.");
  EXPECT_EQ(program.run({.input = "0.2500000000000000000000"}).output,
            "0.25  0.250000000000000000000000 2.5e+300\n");
  EXPECT_STREQ(std::localeconv()->decimal_point, ",");
  std::setlocale(LC_ALL, "C");
}

} // namespace
