#include "studies/report/case_lookup.hpp"

#include "cases/cases.hpp"
#include "cases/scope.hpp"

namespace clipcount::analysis {
namespace {

TalliesByCase known_tallies(Prover& prover, const Algorithm& algorithm) {
  const CaseSet faultless = Scope{}.cases(algorithm.problem()) & ~prover.explore(algorithm).paths().may_fault;
  try {
    return prover.tallies_by_case(algorithm, faultless);
  } catch (const GaveUp&) {
    return TalliesByCase(all_cases().size());
  }
}

}  // namespace

CaseLookup case_lookup_for(Prover& prover, Algorithms algorithms, const Algorithms& featured, const Pricing& pricing) {
  algorithms = those_in_the_plane(algorithms);
  std::erase_if(algorithms, std::not_fn(is_exact));
  const auto entry_for = [&](const Algorithm* algorithm) {
    return CaseLookup::Entry{algorithm, std::ranges::count(featured, algorithm) > 0, known_tallies(prover, *algorithm),
                             step_graph_of(prover, *algorithm)};
  };
  return {pricing, prover.jobs().results_for(algorithms, entry_for)};
}

}  // namespace clipcount::analysis
