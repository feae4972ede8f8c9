// One algorithm against several.
#pragma once

#include "catalogue/replay.hpp"
#include "output/formats/document.hpp"
#include "studies/comparison/compare.hpp"

namespace clipcount::analysis {

std::string text_of(Standing standing);

// For JSON and CSV: a line for each row, with a character for each standing.
Strings marks_for(const std::vector<std::vector<Standing>>& rows);

Document comparison_document(const Comparison& comparison);

}  // namespace clipcount::analysis
