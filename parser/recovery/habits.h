// Error productions: what people write when they have another language in mind.
#pragma once

#include "parser/recovery/patch.h"

namespace tiny::recovery {

/// A patch for each habit that might explain the error at the draft's position, likeliest first.
/// A habit need only look plausible: the caller tries each patch out.
std::vector<Patch> habitsAt(Draft &draft);

/// The part of `habitsAt` that concerns `begin` and `end`.
void addStructureHabits(Draft &draft, std::vector<Patch> &patches);

} // namespace tiny::recovery
