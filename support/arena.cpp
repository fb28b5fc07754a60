#include "support/arena.h"

#include <algorithm>
#include <new>
#include <sys/mman.h>

namespace tiny {

void Arena::addBlock(std::size_t atLeast) {
  // A large program gets huge pages: faulting in small ones would take longer than parsing.
  constexpr std::size_t smallBlock = 64 << 10, hugePage = 2 << 20;
  const std::size_t unit = blocks_.size() < 16 ? smallBlock : hugePage;
  const std::size_t size = (atLeast + unit - 1) / unit * unit;
  next_ = static_cast<char *>(std::aligned_alloc(unit == hugePage ? hugePage : alignment, size));
  if (!next_)
    throw std::bad_alloc();
  if (unit == hugePage)
    madvise(next_, size, MADV_HUGEPAGE);
  end_ = next_ + size;
  blocks_.emplace_back(next_);
}

} // namespace tiny
