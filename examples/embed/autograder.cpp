// Grades answers to "read n and write the sum of 1 to n", each on a thread of its own.
#include <tiny/tiny.hpp>

#include <future>
#include <iostream>

using namespace std::chrono_literals;

static std::string grade(const std::string &name, const std::string &source) {
  const tiny::Program program(name, source, {.timeLimit = 500ms, .memoryLimit = 16 << 20});
  if (!program.ok())
    return "does not compile: " + program.diagnostics().front().message;
  for (const int n : {0, 1, 100}) {
    const tiny::Result result = program.run({.input = std::to_string(n)});
    if (!result.error.empty())
      return result.error;
    if (result.output != std::to_string(n * (n + 1) / 2) + "\n")
      return "wrong for " + std::to_string(n);
  }
  return "correct";
}

int main() {
  const std::pair<std::string, std::string> answers[] = {
      {"loop.tiny", "read n; for i := 1 to n do sum := sum + i end; write sum"},
      {"formula.tiny", "read n; write n * (n - 1) / 2"},
      {"syntax.tiny", "read n write n"},
      {"zero.tiny", "read n; write n * n * (n + 1) / (2 * n)"},
      {"endless.tiny", "read n; while n >= 0 do sum := n end"}};
  std::vector<std::future<std::string>> grades;
  for (const auto &[name, source] : answers)
    grades.push_back(std::async(std::launch::async, grade, name, source));
  for (std::size_t at = 0; at < grades.size(); ++at)
    std::cout << answers[at].first << ": " << grades[at].get() << '\n';
}
