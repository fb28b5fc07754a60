#include "support/arena.h"

#include <algorithm>
#include <new>
#include <sys/mman.h>

namespace tiny {

void Arena::addBlock(std::size_t atLeast) {
  constexpr std::size_t smallest = 32 << 10, hugePage = 2 << 20;
  const std::size_t size = std::max(atLeast, smallest << std::min<std::size_t>(blocks_.size(), 9));
  next_ = static_cast<char *>(std::malloc(size));
  if (!next_)
    throw std::bad_alloc();
  // A large program gets huge pages: faulting in small ones would take longer than parsing.
  void *aligned = next_;
  if (std::size_t rest = size; std::align(hugePage, hugePage, aligned, rest))
    madvise(aligned, rest, MADV_HUGEPAGE);
  end_ = next_ + size;
  blocks_.emplace_back(next_);
}

} // namespace tiny
