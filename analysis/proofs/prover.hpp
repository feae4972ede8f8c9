// Explores each algorithm once, for every proof that needs its paths.
#pragma once

#include <map>
#include <memory>

#include "cases/symmetry.hpp"
#include "catalogue/run.hpp"
#include "proofs/path_walker.hpp"

namespace clipcount::analysis {

struct ExecutionPath {
  Condition condition;
  Run<Symbolic> run;
};

struct AlgorithmPaths {
  std::vector<ExecutionPath> paths;  // each is taken by some real input, and no input takes two
  Gaps gaps;

  // Cells share a few lists of tallies. A case's list holds every tally that occurs in it, and perhaps others if
  // the algorithm branches inside the case.
  std::vector<std::vector<Tally>> tally_lists;
  std::vector<std::size_t> list_of_case;

  [[nodiscard]] const std::vector<Tally>& tallies_in(std::size_t case_id) const {
    return tally_lists[list_of_case[case_id]];
  }
};

// The paths on which several algorithms run together, within one case.
struct JointPaths {
  struct JointPath {
    Condition condition;
    std::map<const Algorithm*, Tally> totals;
  };
  std::vector<JointPath> paths;
  Gaps gaps;
};

// The sum of the algorithm's tallies on the first `runs` images of the input. Throws GaveUp if one has none.
template <class T>
Tally total_over_images(const Algorithm& algorithm, const Clipper<T>& clipper, const Input<T>& input, std::size_t runs,
                        std::int64_t budget) {
  Tally total;
  for (std::size_t symmetry = 0; symmetry < runs; ++symmetry) {
    const Run<T> run = run_counted(clipper, image_of(symmetry, input), budget);
    if (run.fault) throw GaveUp({algorithm.name + " has no count on some input: " + text_of(*run.fault)});
    total += run.tally;
  }
  return total;
}

// Where an algorithm's counts are not known, within some set of cases.
struct CountGaps {
  Gaps gaps;
  std::optional<FaultingInput> fault;  // an input that has no count at all; the gaps are then incomplete
};

using TalliesByCase = std::vector<std::vector<Tally>>;

class Prover {
 public:
  explicit Prover(const Limits& limits = {}) : limits_(limits) {}

  PathWalker& walker_for(Problem problem);

  // Throws BadInput for an algorithm that is only approximate.
  const AlgorithmPaths& explore(const Algorithm& algorithm);

  // A list that holds every tally that the algorithm can have, and perhaps others: it follows every branch, possible
  // or not. Nothing if that meets a fault or runs out of budget.
  const std::optional<std::vector<Tally>>& tallies_at_most(const Algorithm& algorithm);

  const JointPaths& explore_together(const Algorithms& algorithms, std::size_t runs, std::size_t case_id);

  CountGaps gaps_in_counts(const Algorithm& algorithm, const CaseSet& scope);
  bool has_counts(const Algorithm& algorithm, const CaseSet& scope) { return !gaps_in_counts(algorithm, scope).fault; }

  // As gaps_in_counts, but throws NoCount for a fault.
  Gaps require_counts(const Algorithm& algorithm, const CaseSet& scope);

  // By case, exactly the tallies that occur. Throws GaveUp, or NoCount.
  std::vector<std::vector<Tally>> tallies_by_case(const Algorithm& algorithm, const CaseSet& scope);

 private:
  Limits limits_;
  std::map<Problem, std::unique_ptr<PathWalker>> walkers_;
  std::map<const Algorithm*, AlgorithmPaths> explorations_;

  std::map<const Algorithm*, std::optional<std::vector<Tally>>> supersets_;

  struct Team {
    std::size_t paths_allowed = 0;  // for all its cases together
    std::map<std::size_t, JointPaths> by_case;
  };
  std::map<std::pair<std::set<const Algorithm*>, std::size_t>, Team> teams_;
};

}  // namespace clipcount::analysis
