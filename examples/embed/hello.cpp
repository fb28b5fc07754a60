#include <iostream>
#include <tiny/tiny.hpp>

int main() {
  tiny::Program program("hello.tiny", R"(
    function twice(n: integer): integer; external;
    begin write "the answer is ", twice(21) end.)");
  program.bind("twice", [](long n) { return 2 * n; });
  std::cout << program.run().output;
}
