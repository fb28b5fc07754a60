// Interned names: each spelling gets a small number, so names compare and index in one step.
#pragma once

#include "support/arena.h"

#include <cstdint>
#include <string_view>
#include <vector>

namespace tiny {

/// Names are numbered from 0 in order of first sight. `Missing` is the empty spelling, and stands
/// where a syntax error left no name.
enum class Name : std::uint32_t { Missing };

constexpr std::size_t indexOf(Name name) { return static_cast<std::size_t>(name); }

class Names {
public:
  Names();

  Name intern(std::string_view spelling);
  std::string_view operator[](Name name) const { return spellings_[indexOf(name)]; }
  std::size_t size() const { return spellings_.size(); }

private:
  struct Slot {
    std::uint32_t hash = 0;
    Name name = Name::Missing;
  };
  void grow();

  Arena storage_;
  std::vector<std::string_view> spellings_;
  std::vector<Slot> slots_; ///< an open-addressing hash table, at most half full
};

} // namespace tiny
