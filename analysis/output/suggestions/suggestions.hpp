// What `verify --suggest` found.
#pragma once

#include "output/formats/document.hpp"
#include "studies/suggestions/suggest.hpp"

namespace clipcount::analysis {

Document suggestions_document(const Suggestions& suggestions, const Algorithm& algorithm);

}  // namespace clipcount::analysis
