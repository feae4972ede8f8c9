// Finds the algorithm that a user means: a catalogue name, or the path of a header.
#pragma once

#include <map>
#include <string>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

class AlgorithmFinder {
 public:
  AlgorithmFinder(Problem of_headers, const Rational& tolerance);

  // Throws BadInput.
  const Algorithm& find(const std::string& name);

  // No names means every algorithm for the plane.
  // Each name may be a comma-separated list, unless it is the path of a file. Repeats are dropped.
  Algorithms find_all(const Strings& names);

 private:
  Problem of_headers_;
  std::vector<Algorithm> with_tolerance_;  // the catalogue again, for its approximate entries
  std::map<std::string, Algorithm> headers_;
};

}  // namespace clipcount::analysis
