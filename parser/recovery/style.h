// How this author writes, learnt from the rest of the file. It breaks ties between repairs.
#pragma once

#include "parser/recovery/draft.h"

#include <unordered_map>

namespace tiny::recovery {

/// Counts every run of one, two and three tokens, with a line break as a token of its own.
class Style {
public:
  explicit Style(const Draft &draft);

  /// How unlike the file a run of words is: minus the logarithm of its estimated probability.
  /// The first two words are only context. `fromFile` says that the run was itself counted.
  double oddness(std::span<const Word> words, bool fromFile) const;

private:
  double count(std::uint32_t run, bool fromFile) const;

  std::unordered_map<std::uint32_t, unsigned> counts_; ///< a byte for each token of the run
  double total_ = 0;
};

} // namespace tiny::recovery
