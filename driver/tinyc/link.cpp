// Objects to a position-independent executable that uses the system's C library: with lld inside
// this process where possible, since starting a C compiler takes longer than all the rest.
#include "driver/tinyc/session.h"
#include "mainObject.embedded.h"
#include "runtimeObject.embedded.h"
#include "support/file.h"

#ifdef TINY_HAS_LLD
#include <lld/Common/Driver.h>
LLD_HAS_DRIVER(elf)
#endif
#include <llvm/BinaryFormat/Magic.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Program.h>
#include <llvm/Support/raw_ostream.h>

#include <cstring>
#include <filesystem>

namespace tiny {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

class ScratchFolder {
public:
  ScratchFolder() {
    const char *chosen = std::getenv("TMPDIR");
    for (const char *parent : {chosen && *chosen ? chosen : "/tmp", "/tmp", "."})
      if (path_ = concat(parent, "/tinyc-XXXXXX"); mkdtemp(path_.data()))
        return;
    throw FileError(concat("cannot make a temporary folder: ", std::strerror(errno)));
  }
  ScratchFolder(const ScratchFolder &) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }

  std::string operator/(std::string_view name) const { return concat(path_, '/', name); }

private:
  std::string path_;
};

struct Attempt {
  bool linked = false;
  std::string messages;
};

void append(Words &words, const Words &more) {
  words.insert(words.end(), more.begin(), more.end());
}

std::string firstExisting(const Words &paths) {
  std::error_code ignored;
  const auto found = std::ranges::find_if(
      paths, [&](const std::string &path) { return fs::exists(path, ignored); });
  return found == paths.end() ? "" : *found;
}

/// C code may need GCC's support files. Compiled Tiny does not.
fs::path findGccFolder() {
  std::error_code ignored;
  for (const auto &version :
       fs::directory_iterator("/usr/lib/gcc/" TINY_LIBRARY_ARCHITECTURE, ignored))
    if (fs::exists(version.path() / "crtbeginS.o", ignored))
      return version.path();
  return {};
}

/// Empty if this system is not laid out as expected.
std::optional<Attempt> linkWithLld([[maybe_unused]] const Words &objects,
                                   [[maybe_unused]] const std::string &output,
                                   [[maybe_unused]] bool hasCCode) {
#ifdef TINY_HAS_LLD
  const fs::path start = firstExisting(
      {"/usr/lib/" TINY_LIBRARY_ARCHITECTURE "/Scrt1.o", "/usr/lib64/Scrt1.o", "/usr/lib/Scrt1.o"});
  const std::string loader =
      firstExisting({"/lib64/ld-linux-x86-64.so.2", "/lib/ld-linux-aarch64.so.1"});
  if (start.empty() || loader.empty())
    return std::nullopt;
  const fs::path libc = start.parent_path(), gcc = hasCCode ? findGccFolder() : fs::path();
  Words words{"ld.lld",
              "--threads=1",
              "-pie",
              "--gc-sections",
              "--wrap=main",
              "--eh-frame-hdr",
              "--hash-style=gnu",
              "-z",
              "now",
              "-dynamic-linker",
              loader,
              "-o",
              output,
              "-L",
              libc,
              start,
              libc / "crti.o"};
  append(words, gcc.empty() ? Words() : Words{gcc / "crtbeginS.o"});
  append(words, objects);
  append(words, {"--as-needed", "-lm", "-lc"});
  append(words, gcc.empty() ? Words() : Words{gcc / "libgcc.a", gcc / "crtendS.o"});
  append(words, {libc / "crtn.o"});

  std::vector<const char *> arguments;
  for (const std::string &word : words)
    arguments.push_back(word.c_str());
  Attempt attempt;
  llvm::raw_string_ostream messages(attempt.messages);
  attempt.linked =
      lld::lldMain(arguments, messages, messages, {{lld::Gnu, &lld::elf::link}}).retCode == 0;
  return attempt;
#else
  return std::nullopt;
#endif
}

/// Empty if there is no `cc`.
std::optional<Attempt> linkWithCc(const Words &objects, const std::string &output,
                                  const std::string &log) {
  const llvm::ErrorOr<std::string> cc = llvm::sys::findProgramByName("cc");
  if (!cc)
    return std::nullopt;
  std::vector<llvm::StringRef> arguments{*cc, "-pie", "-Wl,--gc-sections,--wrap=main", "-o",
                                         output};
  arguments.insert(arguments.end(), objects.begin(), objects.end());
  arguments.emplace_back("-lm");
  const int status =
      llvm::sys::ExecuteAndWait(*cc, arguments, std::nullopt,
                                {llvm::StringRef(), llvm::StringRef(log), llvm::StringRef(log)});
  return Attempt{status == 0, readFile(log)};
}

Words undefinedSymbols(std::string_view messages) {
  Words symbols;
  for (const std::string_view phrase : {"undefined symbol: ", "undefined reference to `"}) {
    for (std::size_t at = 0; (at = messages.find(phrase, at)) != std::string_view::npos;) {
      at += phrase.size();
      symbols.emplace_back(messages.substr(at, messages.find_first_of("'\n", at) - at));
    }
  }
  return symbols;
}

} // namespace

void requireObjectFile(const std::string &path) {
  const llvm::file_magic kind = llvm::identify_magic(readFile(path));
  if (kind != llvm::file_magic::elf_relocatable && kind != llvm::file_magic::archive &&
      kind != llvm::file_magic::elf_shared_object)
    throw FileError(concat("'", path,
                           "' is not an object file or a library; tinyc compiles one source at a "
                           "time, and C must be compiled first"));
}

std::string linkExecutable(std::string_view object, const std::vector<std::string> &objectFiles) {
  const ScratchFolder scratch;
  Words objects{scratch / "program.o", scratch / "runtime.o", scratch / "main.o"};
  writeFile(objects[0], object);
  writeFile(objects[1], embedded::runtimeObject());
  writeFile(objects[2], embedded::mainObject());
  for (const std::string &path : objectFiles)
    objects.push_back(fs::absolute(path));

  const std::string output = scratch / "program";
  std::optional<Attempt> attempt = linkWithLld(objects, output, !objectFiles.empty());
  if (!attempt || !attempt->linked) {
    const std::optional<Attempt> fallback = linkWithCc(objects, output, scratch / "log");
    if (!attempt || (fallback && fallback->linked))
      attempt = fallback;
  }
  if (!attempt)
    throw LinkError(
        "neither the C library's development files nor 'cc' were found; install libc6-dev");
  if (!attempt->linked)
    throw LinkError(attempt->messages, undefinedSymbols(attempt->messages));
  const auto executable =
      llvm::MemoryBuffer::getFile(output); // which may be larger than any source
  if (!executable)
    throw FileError("cannot read the linker's output: " + executable.getError().message());
  return std::string((*executable)->getBuffer());
}

} // namespace tiny
