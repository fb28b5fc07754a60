#include <tiny/tiny.hpp>

#include <gtest/gtest.h>

#include <pthread.h>
#include <thread>

using namespace std::chrono_literals;

static void onThreads(int count, const std::function<void(int)> &work) {
  std::vector<std::jthread> threads;
  threads.reserve(count);
  for (int number = 0; number < count; ++number)
    threads.emplace_back(work, number);
}

TEST(Threads, CompileAndRunSeparateProgramsAtOnce) {
  onThreads(6, [](int number) {
    for (int round = 0; round < 4; ++round) {
      tiny::Program program("p",
                            "function id(): integer; external; var p: ^integer; begin new(p); p^ "
                            ":= id(); write p^ * " +
                                std::to_string(round) +
                                "; while p^ = 5 do end; assert(p^ <> 4) end.",
                            {.optimisation = round, .timeLimit = number == 5 ? 20ms : 1min});
      const std::thread::id caller = std::this_thread::get_id();
      program.bind("id", [&] { return std::this_thread::get_id() == caller ? number : -1; });
      const tiny::Result result = program.run();
      EXPECT_EQ(result.outcome, number == 5   ? tiny::Outcome::OutOfTime
                                : number == 4 ? tiny::Outcome::RuntimeError
                                              : tiny::Outcome::Finished);
      if (number < 5) {
        EXPECT_EQ(result.output, std::to_string(number * round) + "\n");
      }
    }
  });
}

TEST(Threads, ShareOneProgram) {
  const tiny::Program program("p",
                              "var sum, i, n: integer; procedure add(); begin sum := sum + n end; "
                              "begin read n; for i := 1 to 100000 do add() end; write sum end.");
  onThreads(6, [&](int number) {
    EXPECT_EQ(program.run({.input = std::to_string(number)}).output,
              std::to_string(100000 * number) + "\n");
    EXPECT_FALSE(program.ir().empty());
  });
}

TEST(Threads, NeedOnlyASmallStack) {
  const auto work = [](void *) -> void * {
    const std::string nested = std::string(990, '(') + "deep(1000000)" + std::string(990, ')');
    const tiny::Program program(
        "p", "function deep(n: integer): integer; begin if n = 0 then return 0 end; "
             "return deep(n - 1) + 1 end; begin write " +
                 nested + " end.");
    EXPECT_EQ(program.run().output, "1000000\n");
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 64 << 10);
  pthread_t thread;
  ASSERT_EQ(pthread_create(&thread, &attributes, work, nullptr), 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}
