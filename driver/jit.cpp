#include "driver/jit.h"

#include "support/file.h"

#include <llvm/BinaryFormat/Magic.h>
#include <llvm/ExecutionEngine/Orc/ExecutionUtils.h>
#include <llvm/ExecutionEngine/Orc/LLJIT.h>

#include <condition_variable>
#include <cstring>
#include <sys/mman.h>
#include <thread>

// Present only under AddressSanitizer, which must be told of a change of stack.
extern "C" [[gnu::weak]] void __sanitizer_start_switch_fiber(void **, const void *, std::size_t);
extern "C" [[gnu::weak]] void __sanitizer_finish_switch_fiber(void *, const void **, std::size_t *);

namespace tiny {
namespace {

namespace orc = llvm::orc;

struct Stack {
  const void *bottom = nullptr;
  std::size_t size = 0;
};

/// Returns the stack that was in use before.
Stack announceStack(Stack stack) {
  Stack previous;
  if (__sanitizer_start_switch_fiber) {
    void *frames = nullptr;
    __sanitizer_start_switch_fiber(&frames, stack.bottom, stack.size);
    __sanitizer_finish_switch_fiber(frames, &previous.bottom, &previous.size);
  }
  return previous;
}

/// Tells the program when its time is up, unless it is destroyed first.
std::jthread startWatchdog(TinyState &state, std::chrono::nanoseconds limit) {
  return std::jthread(
      [&state, deadline = std::chrono::steady_clock::now() + limit](const std::stop_token &over) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        if (!std::condition_variable_any().wait_until(lock, over, deadline,
                                                      [&] { return over.stop_requested(); }))
          __atomic_store_n(&state.out_of_time, 1, __ATOMIC_RELAXED);
      });
}

struct Unmap {
  std::size_t size;
  void operator()(void *pages) const { munmap(pages, size); }
};

} // namespace

struct LoadedProgram::Parts {
  TinyState state{};
  std::chrono::nanoseconds timeLimit{};
  std::string shortage; ///< why the variables have no memory, if they have none
  std::vector<std::unique_ptr<void, Unmap>> variables;
  std::string problems;
  std::vector<std::string> undefined;
  std::unique_ptr<orc::LLJIT> jit;
  llvm::StringMap<orc::ExecutorAddr> entries;

  ~Parts() { rt_release(&state); }

  void note(llvm::Error error) {
    llvm::handleAllErrors(
        std::move(error),
        [&](const orc::SymbolsNotFound &missing) {
          for (const orc::SymbolStringPtr &symbol : missing.getSymbols())
            undefined.emplace_back(*symbol);
          problems += "undefined symbol: " + join(undefined, ", ") + '\n';
        },
        [&](const llvm::ErrorInfoBase &other) {
          problems += problems.empty() ? other.message() : "";
        });
  }

  void check(llvm::Error error) {
    if (!error)
      return;
    note(std::move(error));
    throw LinkError(problems, undefined);
  }

  template <class T>
  T checked(llvm::Expected<T> expected) {
    check(expected.takeError());
    return std::move(*expected);
  }

  void defineSymbols(const Image &image) {
    orc::SymbolMap symbols;
    const auto define = [&](llvm::StringRef name, auto *address) {
      symbols[jit->mangleAndIntern(name)] = {orc::ExecutorAddr::fromPtr(address),
                                             llvm::JITSymbolFlags::Exported};
    };
#define FUNCTION(result, name, ...) define("rt." #name, &rt_##name);
#include "runtime/functions.def"
    define("rt.state", &state);
    define("memcpy", &std::memcpy); // LLVM makes calls of these three itself
    define("memmove", &std::memmove);
    define("memset", &std::memset);
    for (const auto &[name, size] : image.largeVariables) {
      void *pages = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
      if (pages == MAP_FAILED)
        shortage = "memory is exhausted: there is no room for the global variables";
      else
        variables.emplace_back(pages, Unmap{size});
      define(name, pages);
    }
    check(jit->getMainJITDylib().define(orc::absoluteSymbols(std::move(symbols))));
  }

