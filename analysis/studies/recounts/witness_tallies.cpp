#include "studies/recounts/witness_tallies.hpp"

#include <stdexcept>

namespace clipcount::analysis {

std::vector<Tally> witness_tallies(const Algorithm& algorithm) {
  std::vector<Tally> tallies(all_cases().size());
  for (const Case& item : all_cases()) {
    if (!item.belongs_to(algorithm.problem())) continue;
    const Run<Rational> run = run_exactly(algorithm, item.input());
    if (!run.fault.empty()) throw std::logic_error(algorithm.name + ": " + run.fault);
    tallies[item.id] = run.tally;
  }
  return tallies;
}

}  // namespace clipcount::analysis
