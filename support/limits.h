// The limits that docs/language.md states.
#pragma once

#include <cstdint>

namespace tiny::limits {

constexpr std::uint64_t sourceBytes = 256 << 20;
constexpr unsigned nesting = 1000;
/// For one type, and for all the variables of one block.
constexpr std::uint64_t storageBytes = 1 << 30;
constexpr std::int64_t stringBytes = 255;
constexpr std::int64_t fractionDigits = 100;

} // namespace tiny::limits
