// The limits that docs/grammar-reference.md states.
#pragma once

#include <cstddef>
#include <stdexcept>

namespace tiny::grammar {

/// Work that was given up at a limit. The message names the limit.
struct LimitError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

namespace limits {

constexpr std::size_t fileBytes = 4 << 20;
/// Brackets within brackets, in EBNF and in equations.
constexpr std::size_t nesting = 100;
/// Symbols and alternatives written in one grammar, added up.
constexpr std::size_t grammarSize = 200'000;
constexpr std::size_t terminals = 5'000;
/// Tokens in the example that leads to a conflict.
constexpr std::size_t exampleTokens = 1'000;

} // namespace limits
} // namespace tiny::grammar
