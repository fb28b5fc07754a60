// Memory that is handed out in order and freed all at once.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

namespace tiny {

/// Owns trees, types and symbols. No destructor runs, so a tree of any depth is freed at once.
class Arena {
public:
  template <class T, class... Arguments>
  T *make(Arguments &&...arguments) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= alignment);
    return new (allocate(sizeof(T))) T{std::forward<Arguments>(arguments)...};
  }

  template <class T>
  std::span<T> copy(std::span<const T> items) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= alignment);
    T *first = static_cast<T *>(allocate(items.size_bytes()));
    std::uninitialized_copy(items.begin(), items.end(), first);
    return {first, items.size()};
  }

  /// A NUL follows the copy.
  std::string_view copy(std::string_view text) {
    char *letters = static_cast<char *>(allocate(text.size() + 1));
    letters[text.copy(letters, text.size())] = '\0';
    return {letters, text.size()};
  }

private:
  static constexpr std::size_t alignment = 8;

  void *allocate(std::size_t size) {
    size = (size + alignment - 1) & ~(alignment - 1);
    if (size > static_cast<std::size_t>(end_ - next_))
      addBlock(size);
    next_ += size;
    return next_ - size;
  }
  void addBlock(std::size_t atLeast);

  struct Free {
    void operator()(char *block) const { std::free(block); }
  };
  std::vector<std::unique_ptr<char, Free>> blocks_;
  char *next_ = nullptr;
  char *end_ = nullptr;
};

/// Collects a list of unknown length for an arena. Short lists, the usual case, use no heap.
template <class T>
class ListBuilder {
public:
  void add(const T &item) {
    if (size_ == capacity)
      many_.assign(few_, few_ + capacity);
    if (size_ < capacity)
      std::construct_at(few_ + size_, item);
    else
      many_.push_back(item);
    ++size_;
  }

  std::span<const T> items() const { return {size_ <= capacity ? few_ : many_.data(), size_}; }
  std::span<T> finish(Arena &arena) const { return arena.copy(items()); }

  ListBuilder() {}

private:
  static constexpr std::size_t capacity = 8;
  union { // leaves the items unconstructed
    T few_[capacity];
  };
  std::vector<T> many_;
  std::size_t size_ = 0;
};

} // namespace tiny
