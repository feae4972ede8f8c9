// How often a predictor guesses a branch wrongly. There are two.
//
// The ideal one knows the workload and the branches taken so far in this run, and so guesses the commoner side.
// The one for runs in order guesses that this run goes as the one before it did. Once that has proved wrong, it guesses
// as the ideal one does until the run ends.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace clipcount::analysis {

class BranchMisses {
 public:
  // The runs that take every branch the same way.
  struct Sequence {
    // So many of them, with these `branches`, came straight after a run with the `previous` ones. Those are empty for
    // the first run of all.
    void follow(const std::string& previous, const std::string& branches, double runs);

    double weight = 0;
    double departures = 0;             // the runs that left the sequence of the run before them
    std::vector<double> guessed_from;  // for each depth, the runs that get the ideal guess from there on
  };

  struct Totals {
    std::map<int, double> shares;  // of the runs, for each number of wrong guesses by the ideal predictor
    double mean_in_order = 0;      // if each run's weight is 1, and each was said to follow another
  };

  // `branches` is a Run's. Weights need not add up to 1.
  Sequence& add(const std::string& branches, double weight);

  [[nodiscard]] Totals totals() const;

 private:
  std::map<std::string, Sequence> sequences_;
};

}  // namespace clipcount::analysis
