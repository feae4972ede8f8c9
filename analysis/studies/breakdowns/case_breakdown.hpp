// Any plane algorithms' counts, by region pair, outcome or case.
#pragma once

#include <string>
#include <vector>

#include "proofs/prover.hpp"
#include "studies/breakdowns/case_counts.hpp"

namespace clipcount::analysis {

enum class GroupBy : std::uint8_t { region_pair, outcome, single_case };

struct CaseBreakdown {
  // The cases of one group on which one algorithm has the same counts.
  struct Part {
    std::string group;  // the region pair, the outcome or the case's number
    const Algorithm* algorithm = nullptr;
    std::vector<CountSpread> counts;
    CaseList cases;
    std::string subregion;  // empty if they are the whole group
    Outcome outcome;        // of the first case, for the algorithm's problem
  };

  GroupBy by = GroupBy::region_pair;
  const Convention* convention = nullptr;
  Algorithms algorithms;
  std::vector<Part> parts{};  // in the order of the groups
};

// Throws BadInput if an algorithm faults, and GaveUp if its counts are not all known.
CaseBreakdown break_down_by_cases(Prover& prover, const Algorithms& algorithms, GroupBy by,
                                  const Convention& convention, bool generic_only);

}  // namespace clipcount::analysis
