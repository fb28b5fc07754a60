// The shortest string of terminals that each symbol derives.
#pragma once

#include "grammar/grammar.h"

namespace tiny::grammar {

class ShortestYields {
public:
  using Length = std::uint64_t;
  /// The length for a symbol that derives no string of terminals.
  static constexpr Length never = Length{1} << 62;
  /// A sum that cannot overflow, although a short grammar can have astronomical sentences.
  static Length add(Length a, Length b);

  explicit ShortestYields(const Grammar &grammar);

  Length length(Symbol symbol) const { return lengths_[symbol]; }
  Length length(std::span<const Symbol> symbols) const;
  bool productive(Symbol symbol) const { return lengths_[symbol] != never; }
  /// The production that a productive nonterminal's shortest derivation begins with.
  ProductionId production(Symbol nonterminal) const { return choices_[nonterminal]; }

  /// Empty if there is no such string within limits::exampleTokens.
  std::optional<Symbols> yield(std::span<const Symbol> symbols) const;

private:
  const Grammar &grammar_;
  std::vector<Length> lengths_;
  std::vector<ProductionId> choices_;
};

} // namespace tiny::grammar
