#pragma once

#include "output/formats/document.hpp"
#include "studies/timing/sweep.hpp"

namespace clipcount::analysis {

// How well the costs fit the times, and then each algorithm's time and cost in each space.
Document sweep_document(const Sweep& sweep);

}  // namespace clipcount::analysis
