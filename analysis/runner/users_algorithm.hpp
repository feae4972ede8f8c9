// Makes an Algorithm of a user's file.
#pragma once

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

struct UsersCodeOptions {
  bool clips_lines = false;         // the form of `clip` does not tell a segment clipper from a line clipper
  bool ieee = false;                // division by zero and infinities follow IEEE 754, instead of being faults
  bool will_run_on_double = false;  // so it is worth preparing for that at once
};

// Throws BadInput.
std::unique_ptr<UsersAlgorithm> algorithm_in_file(const std::string& path, const UsersCodeOptions& options);

}  // namespace clipcount::analysis
