#include "studies/workloads/expectation.hpp"

#include <cmath>
#include <random>

#include "base/bad_input.hpp"
#include "base/progress.hpp"
#include "cases/probabilities.hpp"
#include "output/replay_command.hpp"
#include "studies/workloads/classifier.hpp"

namespace clipcount::analysis {
namespace {

// By case id: the tally that every segment of the case has, or null if the segment must be run to know.
std::vector<const Tally*> settled_tallies(Prover& prover, const Algorithm& algorithm) {
  if (!is_planar(algorithm.problem())) {
    throw BadInput("{} does not clip segments in the plane, and a workload consists of those", algorithm.name);
  }
  std::vector<const Tally*> settled(all_cases().size());
  if (!algorithm.symbolic) return settled;
  const AlgorithmPaths& exploration = prover.explore(algorithm);
  CaseSet doubtful = exploration.gaps.unexplored;
  for (const auto& [condition, run] : exploration.paths) {
    if (!run.fault.empty()) doubtful |= condition.cases;
  }
  for (std::size_t id = 0; id < settled.size(); ++id) {
    if (!doubtful[id] && exploration.tallies_in(id).size() == 1) settled[id] = exploration.tallies_in(id).data();
  }
  return settled;
}

Tally tally_on(const Algorithm& algorithm, const Input<Rational>& input) {
  const Run<Rational> run = run_exactly(algorithm, input);
  if (!run.fault.empty()) {
    throw BadInput("{} has no count where it faults ({}): {}", algorithm.name, run.fault,
                   replay_command(algorithm, input));
  }
  return run.tally;
}

Expectation sampled(const Algorithm& algorithm, const Rationals& box, const Rationals& window,
                    const Sampling& sampling) {
  Expectation expectation{&algorithm, Expectation::Method::sampled, {}, 0, sampling.samples};
  std::mt19937 random(sampling.seed);
  const Integer steps = Integer(1) << 33U;
  Progress progress("sampling " + algorithm.name);
  for (std::size_t run = 0; run < sampling.samples; ++run) {
    Input<Rational> input{{}, window};
    for (const std::size_t axis : {0U, 1U, 0U, 1U}) {
      input.ends.push_back(box[axis] + ((box[axis + 2] - box[axis]) * Rational((2 * Integer(random())) + 1, steps)));
    }
    expectation.shares[tally_on(algorithm, input)] += 1 / static_cast<double>(sampling.samples);
    progress.update(run, "segment");
  }
  return expectation;
}

}  // namespace

Expectation::Mean Expectation::mean_of(const PerKind<Rational>& weights) const {
  constexpr double normal_quantile = 1.96;
  CostModel<double> model;
  for (const Kind kind : all_kinds) model.weights[kind] = weights[kind].convert_to<double>();
  double mean = 0, variance = 0, largest = 0;
  for (const auto& [tally, share] : shares) mean += share * model.cost(tally);
  for (const auto& [tally, share] : shares) {
    variance += share * std::pow(model.cost(tally) - mean, 2);
    largest = std::max(largest, model.cost(tally));
  }
  if (method != Method::sampled) return {mean, share_error * largest};
  return {mean, normal_quantile * std::sqrt(variance / static_cast<double>(runs - 1))};
}

Workload expect_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box, const Rationals& window,
                         const Sampling& sampling) {
  constexpr double largest_error = 1e-4;
  const Probabilities probabilities = case_probabilities(box, window);
  Workload workload{
      fmt::format("ends uniform in {}, window {}", list_text(box), list_text(window)), {}, probabilities.by_case, {}};
  for (const Algorithm* algorithm : algorithms) {
    const std::vector<const Tally*> settled = settled_tallies(prover, *algorithm);
    Expectation expectation{algorithm, Expectation::Method::integrated, {}, probabilities.error, 0};
    for (std::size_t id = 0; id < settled.size() && expectation.method == Expectation::Method::integrated; ++id) {
      if (probabilities.by_case[id] == 0) continue;
      if (settled[id] == nullptr ||
          static_cast<double>(std::ranges::max(settled[id]->values)) * probabilities.error > largest_error) {
        expectation = sampled(*algorithm, box, window, sampling);
        workload.notes.push_back(
            fmt::format("{} has counts that the cases do not settle. It is sampled: {} segments, seed {}.",
                        algorithm->name, sampling.samples, sampling.seed));
      } else {
        expectation.shares[*settled[id]] += probabilities.by_case[id];
      }
    }
    workload.expectations.push_back(std::move(expectation));
  }
  return workload;
}

Workload expect_in_file(Prover& prover, const Algorithms& algorithms, const SegmentFile& file, const Rationals& window,
                        const std::function<void(const SegmentReader&)>& also) {
  SegmentReader reader(file, Problem::segment);
  Workload workload{"", {}, std::vector<double>(all_cases().size()), {}};
  std::vector<std::vector<const Tally*>> settled;
  std::vector<std::vector<std::size_t>> to_run(all_cases().size());  // by case: the algorithms that it does not settle
  for (const Algorithm* algorithm : algorithms) {
    settled.push_back(settled_tallies(prover, *algorithm));
    workload.expectations.push_back({algorithm, Expectation::Method::counted, {}, 0, 0});
    for (std::size_t id = 0; id < to_run.size(); ++id) {
      if (settled.back()[id] == nullptr) to_run[id].push_back(settled.size() - 1);
    }
  }

  const Classifier classifier(window);
  Progress progress("reading");
  while (reader.next()) {
    const std::size_t id = classifier.case_of(reader.coordinates());
    ++workload.case_shares[id];
    for (const std::size_t index : to_run[id]) {
      const Rationals ends = reader.exact();
      require_valid_ends(algorithms[index]->problem(), ends, reader.place());
      ++workload.expectations[index].shares[tally_on(*algorithms[index], {ends, window})];
    }
    if (also) also(reader);
    if (reader.rows() % 1024 == 0) progress.update(reader.rows(), "row");
  }

  const auto rows = static_cast<double>(reader.rows());
  for (std::size_t index = 0; index < algorithms.size(); ++index) {
    Expectation& expectation = workload.expectations[index];
    expectation.runs = reader.rows();
    for (std::size_t id = 0; id < to_run.size(); ++id) {
      if (settled[index][id] != nullptr) expectation.shares[*settled[index][id]] += workload.case_shares[id];
    }
    for (auto& [tally, share] : expectation.shares) share /= rows;
  }
  for (double& share : workload.case_shares) share /= rows;
  workload.description = fmt::format("{} of {}, window {}", counted_noun(reader.rows(), "segment"),
                                     file.path == "-" ? "standard input" : file.path.string(), list_text(window));
  workload.notes = reader.notes();
  return workload;
}

}  // namespace clipcount::analysis
