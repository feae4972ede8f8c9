#pragma once

#include <string>

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

// A `clipcount count` command that runs the algorithm on this input, safe to paste into a shell.
inline std::string replay_command(const Algorithm& algorithm, const Input<Rational>& input) {
  std::string command = "clipcount count " + shell_word(algorithm.name);
  if (algorithm.is_header && algorithm.problem() == Problem::line) command += " --line";
  command += " --segment " + list_text(input.ends);
  if (input.bounds != traits_of(algorithm.problem()).default_bounds) command += " --window " + list_text(input.bounds);
  return command;
}

}  // namespace clipcount::analysis
