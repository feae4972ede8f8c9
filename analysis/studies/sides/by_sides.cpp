#include "studies/sides/by_sides.hpp"

#include "base/progress.hpp"

namespace clipcount::analysis {
namespace {

// Each size is worked out once.
template <class Result>
class SizeBySize {
 public:
  using Work = std::function<Result(const Algorithms&, const Rationals&)>;

  // Whether the algorithm at the first place is ahead of that at the second.
  using IsAhead = std::function<bool(const Result&, std::size_t, std::size_t)>;

  SizeBySize(const Algorithms& algorithms, const Work& work, IsAhead is_ahead)
      : all_{algorithms}, work_(work), is_ahead_(std::move(is_ahead)) {}

  BySides<Result> run(const std::vector<std::size_t>& sides, bool bisects) {
    all_.sides = sides;
    for (const std::size_t count : sides) all_.results.push_back(at(count));
    for (std::size_t first = 0; first < all_.algorithms.size(); ++first) {
      for (std::size_t second = 0; second < all_.algorithms.size(); ++second) add_overtakings(first, second, bisects);
    }
    std::ranges::stable_sort(all_.overtakings, {}, &Overtaking::ahead_at);
    return all_;
  }

 private:
  const Result& at(std::size_t sides) {
    if (const auto known = results_.find(sides); known != results_.end()) return known->second;
    const Progress progress(fmt::format("with {} sides", sides));
    const ClipProblem& problem = varied(common_problem(all_.algorithms), with_sides({}, {sides}));
    Algorithms forms;
    for (const Algorithm* algorithm : all_.algorithms)
      forms.push_back(all_.forms.emplace_back(algorithm->copy_for(problem)).get());
    return results_.emplace(sides, work_(forms, default_bounds(problem))).first->second;
  }

  void add_overtakings(std::size_t own, std::size_t rival, bool bisects) {
    std::size_t behind_at = 0;
    for (std::size_t sides : all_.sides) {
      if (is_ahead_(at(sides), rival, own)) behind_at = sides;
      if (behind_at == 0 || !is_ahead_(at(sides), own, rival)) continue;
      for (std::size_t not_ahead_at = behind_at; bisects && sides - not_ahead_at > 1;) {
        const std::size_t middle = (not_ahead_at + sides) / 2;
        (is_ahead_(at(middle), own, rival) ? sides : not_ahead_at) = middle;
        if (is_ahead_(at(middle), rival, own)) behind_at = middle;
      }
      all_.overtakings.push_back({all_.algorithms[own], all_.algorithms[rival], std::exchange(behind_at, 0), sides});
    }
  }

  BySides<Result> all_;
  const Work& work_;
  IsAhead is_ahead_;
  std::map<std::size_t, Result> results_;
};

}  // namespace

BySides<Workload> means_by_sides(const Algorithms& algorithms, const std::vector<std::size_t>& sides,
                                 const WorkloadCostModel& costs, const WorkloadInWindow& workload_in) {
  const auto is_cheaper = [&](const Workload& workload, std::size_t own, std::size_t rival) {
    return without_noise(workload.expectations[own].mean_of(costs).value) <
           without_noise(workload.expectations[rival].mean_of(costs).value);
  };
  return SizeBySize<Workload>(algorithms, workload_in, is_cheaper).run(sides, /*bisects=*/true);
}

BySides<WorkloadTimings> times_by_sides(const Algorithms& algorithms, const std::vector<std::size_t>& sides,
                                        const TimingsInWindow& timings_in) {
  const auto is_faster = [](const WorkloadTimings& timings, std::size_t own, std::size_t rival) {
    return is_clearly_slower(timings.entries[rival].timing, timings.entries[own].timing);
  };
  return SizeBySize<WorkloadTimings>(algorithms, timings_in, is_faster).run(sides, /*bisects=*/false);
}

}  // namespace clipcount::analysis
