// Names the values of a run, such as dx and t_left, and writes each step as a formula in those names.
#pragma once

#include "recording/playback.hpp"

namespace clipcount::analysis {

// Sets the `formula` of each step on numbers. A value with no usual name becomes v1, v2 and so on, as they come.
void write_formulas(TracedRun& run, const Strings& input_names);

}  // namespace clipcount::analysis
