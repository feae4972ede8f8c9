#include "studies/breakdowns/outcode_breakdown.hpp"

#include "base/progress.hpp"
#include "cases/scope.hpp"
#include "problems/exact_clip.hpp"

namespace clipcount::analysis {
namespace {

std::string outcode_pair(const ClipProblem& problem, const Input<Symbolic>& input) {
  Strings codes;
  for (const std::size_t first : {std::size_t{0}, input.dimension()}) {
    const std::vector<Symbolic> inside_by = clearances(problem, &input.ends[first], input.bounds);
    std::string& code = codes.emplace_back();
    for (std::size_t i = 0; i < inside_by.size(); ++i) {
      if (inside_by[i] < Symbolic()) code += problem.boundaries[i].letter;
    }
    if (code.empty()) code = "0";
  }
  return joined(codes, "-");
}

std::map<std::string, std::vector<Tally>> tallies_by_outcodes(Prover& prover, const Algorithm& algorithm,
                                                              Unfinished& unfinished) {
  unfinished.add(prover.explore(algorithm).require_counts(Scope{}.cases(algorithm.problem())).unfinished);
  std::map<std::string, std::vector<Tally>> tallies;
  prover.explore(algorithm).with_walker([&](PathWalker& walker, const AlgorithmPaths& walked) {
    const Solver::Stage stage(walker.solver());
    Progress progress("sorting " + algorithm.name, "path");
    for (const ExecutionPath& path : walked.paths) {
      if (path.run.fault) continue;
      std::size_t paths_allowed = walker.limits().paths;
      const auto record = [&] {
        tallies[outcode_pair(algorithm.problem(), walker.domain().input())].push_back(path.run.tally);
      };
      unfinished.add(walker.walk(path.condition, paths_allowed, record).unfinished);
      progress.advance();
    }
  });
  return tallies;
}

}  // namespace

OutcodeBreakdown break_down_by_outcodes(Prover& prover, const Algorithms& algorithms, const Convention& convention) {
  OutcodeBreakdown breakdown{&convention, algorithms};
  for (const Algorithm* algorithm : algorithms) {
    for (const auto& [outcodes, tallies] : tallies_by_outcodes(prover, *algorithm, breakdown.unfinished)) {
      breakdown.parts.push_back({outcodes, algorithm, ranges_in(convention, tallies)});
    }
  }
  std::ranges::stable_sort(breakdown.parts, {}, &OutcodeBreakdown::Part::outcodes);
  return breakdown;
}

}  // namespace clipcount::analysis
