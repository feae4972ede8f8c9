// Finds the algorithm that a user means: a catalogue name, or the path of a header.
#pragma once

#include <map>
#include <string>

#include "catalogue/algorithm.hpp"
#include "catalogue/polygon_algorithm.hpp"
#include "runner/users_algorithm.hpp"

namespace clipcount::analysis {

class AlgorithmFinder {
 public:
  AlgorithmFinder(const UsersCodeOptions& for_headers, Rational tolerance)
      : for_headers_(for_headers), tolerance_(std::move(tolerance)) {}

  // A header's .hpp may be left out. Throws BadInput.
  const Algorithm& find(const std::string& typed);

  // Each name may be a comma-separated list, unless it is the path of a file. Repeats are dropped. No names means every
  // algorithm for the plane. A polygon clipper is refused, unless there is a list to put it in.
  Algorithms find_all(const Strings& names, PolygonAlgorithms* polygon_clippers = nullptr);

 private:
  UsersCodeOptions for_headers_;
  Rational tolerance_;
  std::map<std::string, std::unique_ptr<Algorithm>> made_;  // headers, and approximate algorithms with that tolerance
};

}  // namespace clipcount::analysis
