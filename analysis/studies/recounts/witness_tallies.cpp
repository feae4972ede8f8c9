#include "studies/recounts/witness_tallies.hpp"

#include "catalogue/run.hpp"

namespace clipcount::analysis {

std::vector<Tally> witness_tallies(const Algorithm& algorithm) {
  std::vector<Tally> tallies(all_cases().size());
  for (const Case& item : all_cases()) {
    if (!item.belongs_to(algorithm.problem())) continue;
    tallies[item.id] = faultless_run(algorithm, item.input()).tally;
  }
  return tallies;
}

}  // namespace clipcount::analysis
