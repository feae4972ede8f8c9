#pragma once

#include <string_view>

#include "base/files.hpp"
#include "base/jobs.hpp"

namespace clipcount::analysis {

// Has the Python package draw a figure for each JSON file in `folder` that calls for one. False if no Python has
// matplotlib. Throws BadInput if the drawing fails.
bool draw_figures(const FilePath& folder, const Jobs& jobs);

inline constexpr std::string_view note_without_figures =
    "No figures were drawn: no python3 with matplotlib was found. Install python3-matplotlib, or set "
    "CLIPCOUNT_PYTHON to a Python that has it.";

}  // namespace clipcount::analysis
