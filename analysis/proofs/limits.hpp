// The budgets of a proof, and what is left undone when one runs out.
#pragma once

#include <cstdint>
#include <set>

#include "base/gave_up.hpp"

namespace clipcount::analysis {

// In the plane the cases answer nearly everything, and only an endless family of paths needs more than this.
inline constexpr std::size_t queries_in_the_plane = 3000;
inline constexpr std::size_t queries_in_a_volume = 50'000;

inline constexpr std::size_t queries_in_a_brief_stage = 100;

inline constexpr unsigned paths_of_a_polygon = 200'000;  // in place of the usual number

struct Limits {
  unsigned paths = 50'000;
  unsigned operations = 200;          // of one kind, on one path
  unsigned solver_steps = 2'000'000;  // Z3's own count of work, for one query
  unsigned solver_queries = 0;        // in one stage; 0 leaves it to the problem
  bool use_cases = true;              // false asks the solver at every branch, for comparison
  bool assume_possible = false;       // follow every branch that is not plainly impossible, and ask nothing
  bool stop_once_refuted =
      false;  // leave the paths of a header that are slow to find, if a sample shows it to be wrong

  [[nodiscard]] std::string long_path() const {
    return "a path is longer than " + std::to_string(operations) + " operations of one kind; raise --max-operations";
  }
};

// The paths that a proof had to leave, and why.
struct Unfinished {
  std::size_t paths_left = 0;
  std::set<std::string> reasons;
  bool ran_out_of_budget = false;  // of paths or of questions to the solver

  void add(const std::string& reason, std::size_t paths = 1) {
    paths_left += paths;
    reasons.insert(reason);
  }
  void add(const Unfinished& other) {
    paths_left += other.paths_left;
    ran_out_of_budget = ran_out_of_budget || other.ran_out_of_budget;
    reasons.insert(other.reasons.begin(), other.reasons.end());
  }
  [[nodiscard]] bool none() const { return reasons.empty(); }
};

}  // namespace clipcount::analysis
