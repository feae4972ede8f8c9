// How often an ideal predictor guesses a branch wrongly. It knows the workload, and the branches taken so far in this
// run, and so guesses the commoner side.
#pragma once

#include <map>
#include <string>

namespace clipcount::analysis {

class BranchMisses {
 public:
  // `branches` is a Run's. Weights need not add up to 1.
  void add(const std::string& branches, double weight);

  // For each number of wrong guesses, the share of the runs that have it.
  [[nodiscard]] std::map<int, double> shares() const;

 private:
  std::map<std::string, double> weights_;
};

}  // namespace clipcount::analysis
