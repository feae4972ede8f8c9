#pragma once

#include "formats/output.hpp"

namespace clipcount::analysis {

// The polygon clippers' counts on stars with more and more vertices.
Output polygon_growth();

}  // namespace clipcount::analysis
