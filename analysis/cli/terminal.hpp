#pragma once

#include "output/formats/document.hpp"

namespace clipcount::analysis {

// Standard output: as wide as COLUMNS says, or else as the terminal is. It has colour only on a terminal, and not if
// NO_COLOR is set.
Terminal standard_output();

}  // namespace clipcount::analysis
