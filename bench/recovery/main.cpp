// Makes one-token slips in correct programs, and measures how well each compiler reports them.
// docs/recovery.md defines the columns.
#include "bench/recovery/subject.h"
#include "support/file.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <random>

namespace tiny::bench {
namespace {

std::string edited(const Subject &subject, std::vector<Edit> edits) {
  std::string text(subject.source.text());
  std::ranges::sort(edits, std::greater(), [](const Edit &edit) { return edit.range.begin; });
  for (const Edit &edit : edits)
    text.replace(edit.range.begin, edit.range.size(), edit.text);
  return text;
}

/// One slip, with a type error to plant after it and a second slip far from it, where there is
/// room.
struct Trial {
  const Subject *subject;
  Edit slip;
  std::optional<Edit> planted;
  std::optional<Edit> second;

  int lineOf(const Edit &edit) const {
    return static_cast<int>(subject->source.place(edit.range.begin).line);
  }
};

class Mutator {
public:
  explicit Mutator(unsigned seed) : random_(seed) {}

  Trial trial(const Subject &subject) {
    constexpr int distant = 10; // lines
    Trial trial{&subject, slip(subject)};
    std::vector<Edit> later;
    for (const Offset start : subject.statementStarts)
      if (const Edit edit{{start, start}, subject.typeError};
          trial.lineOf(edit) > trial.lineOf(trial.slip) + 1)
        later.push_back(edit);
    if (!later.empty())
      trial.planted = pick(later);
    if (trial.planted && !subject.parses(edited(subject, {*trial.planted})))
      trial.planted.reset();
    if (const Edit other = slip(subject);
        std::abs(trial.lineOf(other) - trial.lineOf(trial.slip)) >= distant)
      trial.second = other;
    return trial;
  }

private:
  template <class T>
  const T &pick(const std::vector<T> &items) {
    return items[random_() % items.size()];
  }

  Edit slip(const Subject &subject) {
    const std::string_view text = subject.source.text();
    for (;;) {
      const Range token = pick(subject.tokens);
      const std::string &word = pick(pick(subject.vocabulary));
      const std::string gap = token.begin > 0 && text[token.begin - 1] > ' ' ? " " : "";
      const Range withBlank{token.begin, token.end + (text[token.end] == ' ')};
      const Edit edit = pick<Edit>({{withBlank, gap},
                                    {{token.begin, token.begin}, gap + word + ' '},
                                    {withBlank, gap + word + ' '}});
      if (!subject.parses(edited(subject, {edit})))
        return edit;
    }
  }

  std::mt19937 random_;
};

struct Share {
  int hits = 0, tries = 0;

  bool count(bool hit) {
    hits += hit;
    ++tries;
    return hit;
  }
  double percent() const { return 100.0 * hits / std::max(tries, 1); }
};

void measure(const char *name, const Compiler &compile, const std::vector<Trial> &trials,
             bool showMisses) {
  Share one, near, planted, two, restored;
  for (const Trial &trial : trials) {
    const Subject &subject = *trial.subject;
    const auto count = [&](Share &share, const char *what, const Verdict &verdict, bool hit) {
      if (!share.count(hit) && showMisses)
        std::printf("=== %s: %s:%d: '%s' became '%s'\n%s", what, subject.source.name().c_str(),
                    trial.lineOf(trial.slip),
                    std::string(subject.source.text(trial.slip.range)).c_str(),
                    trial.slip.text.c_str(), verdict.messages.c_str());
    };
    const Verdict alone = compile(edited(subject, {trial.slip}));
    count(one, "not one error", alone, alone.errorLines.size() == 1);
    count(near, "far away", alone,
          !alone.errorLines.empty() &&
              std::abs(static_cast<int>(alone.errorLines[0]) - trial.lineOf(trial.slip)) <= 1);
    if (!alone.parsedKinds.empty())
      count(restored, "not restored", alone,
            alone.parsedKinds == compile(edited(subject, {})).parsedKinds);
    if (trial.planted) {
      const Verdict verdict = compile(edited(subject, {trial.slip, *trial.planted}));
      count(planted, "type error lost", verdict,
            std::ranges::count(verdict.errorLines, trial.lineOf(*trial.planted)) > 0);
    }
    if (trial.second) {
      const Verdict verdict = compile(edited(subject, {trial.slip, *trial.second}));
      count(two, "not two errors", verdict, verdict.errorLines.size() == 2);
    }
  }
  std::printf("| %-8s | %8.1f%% | %8.1f%% | %9.1f%% | %9.1f%% | ", name, one.percent(),
              near.percent(), planted.percent(), two.percent());
  restored.tries > 0 ? std::printf("%7.1f%% |\n", restored.percent()) : std::printf("%8s |\n", "");
}

int run(std::vector<std::string> arguments) {
  const bool showMisses = std::erase(arguments, "--misses") > 0;
  if (arguments.size() < 3) {
    std::fputs("usage: recovery_bench [--misses] SEED MUTANTS FILE...   (all Tiny, or all C)\n",
               stderr);
    return 2;
  }
  std::vector<Subject> subjects;
  for (const std::string &path : std::span(arguments).subspan(2))
    subjects.push_back(loadSubject(path));
  Mutator mutator(std::stoul(arguments[0]));
  std::vector<Trial> trials;
  while (trials.size() < std::stoul(arguments[1]))
    trials.push_back(mutator.trial(subjects[trials.size() % subjects.size()]));

  std::puts("|          | one error | near slip | type error | two errors | restored |\n"
            "|----------|----------:|----------:|-----------:|-----------:|---------:|");
  if (arguments[2].ends_with(".c")) {
    measure("clang 19", cCompiler("clang-19 -ferror-limit=0"), trials, showMisses);
    measure("gcc", cCompiler("gcc"), trials, showMisses);
  } else {
    measure("repair", tinyCompiler(Recovery::Repair), trials, showMisses);
    measure("panic", tinyCompiler(Recovery::Panic), trials, false);
    measure("none", tinyCompiler(Recovery::None), trials, false);
  }
  return 0;
}

} // namespace
} // namespace tiny::bench

int main(int count, char **words) try {
  return tiny::bench::run({words + 1, words + count});
} catch (const std::exception &error) {
  std::fprintf(stderr, "recovery_bench: %s\n", error.what());
  return 2;
}
