// The code that is timed. It is compiled apart, with the options that users' headers get.
#pragma once

#include <string_view>

#include "problems/definitions/timed_pass.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {

// For a catalogue algorithm, on double.
Timer native_timer(std::string_view name, const ClipProblem& problem, double tolerance);

}  // namespace clipcount::analysis
