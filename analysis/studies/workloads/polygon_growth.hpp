#pragma once

#include "output/formats/document.hpp"

namespace clipcount::analysis {

// The polygon clippers' counts on stars with more and more vertices.
Document polygon_growth();

}  // namespace clipcount::analysis
