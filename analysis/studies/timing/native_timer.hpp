// The code that is timed. It is compiled apart, with the options that users' headers get.
#pragma once

#include <functional>
#include <string_view>

#include "runner/headers/worker/timed_pass.hpp"

namespace clipcount::analysis {

using Timer = std::function<worker::Pass(const worker::Batch&)>;

// For a catalogue algorithm that does not clip polygons, on double.
Timer native_timer(std::string_view name, double tolerance);

}  // namespace clipcount::analysis
