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
  constexpr std::size_t most_paths = 100, most_suspects = 5;  // of those that fail, and of those that do not
  struct Paths {
    std::size_t failing = 0, all = 0;
  };
  Suspicion suspicion;
  std::map<Place, Paths> through;
  std::array<std::set<std::string>, 2> seen;
  for (const Input<Rational>& input : inputs) {
    why_it_fails([&] {
      const Run<Rational> run = run_exactly(algorithm, input, Tracing::none, budget);
      const bool fails = judge(run, algorithm.problem(), input, contract).failure.has_value();
      std::set<std::string>& paths = seen.at(fails ? 1 : 0);
      if (paths.size() == most_paths || !paths.insert(run.branches).second) return;
      for (const Place& line : lines_run_on(input, algorithm, budget))
        through[line] = {through[line].failing + (fails ? 1 : 0), through[line].all + 1};
      if (fails) suspicion.failing.push_back(input);
    });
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
