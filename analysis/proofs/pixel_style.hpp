// Recognises a clipper that was written for whole pixels, and so is wrong between two of them.
#pragma once

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

// Whether it takes a point half a unit past some boundary to be inside, but not one a whole unit past. A test such as
// `x >= width` does that. It is a guess, for a hint.
bool counts_in_pixels(const Algorithm& algorithm);

}  // namespace clipcount::analysis
