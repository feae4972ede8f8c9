// Algorithms against each other: one against several, and all against all.
#pragma once

#include "output/flags.hpp"
#include "output/formats/document.hpp"
#include "studies/comparison/compare.hpp"
#include "studies/comparison/dominance.hpp"

namespace clipcount::analysis {

std::string text_of(Standing standing);

Document comparison_document(const Comparison& comparison, FlagFor flag_for);
Document dominance_document(const Dominance& dominance);

}  // namespace clipcount::analysis
