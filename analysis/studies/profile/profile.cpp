#include "studies/profile/profile.hpp"

#include <deque>

#include "base/progress.hpp"
#include "studies/profile/workload_paths.hpp"

namespace clipcount::analysis {
namespace {

class Profiler {
 public:
  Profiler(Prover& prover, const Algorithm& algorithm, std::vector<TakenPath> paths)
      : algorithm_(algorithm),
        paths_(std::move(paths)),
        all_paths_(is_exact(&algorithm) ? &prover.explore(algorithm).paths() : nullptr),
        generic_input_(input_without_coincidences(traced_input_names(algorithm))),
        waste_finder_(all_paths_),
        crossing_finder_(algorithm.problem(), generic_input_) {
    if (all_paths_ == nullptr || !waste_finder_.looks_for_known_answers()) return;
    // The paths that the workload never takes have no share, but tell whether a line's waste is on every path.
    const std::vector<Input<Rational>>& witnesses = prover.explore(algorithm).path_witnesses();
    has_every_path_ = witnesses.size() == all_paths_->paths.size();
    for (const Input<Rational>& input : witnesses) paths_.push_back({input});
  }

  Profile run() {
    profile_ = {.algorithm = &algorithm_, .has_known_answers_listed = waste_finder_.looks_for_known_answers()};
    for_each_run([&](const TakenPath& /*path*/, const Run<Rational>& run, const GenericValues& values) {
      waste_finder_.note_run(*run.trace, values);
    });
    for_each_run(std::bind_front(&Profiler::add_run, this));
    for (const auto& [key, found] : waste_) {
      if (!found.work.shares.empty()) profile_.waste.push_back(summed_up(key.first, key.second, found));
    }
    return profile_;
  }

 private:
  struct FoundWaste {
    std::size_t paths = 0;
    Profile::Work work;
    std::map<std::pair<std::string, std::string>, double> examples;  // the share of each formula and first place
  };

  template <class Use>
  void for_each_run(Use use) {
    for (const TakenPath& path : paths_) {
      const Run<Rational> run = run_exactly(algorithm_, path.input, Tracing::steps_and_places);
      if (!run.fault) use(path, run, generic_values_of(run.trace->formulas, generic_input_));
      progress_.advance();
    }
  }

  void add_run(const TakenPath& path, const Run<Rational>& run, const GenericValues& values) {
    std::map<std::string, Tally> by_place;
    for (const TracedStep& step : run.trace->steps) ++by_place[step.place][step.kind];
    for (const auto& [place, tally] : by_place) {
      ++paths_through_[place];
      if (path.share > 0) profile_.by_place[place].shares[tally] += path.share;
    }

    std::map<std::pair<std::string, WasteKind>, Tally> wasted;
    for (const auto& [kind, index, first_place] : waste_finder_.waste_in(run, values)) {
      const TracedStep& step = run.trace->steps[index];
      ++wasted[{step.place, kind}][step.kind];
      if (path.share > 0) waste_[{step.place, kind}].examples[{step.formula, first_place}] += path.share;
    }
    for (const auto& [key, tally] : wasted) {
      ++waste_[key].paths;
      if (path.share > 0) waste_[key].work.shares[tally] += path.share;
    }

    if (path.share == 0) return;
    profile_.total.shares[run.tally] += path.share;
    const auto [computed, not_returned] = crossing_finder_.crossings_in(run, path.input, values);
    profile_.mean_crossings.computed += path.share * computed;
    profile_.mean_crossings.not_returned += path.share * not_returned;
  }

  [[nodiscard]] Profile::Waste summed_up(const std::string& place, WasteKind kind, const FoundWaste& found) const {
    Profile::Waste waste{place, kind, found.work, has_every_path_ && found.paths == paths_through_.at(place)};
    std::vector<std::pair<std::pair<std::string, std::string>, double>> examples(found.examples.begin(),
                                                                                 found.examples.end());
    std::ranges::stable_sort(examples, std::greater(),
                             [](const auto& example) { return without_noise(example.second); });
    waste.first_place = examples.front().first.second;
    for (const auto& [example, share] : examples) {
      if (std::ranges::count(waste.formulas, example.first) == 0) waste.formulas.push_back(example.first);
    }
    return waste;
  }

  const Algorithm& algorithm_;
  std::vector<TakenPath> paths_;
  const AlgorithmPaths* all_paths_;
  bool has_every_path_ = false;
  NamedInput generic_input_;
  WasteFinder waste_finder_;
  CrossingFinder crossing_finder_;
  Progress progress_{"profiling " + algorithm_.name, "run"};
  std::map<std::string, std::size_t> paths_through_;  // by place
  std::map<std::pair<std::string, WasteKind>, FoundWaste> waste_;
  Profile profile_;
};

std::deque<WorkloadPaths> paths_for_each(Prover& prover, const Algorithms& algorithms, const Rationals& window) {
  std::deque<WorkloadPaths> paths;
  for (const Algorithm* algorithm : algorithms) paths.emplace_back(prover, *algorithm, window);
  return paths;
}

Profiles profiles_from(Prover& prover, const Workload& workload, std::deque<WorkloadPaths>& paths) {
  Profiles profiles{workload, std::vector<Profile>(paths.size())};
  prover.jobs().run(paths.size(), [&](std::size_t i) {
    const Expectation& expectation = workload.expectations[i];
    if (std::holds_alternative<Rationals>(workload.source)) paths[i].add_space(workload, expectation);
    profiles.each[i] = Profiler(prover, *expectation.algorithm, paths[i].finish(expectation.runs)).run();
  });
  return profiles;
}

}  // namespace

double Profile::Work::mean(const CostModel<Rational>& weights) const {
  double sum = 0;
  for (const auto& [tally, share] : shares) sum += share * weights.cost(tally).nearest_double();
  return sum;
}

Rational Profile::Work::worst(const CostModel<Rational>& weights) const {
  Rational most;
  for (const auto& [tally, share] : shares) most = std::max(most, weights.cost(tally));
  return most;
}

Profiles profile_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box, const Rationals& window,
                          const Sampling& sampling) {
  const Workload workload = expect_in_space(prover, algorithms, box, window, sampling);
  std::deque<WorkloadPaths> paths = paths_for_each(prover, algorithms, window);
  return profiles_from(prover, workload, paths);
}

Profiles profile_in_file(Prover& prover, const Algorithms& algorithms, const InputFile& file, const Rationals& window) {
  std::deque<WorkloadPaths> paths = paths_for_each(prover, algorithms, window);
  const auto add_row = [&](const FileSegment& segment) {
    for (WorkloadPaths& each : paths) each.add_row(segment);
  };
  return profiles_from(prover, expect_in_file(prover, algorithms, file, window, add_row), paths);
}

}  // namespace clipcount::analysis
