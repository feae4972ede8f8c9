// Runs a clipper on many inputs, and keeps count of what goes wrong.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "studies/rounding/extremes.hpp"
#include "studies/rounding/machine_judge.hpp"

namespace clipcount::analysis {

// The inputs that show one fault, or break one promise.
struct FailingInputs {
  std::size_t count = 0;
  MachineInput example;    // the shortest to type; a gross one if there is any
  std::size_t length = 0;  // of the example
  bool is_gross = false;   // the example has an error that could be seen
  double least_range = 0;  // the least, over these inputs, of the largest coordinate
};

struct SearchResults {
  std::size_t inputs = 0;
  std::size_t failing = 0;   // with a fault, or a required promise broken
  double largest_error = 0;  // of the runs that have one
  std::map<Failure::Kind, FailingInputs> faults;
  std::map<Promise, FailingInputs> broken_promises;
  std::map<Promise, std::size_t> inputs_by_promise;  // on which it was put to the test
  bool ran_out_of_work = false;
};

class Search {
 public:
  struct Plan {
    std::int64_t work = 0;             // the branches and calls that a header may run in all
    std::optional<Extreme> extreme{};  // what every input must have; by default they are ordinary
    std::set<Promise> tested{};
    std::set<Promise> required{};
    double range = HUGE_VAL;  // no input has a larger coordinate, the second of a promise included
  };

  Search(const MachineJudge& judge, Plan plan) : judge_(judge), plan_(std::move(plan)), work_left_(plan_.work) {}

  // Whether it is an input that this search may try.
  [[nodiscard]] bool takes(const MachineInput& input) const;

  // Tries about `count` more inputs, each drawn one both ways round. It stops sooner when `is_enough`, when the work
  // runs out, or when nearly all that are drawn are not taken.
  void add(std::size_t count, const std::function<MachineInput()>& draw, const std::function<bool()>& is_enough = {});

  [[nodiscard]] const SearchResults& results() const { return found_; }

 private:
  struct Trial {
    InputAndRun clip;
    bool has_result = false;
    bool fails = false;
    double error_at_most = HUGE_VAL;
  };

  void try_batch(const std::vector<MachineInput>& inputs);
  Trial judged(const MachineInput& input, const MachineRun& run);
  void hold_to(Promise promise, std::vector<Trial>& trials);
  std::vector<std::optional<MachineRun>> second_runs(Promise promise, const std::vector<Trial>& trials);
  // `with_error` is the run, if what is wrong with it is an error that may be large enough to see.
  void note(FailingInputs& failing, const MachineInput& input, const MachineRun* with_error) const;

  const MachineJudge& judge_;
  Plan plan_;
  std::int64_t work_left_;
  SearchResults found_;
  double largest_allowed_error_ = 0;  // that has been seen; most runs need no other test than against this
};

}  // namespace clipcount::analysis
