#include "support/names.h"

#include <utility>

namespace tiny {

// FNV-1a
static std::uint32_t hashOf(std::string_view spelling) {
  std::uint32_t hash = 2166136261;
  for (const unsigned char byte : spelling)
    hash = (hash ^ byte) * 16777619;
  return hash;
}

Names::Names() : spellings_(1, ""), slots_(1024) {}

Name Names::intern(std::string_view spelling) {
  if (spelling.empty())
    return Name::Missing;
  const std::uint32_t hash = hashOf(spelling);
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  for (; slots_[at].name != Name::Missing; at = (at + 1) & mask)
    if (slots_[at].hash == hash && (*this)[slots_[at].name] == spelling)
      return slots_[at].name;

  const auto name = static_cast<Name>(spellings_.size());
  spellings_.push_back(storage_.copy(spelling));
  slots_[at] = {hash, name};
  if (2 * spellings_.size() > slots_.size())
    grow();
  return name;
}

void Names::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  const std::size_t mask = slots_.size() - 1;
  for (const Slot slot : old) {
    if (slot.name == Name::Missing)
      continue;
    std::size_t at = slot.hash & mask;
    while (slots_[at].name != Name::Missing)
      at = (at + 1) & mask;
    slots_[at] = slot;
  }
}

} // namespace tiny
