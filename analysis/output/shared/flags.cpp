#include "output/shared/flags.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {

std::string name_in_command(const Algorithm& algorithm) {
  const bool needs_flag = algorithm.is_header && algorithm.problem() == Problem::line;
  return shell_word(algorithm.name) + (needs_flag ? " --line" : "");
}

std::string replay_command(const Algorithm& algorithm, const Input<Rational>& input) {
  std::string command = "clipcount count " + name_in_command(algorithm);
  if (algorithm.is_ieee) command += " --ieee";
  command += fmt::format(" --segment {}", list_text(input.ends));
  if (input.bounds != traits_of(algorithm.problem()).default_bounds) {
    command += fmt::format(" --window {}", list_text(input.bounds));
  }
  return command;
}

std::string advice_on(const Failure& fault, const Algorithm& algorithm) {
  const bool is_defined_by_ieee =
      fault.kind == Failure::Kind::division_by_zero || fault.kind == Failure::Kind::infinite_operand;
  if (!is_defined_by_ieee || !algorithm.is_header) return "";
  return "If it relies on IEEE's infinities and NaN, give --ieee.";
}

std::string note_on(const Unfinished& unfinished) {
  const std::string reasons = joined({unfinished.reasons.begin(), unfinished.reasons.end()}, "; ");
  if (unfinished.paths_left == 0) return "There is no proof: " + reasons + ".";
  return fmt::format("At least {} left: {}.", counted_noun(unfinished.paths_left, "path"), reasons);
}

}  // namespace clipcount::analysis
