#pragma once

#include "catalogue/algorithm.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {

// Tables with a row for each algorithm, cheapest first by their last cost. Among the clippers of one problem the least
// of each count is marked, and so is each of `algorithms` that was written without its paper.
Document ranked(Document document, const Algorithms& algorithms);

}  // namespace clipcount::analysis
