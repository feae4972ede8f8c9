#pragma once

#include "catalogue/algorithm.hpp"
#include "catalogue/polygon_algorithm.hpp"

namespace clipcount::analysis {

// A constant, built on first use. Approximate algorithms have the default tolerance.
const Algorithms& catalogue();

// An algorithm of the catalogue, for a variation of its problem.
std::unique_ptr<Algorithm> form_for(const ClipProblem& problem, const Algorithm& entry);

const std::vector<About>& descriptions();

// Without clipcount's own. Claims about the whole catalogue keep to these.
Algorithms published_among(Algorithms algorithms);

// The name is as people type it: in any letter case, abbreviated as CS or LB, or with the authors in full.
const About* find_description(std::string_view name);  // null if there is none
const About& description_of(std::string_view name);    // throws BadInput
const Algorithm& catalogued(std::string_view name);    // throws BadInput

}  // namespace clipcount::analysis
