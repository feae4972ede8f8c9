// Runs a subject on many inputs, and keeps count of what goes wrong.
#pragma once

#include <functional>
#include <map>

#include "studies/rounding/subject.hpp"

namespace clipcount::analysis {

// The inputs that show one fault or quirk.
struct Sighting {
  std::size_t inputs = 0;
  MachineInput example;    // the shortest to type; of wrong results, a gross one if there is any
  std::size_t length = 0;  // of the example
  bool is_gross = false;   // the example is a wrong result that could be seen
  double least_range = 0;  // the least, over these inputs, of the largest coordinate
};

struct Sightings {
  std::size_t inputs = 0;
  std::size_t failing = 0;
  double largest_error = 0;  // of the runs that have one
  std::map<Failure::Kind, Sighting> faults;
  std::map<Quirk, Sighting> quirks;
  bool ran_out_of_work = false;
};

class Search {
 public:
  // A header may run so many branches and calls in all.
  Search(const Subject& subject, std::int64_t work) : subject_(subject), work_left_(work) {}

  // Tries about `count` more inputs, each drawn one both ways round. It stops sooner when `is_enough`, when the work
  // runs out, or when nearly all that are drawn break the contract.
  void add(std::size_t count, const std::function<MachineInput()>& draw, const std::function<bool()>& is_enough = {});

  [[nodiscard]] const Sightings& sightings() const { return found_; }

 private:
  bool judge(const MachineInput& input, const MachineRun& run);
  void note_quirks(const BothWays& runs);
  void note(Sighting& sighting, const MachineInput& input, bool is_gross = false) const;

  const Subject& subject_;
  std::int64_t work_left_;
  Sightings found_;
  double largest_allowed_error_ = 0;  // that has been seen; most runs need no other test than against this
};

}  // namespace clipcount::analysis
