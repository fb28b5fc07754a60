#include "parser/recovery/style.h"

#include <cmath>

namespace tiny::recovery {

/// Shifts a word into `run`, and calls `visit` for each of the one or two tokens that it makes.
static void shift(std::uint32_t &run, const Word &word, const auto &visit) {
  constexpr std::uint32_t lineBreak = allTokenKinds.size() + 1;
  const auto add = [&](std::uint32_t token) { visit(run = (run << 8 | token) & 0xFFFFFF); };
  if (word.startsLine)
    add(lineBreak);
  add(indexOf(word.kind) + 1);
}

Style::Style(const Draft &draft) {
  constexpr std::size_t enough = 20000;
  std::uint32_t run = 0x010101;
  for (std::size_t at = 0; at < std::min(draft.size(), enough); ++at) {
    shift(run, draft[at], [&](std::uint32_t three) {
      for (const std::uint32_t mask : {0xFFU, 0xFFFFU, 0xFFFFFFU})
        ++counts_[three & mask];
      ++total_;
    });
  }
}

double Style::count(std::uint32_t run, bool fromFile) const {
  const auto found = counts_.find(run);
  return found == counts_.end() ? 0 : found->second - fromFile;
}

double Style::oddness(std::span<const Word> words, bool fromFile) const {
  // Each estimate leans on the one from a shorter run, as if that had been seen this many times.
  constexpr double trust = 2;
  double sum = 0;
  std::uint32_t run = 0;
  for (std::size_t at = 0; at < words.size(); ++at) {
    shift(run, words[at], [&](std::uint32_t three) {
      const auto seen = [&](std::uint32_t part) { return count(part, fromFile); };
      double chance = (seen(three & 0xFF) + 0.5) / (total_ + allTokenKinds.size());
      chance = (seen(three & 0xFFFF) + trust * chance) / (seen(three >> 8 & 0xFF) + trust);
      chance = (seen(three) + trust * chance) / (seen(three >> 8) + trust);
      sum -= at >= 2 ? std::log(chance) : 0;
    });
  }
  return sum;
}

} // namespace tiny::recovery
