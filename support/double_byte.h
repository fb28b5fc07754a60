// Guessing among legacy encodings. In a double-byte one, the second byte of a character may look
// like ASCII punctuation.
#pragma once

#include "support/encoding.h"

#include <algorithm>
#include <vector>

namespace tiny {

/// A guessed text in each encoding that it could be in, the likeliest first.
std::vector<Reading> possibleReadings(Reading guess);

/// Decodes the bytes. If the encoding must be guessed, takes the likeliest of the readings for
/// which `flaws` is least.
Reading decodeWithFewest(const auto &flaws, std::string bytes) {
  std::vector<Reading> readings = possibleReadings(decode(std::move(bytes)));
  if (readings.size() == 1)
    return std::move(readings.front());
  std::vector<decltype(flaws(readings.front()))> found;
  std::ranges::transform(readings, std::back_inserter(found), flaws);
  return std::move(readings[std::ranges::min_element(found) - found.begin()]);
}

} // namespace tiny
