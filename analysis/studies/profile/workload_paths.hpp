// A workload as the few paths that its inputs take. The shares are those from which `expect` gets its means.
#pragma once

#include "studies/workloads/classifier.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

struct TakenPath {
  Input<Rational> input;  // one of those that take it
  double share = 0;
};

class WorkloadPaths {
 public:
  WorkloadPaths(Prover& prover, const Algorithm& algorithm, Rationals window);

  // Either each row of a file is added, or the whole of a space.
  void add_row(const FileSegment& segment);
  void add_space(const Workload& workload, const Expectation& expectation);

  // Their shares add up to 1 if `runs` is the expectation's.
  std::vector<TakenPath> finish(std::size_t runs);

 private:
  void add(const Input<Rational>& input, double weight);

  const Algorithm& algorithm_;
  Rationals window_;
  std::vector<Settled> settled_;  // by case, if the problem has cases
  std::optional<Classifier> classifier_;
  std::vector<double> weights_;  // by case, of the inputs that have not been run
  std::map<std::pair<std::vector<bool>, Tally>, TakenPath> paths_;
};

}  // namespace clipcount::analysis
