#include "studies/timing/sweep.hpp"

#include "base/progress.hpp"
#include "studies/timing/ranks.hpp"

namespace clipcount::analysis {
namespace {

std::array<Sweep::Fit, 2> fit_of(const std::vector<Sweep::Point>& points) {
  std::array<Sweep::Fit, 2> fits;
  for (std::size_t model = 0; model < fits.size(); ++model) {
    std::vector<double> predicted, measured, errors;
    for (const Sweep::Point& point : points) {
      predicted.push_back(without_noise(point.predicted[model]));
      measured.push_back(point.timing.nanoseconds);
      errors.push_back(100 * std::abs((predicted.back() / measured.back()) - 1));
    }
    std::ranges::sort(errors);
    fits[model] = {rank_correlation(predicted, measured),
                   (errors[errors.size() / 2] + errors[(errors.size() - 1) / 2]) / 2};
  }
  return fits;
}

}  // namespace

Sweep sweep_spaces(Prover& prover, const Algorithms& algorithms, const NamedCostModel& costs,
                   const Sampling& sampling) {
  const Rationals& window = default_window();
  WorkloadCostModel without_misses = costs.model;
  without_misses.per_branch_miss = 0;

  Sweep sweep{costs, sampling.repeats};
  std::vector<Sweep::Point> all;
  Progress progress("timing", "space");
  for (const std::string_view side : Sweep::sides) {
    const WorkloadTimings timings =
        time_in_space(prover, algorithms, space_around(window, parse_rational(side)), window, costs, sampling);
    Sweep::Space& space = sweep.spaces.emplace_back();
    for (std::size_t i = 0; i < algorithms.size(); ++i) {
      const Expectation& counts = timings.workload.expectations[i];
      space.points.push_back({algorithms[i],
                              timings.entries[i].timing,
                              counts.branch_misses.value,
                              {counts.mean_of(costs.model).value, counts.mean_of(without_misses).value}});
      all.push_back(space.points.back());
    }
    space.fit = fit_of(space.points);
    sweep.segments = timings.segments;
    progress.advance();
  }
  sweep.pooled = fit_of(all);
  return sweep;
}

}  // namespace clipcount::analysis