  void addObjectFiles(const std::vector<std::string> &paths) {
    orc::JITDylib &library = jit->getMainJITDylib();
    for (const std::string &path : paths) {
      auto bytes = llvm::MemoryBuffer::getMemBufferCopy(readFile(path), path);
      const llvm::file_magic kind = llvm::identify_magic(bytes->getBuffer());
      const auto hasSection = [&](llvm::StringRef name) {
        return bytes->getBuffer().contains(name);
      };
      if (kind != llvm::file_magic::elf_shared_object &&
          (hasSection(".init_array") || hasSection(".tbss") || hasSection(".tdata")))
        throw LinkError(concat("'", path,
                               "' has constructors or thread-local variables, so it can run in "
                               "memory only as a shared library"));
      if (kind == llvm::file_magic::archive)
        library.addGenerator(checked(orc::StaticLibraryDefinitionGenerator::Create(
            jit->getObjLinkingLayer(), std::move(bytes))));
      else if (kind == llvm::file_magic::elf_shared_object)
        library.addGenerator(checked(orc::DynamicLibrarySearchGenerator::Load(
            (path.find('/') == path.npos ? "./" + path : path).c_str(), '\0')));
      else
        check(jit->addObjectFile(std::move(bytes)));
    }
    library.addGenerator(checked(orc::DynamicLibrarySearchGenerator::GetForCurrentProcess('\0')));
  }
};

LoadedProgram::LoadedProgram(const Image &image, LoadOptions options)
    : parts_(std::make_unique<Parts>()) {
  Parts &parts = *parts_;
  parts.state.host = options.host;
  parts.state.memory_used = image.variableBytes;
  parts.timeLimit = options.timeLimit;
  if (options.host.memory_limit > 0 && image.variableBytes > options.host.memory_limit)
    parts.shortage = "the memory limit is exceeded by the global variables";

  parts.jit = parts.checked(orc::LLJITBuilder()
                                .setLinkProcessSymbolsByDefault(false)
                                .setPlatformSetUp(orc::setUpInactivePlatform)
                                .create());
  parts.jit->getExecutionSession().setErrorReporter(
      [&parts](llvm::Error error) { parts.note(std::move(error)); });
  parts.defineSymbols(image);
  if (options.objectFiles)
    parts.addObjectFiles(*options.objectFiles);
  parts.check(parts.jit->addObjectFile(llvm::MemoryBuffer::getMemBufferCopy(image.object)));
  parts.entries[mainBlockName] = parts.checked(parts.jit->lookup(mainBlockName));
}

LoadedProgram::~LoadedProgram() = default;

RunResult LoadedProgram::run(const std::string &entry, TinySlot *slots) {
  TinyState &state = parts_->state;
  if (!parts_->shortage.empty())
    return {TINY_OUT_OF_MEMORY, 3, {0, 0}, parts_->shortage};
  orc::ExecutorAddr &address = parts_->entries[entry];
  if (!address)
    address = parts_->checked(parts_->jit->lookup(entry));

  state.out_of_time = 0;
  const std::jthread watchdog =
      parts_->timeLimit.count() > 0 ? startWatchdog(state, parts_->timeLimit) : std::jthread();
  rt_make_stack(&state);
  const Stack own = announceStack({state.stack, state.stack_size});
  rt_run(&state, address.toPtr<void (*)(TinySlot *)>(), slots);
  announceStack(own);
  return {state.outcome,
          state.status,
          {static_cast<std::uint32_t>(state.line), static_cast<std::uint32_t>(state.column)},
          state.message};
}

std::string RunResult::report(std::string_view file) const {
  return concat(file, place.line > 0 ? concat(':', place.line, ':', place.column) : "",
                ": runtime error: ", message);
}

} // namespace tiny
