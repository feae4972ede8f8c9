#pragma once

#include <nlohmann/json.hpp>

namespace clipcount::analysis {

using Json = nlohmann::ordered_json;

// Of JSON output and of cost-model files. Raised only when a key changes its meaning or goes away.
inline constexpr int json_format_version = 1;

}  // namespace clipcount::analysis
