#include "studies/suggestions/suspects.hpp"

#include <cmath>
#include <set>

#include "base/attempt.hpp"

namespace clipcount::analysis {
namespace {

std::set<Place> lines_run_on(const Input<Rational>& input, const Algorithm& algorithm, std::int64_t budget) {
  const Run<Rational> run = run_exactly(algorithm, input, Tracing::steps_and_places, budget);
  std::set<std::string> places{run.fault ? run.fault->place : ""};
  for (const TracedStep& step : run.trace->steps) std::ranges::copy(step.calls(), std::inserter(places, places.end()));
  std::set<Place> lines;
  for (const std::string& text : places) {
    if (const std::optional<Place> place = place_in(text)) lines.insert(*place);
  }
  return lines;
}

}  // namespace

bool fails_on(const Input<Rational>& input, const Algorithm& algorithm, const Contract& contract, std::int64_t budget) {
  const Run<Rational> run = run_exactly(algorithm, input, Tracing::none, budget);
  return judge(run, algorithm.problem(), input, contract).failure.has_value();
}

// The measure is Ochiai's: a line is suspect if most failing paths have it, and most paths that have it fail.
Suspicion suspicion_from(const std::vector<Input<Rational>>& inputs, const Algorithm& algorithm,
                         const Contract& contract, std::int64_t budget) {
  constexpr std::size_t most_paths = 40;  // of those that fail, and of those that do not
  constexpr std::size_t most_long_paths = 5, most_suspects = 10;
  struct Paths {
    std::size_t failing = 0, all = 0;
  };
  Suspicion suspicion;
  std::map<Place, Paths> through;
  std::array<std::set<std::vector<bool>>, 2> seen;
  std::size_t long_paths = 0;
  const auto follow = [&](const Input<Rational>& input) {
    const Run<Rational> run = run_exactly(algorithm, input, Tracing::none, budget);
    const bool fails = judge(run, algorithm.problem(), input, contract).failure.has_value();
    long_paths += run.fault && run.fault->is_used_up_budget() ? 1 : 0;
    std::set<std::vector<bool>>& paths = seen.at(fails ? 1 : 0);
    if (paths.size() == most_paths || !paths.insert(run.answers).second) return;
    for (const Place& line : lines_run_on(input, algorithm, budget))
      through[line] = {through[line].failing + (fails ? 1 : 0), through[line].all + 1};
    if (fails) suspicion.failing.push_back(input);
  };
  for (auto input = inputs.begin(); input != inputs.end() && long_paths < most_long_paths; ++input) {
    if (why_it_fails([&] { follow(*input); }) && !suspicion.not_followed) suspicion.not_followed = *input;
  }
  const std::size_t failing = suspicion.failing.size();
  for (const auto& [line, paths] : through) {
    suspicion.by_line[line] = static_cast<double>(paths.failing) /
                              std::sqrt(static_cast<double>(std::max<std::size_t>(failing, 1) * paths.all));
    if (failing > 0 && paths.failing == failing) suspicion.suspects.push_back(line);
  }
  std::ranges::stable_sort(suspicion.suspects, std::greater(),
                           [&](const Place& line) { return suspicion.by_line[line]; });
  suspicion.suspects.resize(std::min(suspicion.suspects.size(), most_suspects));
  return suspicion;
}

}  // namespace clipcount::analysis
