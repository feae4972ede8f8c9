#pragma once

#include <string>

#include "base/files.hpp"

namespace clipcount::analysis {

// Has the Python package draw a figure for each JSON file in `folder` that calls for one. Returns what is missing if
// no Python has matplotlib, otherwise nothing. Throws BadInput if the drawing fails.
std::string draw_figures(const FilePath& folder);

}  // namespace clipcount::analysis
