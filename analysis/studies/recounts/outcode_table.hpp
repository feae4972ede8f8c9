#pragma once

#include <clipcount/counted/convention.hpp>

#include "output/formats/document.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

// The least and greatest counts for each pair of outcodes that occurs. It needs no cases, so it serves every
// dimension. The exit code is 3 if some paths were left undecided.
Document outcode_table(Prover& prover, const Algorithms& algorithms, const Convention& convention);

}  // namespace clipcount::analysis
