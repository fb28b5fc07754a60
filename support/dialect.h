#pragma once

namespace tiny {

/// The language of docs/language.md, or the TINY of Louden's book that it grew from.
enum class Dialect { Tiny, Classic };

} // namespace tiny
