// The values of number and text tokens.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace tiny {

/// Both are empty if the number is too large.
std::optional<std::int64_t> integerValue(std::string_view spelling);
std::optional<double> realValue(std::string_view spelling);

/// What stands between the quotes, with each doubled quote made single.
std::string textValue(std::string_view spelling);

} // namespace tiny
