// The verdicts and worst cases of several algorithms, side by side.
#pragma once

#include "output/formats/document.hpp"
#include "studies/comparison/league.hpp"

namespace clipcount::analysis {

Document league_document(const League& league);

}  // namespace clipcount::analysis
