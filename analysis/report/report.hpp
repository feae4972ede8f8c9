#pragma once

#include "formats/output.hpp"
#include "support/files.hpp"

namespace clipcount::analysis {

// Writes every table and figure into `folder`, and returns a short summary.
Output write_report(const Path& folder);

// Writes a comparison's tables and its win/loss maps.
void write_comparison(const Path& folder, const Output& comparison);

}  // namespace clipcount::analysis
