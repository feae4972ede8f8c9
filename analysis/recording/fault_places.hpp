// Finds the line at which a run went wrong, where no single operation stopped it.
#pragma once

#include "recording/playback.hpp"

namespace clipcount::analysis {

// The head of the loop that a run could not leave. Each of `moments` lists the places of the calls that were under way
// at some time in that loop, the innermost first. If no head is found, the first line of the loop that was seen.
// Empty if none has a place.
std::string place_of_loop(const std::vector<Strings>& moments);
std::string place_of_loop(const TracedRun& run);

// The operation that made the infinity or the NaN which is in the run's result. Empty if there is none.
std::string place_of_first_special(const TracedRun& run);

}  // namespace clipcount::analysis
