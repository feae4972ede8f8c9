#include "studies/breakdowns/outcode_breakdown.hpp"

#include "base/progress.hpp"
#include "cases/scope.hpp"
#include "problems/exact_clip.hpp"

namespace clipcount::analysis {
namespace {

Outcodes outcode_pair(const ClipProblem& problem, const Input<Symbolic>& input) {
  Outcodes outcodes{};
  for (const std::size_t end : {0U, 1U}) {
    const std::vector<Symbolic> inside_by = clearances_of_end(problem, input, end);
    for (std::size_t i = 0; i < inside_by.size(); ++i) outcodes.at(end) |= inside_by[i] < Symbolic() ? 1U << i : 0;
  }
  return outcodes;
}

std::map<Outcodes, std::vector<Tally>> tallies_by_outcodes(Prover& prover, const Algorithm& algorithm,
                                                           Unfinished& unfinished) {
  unfinished.add(prover.explore(algorithm).require_counts(Scope{}.cases(algorithm.problem())).unfinished);
  std::map<Outcodes, std::vector<Tally>> tallies;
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

std::string code_of(const Outcodes& outcodes, const ClipProblem& problem) {
  Strings codes;
  for (const unsigned beyond : outcodes) {
    std::string& code = codes.emplace_back(beyond == 0 ? "0" : "");
    for (std::size_t i = 0; beyond >> i != 0; ++i) {
      if ((beyond >> i & 1U) != 0) code += problem.region->sides[i].letter;
    }
  }
  return joined(codes, "-");
}

OutcodeBreakdown break_down_by_outcodes(Prover& prover, const Algorithms& algorithms, const Convention& convention) {
  if (const Algorithms others = those_for_polygons(algorithms); !others.empty())
    throw BadInput("table sorts segments by their two ends, and {} clips polygons; use rank or expect for it",
                   others.front()->name);
  OutcodeBreakdown breakdown{&convention, algorithms};
  for (const Algorithm* algorithm : algorithms) {
    for (const auto& [outcodes, tallies] : tallies_by_outcodes(prover, *algorithm, breakdown.unfinished)) {
      breakdown.parts.push_back({outcodes, algorithm, tallies});
    }
  }
  std::ranges::stable_sort(breakdown.parts, {}, &OutcodeBreakdown::Part::code);
  return breakdown;
}

}  // namespace clipcount::analysis
