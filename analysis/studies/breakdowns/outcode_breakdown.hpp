// The least and greatest counts for each pair of outcodes that occurs. It needs no cases, so it serves every dimension.
#pragma once

#include "base/conventions.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

struct OutcodeBreakdown {
  struct Part {
    std::string outcodes;  // the boundaries that each end is beyond, such as "LT-0"
    const Algorithm* algorithm = nullptr;
    std::vector<CountRange> counts;
  };

  const Convention* convention = nullptr;
  Algorithms algorithms;
  std::vector<Part> parts{};  // in the order of the outcodes
  Unfinished unfinished{};    // if there is any, parts may be missing or too narrow
};

// Throws BadInput if an algorithm faults.
OutcodeBreakdown break_down_by_outcodes(Prover& prover, const Algorithms& algorithms, const Convention& convention);

}  // namespace clipcount::analysis
