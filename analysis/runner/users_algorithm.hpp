// Makes an Algorithm of a user's header.
#pragma once

#include <string>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

struct HeaderOptions {
  Problem in_the_plane = Problem::segment;  // the form of `clip` does not tell a segment clipper from a line clipper
  bool ieee = false;                        // division by zero and infinities follow IEEE 754, instead of being faults
  bool will_run_on_double = false;          // so compile it for that at once, beside the other compilation
};

// Throws BadInput.
Algorithm algorithm_in_header(const std::string& name, const HeaderOptions& options);

}  // namespace clipcount::analysis
