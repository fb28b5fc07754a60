#include "support/double_byte.h"

#include "support/text.h"
#include "support/unicode.h"

#include <map>
#include <utility>

namespace tiny {
namespace {

struct Bytes {
  unsigned char low, high;
  bool contains(unsigned char byte) const { return byte >= low && byte <= high; }
};

/// An encoding, and where it keeps the characters of everyday text.
struct DoubleByte {
  const char *name;
  Bytes firstOfSigns, firstOfLetters, second;
};

constexpr DoubleByte doubleBytes[] = {{"GB18030", {0xA1, 0xA6}, {0xB0, 0xD7}, {0xA1, 0xFE}},
                                      {"CP932", {0x81, 0x83}, {0x88, 0x98}, {0x40, 0xFC}},
                                      {"BIG5", {0xA1, 0xA3}, {0xA4, 0xC6}, {0x40, 0xFE}},
                                      {"CP949", {0xA1, 0xA5}, {0xB0, 0xC8}, {0xA1, 0xFE}}};

/// Above 0 if the bytes look like East Asian text: runs of everyday characters. Below 0 if they
/// look like Western text: accents inside ASCII words.
double evidence(std::string_view bytes, const DoubleByte &encoding) {
  std::size_t characters = 0, everyday = 0, inWords = 0, lastEveryday = 0;
  bool hasRun = false, afterLetter = false;
  for (std::size_t at = 0; at + 1 < bytes.size(); ++at) {
    const char first = bytes[at];
    const bool inWord = std::exchange(afterLetter, isLetter(first));
    if (isAscii(first))
      continue;
    const char second = bytes[++at];
    ++characters;
    inWords += inWord;
    if ((encoding.firstOfSigns.contains(first) || encoding.firstOfLetters.contains(first)) &&
        encoding.second.contains(second)) {
      hasRun |= everyday++ > 0 && lastEveryday + 2 == at && !isAscii(second);
      lastEveryday = at;
    }
  }
  if (hasRun && 3 * everyday > 2 * characters)
    return static_cast<double>(everyday) / static_cast<double>(characters);
  return everyday == 0 && inWords == characters ? -1 : 0;
}

} // namespace

std::vector<Reading> possibleReadings(Reading guess) {
  const Encoding western = guess.encoding;
  const std::string bytes = western.guessed ? encode(guess.text, {western.name}).value_or("") : "";
  std::multimap<double, Reading, std::greater<>> byEvidence; // equals keep their order
  byEvidence.emplace(0, std::move(guess));
  for (const DoubleByte &encoding : doubleBytes) {
    const double likelihood = evidence(bytes, encoding);
    if (likelihood < 0)
      continue;
    if (std::optional<std::string> text = convert(bytes, encoding.name, "UTF-8"))
      byEvidence.emplace(likelihood, Reading{std::move(*text), western})->second.encoding.name =
          encoding.name;
  }
  std::vector<Reading> readings;
  for (auto &[likelihood, reading] : byEvidence)
    readings.push_back(std::move(reading));
  return readings;
}

} // namespace tiny
