#include "catalogue/replay.hpp"

#include "base/number_text.hpp"

namespace clipcount::analysis {

std::string name_in_command(const Algorithm& algorithm) {
  std::string name = shell_word(algorithm.name) + flags_for(algorithm.problem());
  if (!is_users(&algorithm)) return name;
  return name + (algorithm.problem().key == Problem::line ? " --line" : "") + algorithm.as<UsersAlgorithm>()->flags;
}

std::string replay_command(const Algorithm& algorithm, const Input<Rational>& input) {
  const ClipProblem& problem = algorithm.problem();
  std::string command = "clipcount count " + name_in_command(algorithm) + (is_ieee(&algorithm) ? " --ieee" : "") + " " +
                        subject_argument(problem, list_text(input.ends));
  if (problem.takes_vertices && input.bounds == default_bounds(problem))
    return command + " --sides " + std::to_string(problem.vertex_count());
  return is_usual_window(problem, input.bounds) ? command : command + window_argument(problem, list_text(input.bounds));
}

std::string advice_on(const Failure& fault, const Algorithm& algorithm) {
  const bool is_defined_by_ieee =
      (fault.kind == Failure::Kind::division_by_zero && !usual_type_of(&algorithm).is_integer) ||
      fault.kind == Failure::Kind::infinite_operand;
  return is_defined_by_ieee && can_follow_ieee(&algorithm) ? "If it relies on IEEE's infinities and NaN, give --ieee."
                                                           : "";
}

}  // namespace clipcount::analysis
