#include "output/flags.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {

std::string name_in_command(const Algorithm& algorithm, FlagFor flag_for) {
  const bool needs_flag = algorithm.is_header && algorithm.problem() == Problem::line;
  return shell_word(algorithm.name) + (needs_flag ? fmt::format(" {}", flag_for(Setting::header_clips_lines)) : "");
}

std::string replay_command(const Algorithm& algorithm, const Input<Rational>& input, FlagFor flag_for) {
  std::string command = "clipcount count " + name_in_command(algorithm, flag_for);
  if (algorithm.is_ieee) command += fmt::format(" {}", flag_for(Setting::ieee));
  command += fmt::format(" {} {}", flag_for(Setting::segment), list_text(input.ends));
  if (input.bounds != traits_of(algorithm.problem()).default_bounds) {
    command += fmt::format(" {} {}", flag_for(Setting::window), list_text(input.bounds));
  }
  return command;
}

std::string text_of(const Obstacle& obstacle, FlagFor flag_for) {
  return obstacle.budget ? fmt::format("{}; raise {}", obstacle.cause, flag_for(*obstacle.budget)) : obstacle.cause;
}

std::string text_of(const BadInput& error, FlagFor flag_for) {
  const auto& [advice, settings] = error.advice();
  std::string text = error.what();
  if (advice.empty()) return text;
  const Strings between_flags = split(advice, "{}");
  text += "; " + between_flags.front();
  for (std::size_t i = 0; i < settings.size(); ++i) text.append(flag_for(settings[i])).append(between_flags.at(i + 1));
  return text;
}

Strings reasons_for(const Unfinished& unfinished, FlagFor flag_for) {
  Strings reasons;
  for (const Obstacle& obstacle : unfinished.obstacles) reasons.push_back(text_of(obstacle, flag_for));
  return reasons;
}

std::string advice_on(const Failure& fault, const Algorithm& algorithm, FlagFor flag_for) {
  const bool is_defined_by_ieee =
      fault.kind == Failure::Kind::division_by_zero || fault.kind == Failure::Kind::infinite_operand;
  if (!is_defined_by_ieee || !algorithm.is_header) return "";
  return fmt::format("If it relies on IEEE's infinities and NaN, give {}.", flag_for(Setting::ieee));
}

std::string note_on(const Unfinished& unfinished, FlagFor flag_for) {
  if (unfinished.paths_left == 0) return "There is no proof: " + joined(reasons_for(unfinished, flag_for), "; ") + ".";
  return fmt::format("At least {} left: {}.", counted_noun(unfinished.paths_left, "path"),
                     joined(reasons_for(unfinished, flag_for), "; "));
}

}  // namespace clipcount::analysis
