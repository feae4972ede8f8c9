// One algorithm against several.
#pragma once

#include "catalogue/replay.hpp"
#include "output/formats/document.hpp"
#include "studies/comparison/compare.hpp"

namespace clipcount::analysis {

Document comparison_document(const Comparison& comparison);

}  // namespace clipcount::analysis
