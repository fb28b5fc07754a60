// tiny-lsp: the command line.
#include "support/crash.h"
#include "support/large_stack.h"
#include "support/text.h"
#include "tools/lsp/server.h"

#include <csignal>
#include <iostream>
#include <vector>

constexpr std::string_view help = R"(usage: tiny-lsp [--std=tiny|classic]

The language server for Tiny. An editor starts it, and speaks the Language Server Protocol on its
standard input and output.

Options:
  --std=LANGUAGE   tiny (the default) or classic
  --stdio          changes nothing; some editors pass it
  -h, --help       show this
  --version        show the version

Exit status: 0 after 'shutdown'; 1 without it; 2 for wrong usage; 70 for an internal error.
)";

int main(int count, char **words) {
  using namespace tiny;
  Dialect dialect = Dialect::Tiny;
  for (const std::string_view word : std::vector(words + 1, words + count)) {
    if (word == "--help" || word == "-h" || word == "--version") {
      std::cout << (word == "--version" ? "tiny-lsp " TINY_VERSION "\n" : help);
      return 0;
    }
    if (word == "--std=tiny" || word == "--std=classic") {
      dialect = word == "--std=tiny" ? Dialect::Tiny : Dialect::Classic;
    } else if (word != "--stdio") {
      std::cerr << "tiny-lsp: error: unknown argument " << inQuotes(word)
                << "\nTry 'tiny-lsp --help'.\n";
      return 2;
    }
  }
  std::signal(SIGPIPE, SIG_IGN); // if the editor has gone, a write fails and the server ends
  std::ios::sync_with_stdio(false);
  int status = 1;
  try {
    onLargeStack([&] {
      takeBlameForCrashes("tiny-lsp", TINY_VERSION);
      status = lsp::serve(std::cin, std::cout, dialect);
    });
  } catch (const std::bad_alloc &) {
    std::cerr << "tiny-lsp: error: out of memory\n";
  }
  return status;
}
