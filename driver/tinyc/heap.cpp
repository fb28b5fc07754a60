// tinyc allocates much and soon exits, so its time goes into touching fresh pages. Huge ones take
// one fault where small ones take 512.
#include <climits>
#include <cstdint>
#include <cstdlib>
#include <initializer_list>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

/// Runs before LLVM's static constructors, which allocate too.
[[gnu::constructor(101)]] static void prepareHeap() {
  constexpr int reserve = 1536 << 20; // of address space; a page costs memory only once touched
  mallopt(M_ARENA_MAX, 1);
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit space{}; getrlimit(resource, &space) != 0 || space.rlim_cur != RLIM_INFINITY)
      return; // address space is scarce, and the program may need it
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, INT_MAX);

  const auto before = reinterpret_cast<std::uintptr_t>(sbrk(0));
  mallopt(M_TOP_PAD, reserve);
  void *volatile grown = std::malloc(1 << 20);
  std::free(grown);
  mallopt(M_TOP_PAD, 16 << 20);
  madvise(reinterpret_cast<void *>(before), reinterpret_cast<std::uintptr_t>(sbrk(0)) - before,
          MADV_HUGEPAGE);
}
