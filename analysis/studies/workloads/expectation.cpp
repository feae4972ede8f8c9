#include "studies/workloads/expectation.hpp"

#include <cmath>
#include <random>

#include "base/bad_input.hpp"
#include "base/progress.hpp"
#include "cases/probabilities.hpp"
#include "studies/workloads/classifier.hpp"

namespace clipcount::analysis {
namespace {

// By case id: the tally that every segment of the case has, or null if the segment must be run to know.
std::vector<const Tally*> settled_tallies(Prover& prover, const Algorithm& algorithm) {
  std::vector<const Tally*> settled(all_cases().size());
  if (!algorithm.symbolic) return settled;
  const AlgorithmPaths& walked = prover.paths_of(algorithm);
  const CaseSet doubtful = walked.gaps.cases | walked.may_fault;
  for (std::size_t id = 0; id < settled.size(); ++id) {
    if (!doubtful[id] && walked.tallies_in(id).size() == 1) settled[id] = walked.tallies_in(id).data();
  }
  return settled;
}

void require_covered(const Contract& contract, Problem problem, const Rationals& window) {
  if (!contract.given) return;
  if (contract.given->mention_an_end()) {
    throw BadInput("{}: a workload says where the ends lie, so its conditions can only be on the window",
                   contract.given->what());
  }
  contract.given->require_of(problem, {Rationals(traits_of(problem).end_names.size()), window});
}

Workload expect_in_volume_file(const Algorithms& algorithms, Problem problem, const SegmentFile& file,
                               const Rationals& window, const std::function<void(const SegmentReader&)>& also) {
  SegmentReader reader(file, problem);
  Workload workload{.source = {}, .window = window, .problem = problem};
  for (const Algorithm* algorithm : algorithms)
    workload.expectations.push_back({algorithm, Expectation::Method::counted, {}});
  Progress progress("reading", "row");
  while (reader.next()) {
    const Input<Rational> input{reader.exact(), window};
    for (Expectation& expectation : workload.expectations)
      ++expectation.shares[exact_tally(*expectation.algorithm, input)];
    if (also) also(reader);
    progress.advance();
  }
  for (Expectation& expectation : workload.expectations) {
    expectation.runs = reader.rows();
    for (auto& [tally, share] : expectation.shares) share /= static_cast<double>(reader.rows());
  }
  workload.source = Workload::File{file.path, reader.rows(), reader.notes()};
  return workload;
}

}  // namespace

double without_noise(double mean) { return std::round(mean * 1e10) / 1e10; }

Rationals space_around(const Rationals& window, const Rational& times) {
  Rationals box;
  for (std::size_t i = 0; i < window.size(); ++i) {
    box.push_back(window[i] + ((window[i] - window[(i + 2) % 4]) * (times - 1) / 2));
  }
  return box;
}

Problem workload_problem(const Algorithms& algorithms) {
  for (const Algorithm* algorithm : algorithms) {
    if (algorithm->on_polygons)
      throw BadInput("{} does not clip segments, and a workload consists of those", algorithm->name);
  }
  return std::ranges::all_of(algorithms, is_planar, &Algorithm::problem) ? Problem::segment
                                                                         : common_problem(algorithms);
}

Expectation sampled(const Algorithm& algorithm, const Rationals& box, const Rationals& window, const Sampling& sampling,
                    const std::function<Rationals(const Rationals&)>& placed) {
  Expectation expectation{&algorithm, Expectation::Method::sampled, {}, 0, sampling.samples};
  std::mt19937 random(sampling.seed);
  const Integer steps = Integer(1) << 33U;
  Progress progress("sampling " + algorithm.name, "segment");
  for (std::size_t run = 0; run < sampling.samples; ++run) {
    Input<Rational> input{{}, window};
    for (std::size_t i = 0, axes = box.size() / 2; i < box.size(); ++i) {
      const std::size_t axis = i % axes;
      input.ends.push_back(box[axis] + ((box[axis + axes] - box[axis]) * Rational((2 * Integer(random())) + 1, steps)));
    }
    if (placed) input.ends = placed(input.ends);
    expectation.shares[exact_tally(algorithm, input)] += 1 / static_cast<double>(sampling.samples);
    progress.advance();
  }
  return expectation;
}

Expectation::Mean Expectation::mean_of(const CostModel<Rational>& costs) const {
  constexpr double normal_quantile = 1.96;
  CostModel<double> model;
  for (const Kind kind : all_kinds) model.weights[kind] = costs.weights[kind].nearest_double();
  double mean = 0, variance = 0, largest = 0;
  for (const auto& [tally, share] : shares) mean += share * model.cost(tally);
  for (const auto& [tally, share] : shares) {
    variance += share * std::pow(model.cost(tally) - mean, 2);
    largest = std::max(largest, model.cost(tally));
  }
  if (method != Method::sampled) return {mean, share_error * largest};
  return {mean, normal_quantile * std::sqrt(variance / static_cast<double>(runs - 1))};
}

std::map<std::string, double> Workload::region_pair_shares() const {
  std::map<std::string, double> shares;
  for (std::size_t id = 0; id < case_shares.size(); ++id) shares[all_cases()[id].region_pair()] += case_shares[id];
  return shares;
}

Expectation expect_by_cases(Prover& prover, const Algorithm& algorithm, const Workload& workload) {
  const bool is_file = std::holds_alternative<Workload::File>(workload.source);
  Expectation expectation{
      &algorithm, is_file ? Expectation::Method::counted : Expectation::Method::integrated, {}, workload.share_error};
  const std::vector<const Tally*> settled = settled_tallies(prover, algorithm);
  for (std::size_t id = 0; id < settled.size(); ++id) {
    if (workload.case_shares[id] == 0) continue;
    if (settled[id] == nullptr) throw std::logic_error("the cases do not settle the counts of " + algorithm.name);
    expectation.shares[*settled[id]] += workload.case_shares[id];
  }
  return expectation;
}

Workload expect_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box, const Rationals& window,
                         const Sampling& sampling) {
  constexpr double largest_error = 1e-4;
  const Problem problem = workload_problem(algorithms);
  require_covered(prover.contract(), problem, window);
  if (!is_planar(problem)) {
    const auto sample = [&](const Algorithm* algorithm) { return sampled(*algorithm, box, window, sampling); };
    return {box, window, sampling, prover.jobs().results_for(algorithms, sample), {}, 0, problem};
  }
  const Probabilities probabilities = case_probabilities(box, window);
  Workload workload{box, window, sampling, {}, probabilities.by_case, probabilities.error};
  for (const Algorithm* algorithm : algorithms) {
    const std::vector<const Tally*> settled = settled_tallies(prover, *algorithm);
    Expectation expectation{algorithm, Expectation::Method::integrated, {}, probabilities.error, 0};
    for (std::size_t id = 0; id < settled.size() && expectation.method == Expectation::Method::integrated; ++id) {
      if (probabilities.by_case[id] == 0) continue;
      if (settled[id] == nullptr ||
          static_cast<double>(std::ranges::max(settled[id]->values)) * probabilities.error > largest_error) {
        expectation = sampled(*algorithm, box, window, sampling);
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
  const Problem problem = workload_problem(algorithms);
  require_covered(prover.contract(), problem, window);
  if (!is_planar(problem)) return expect_in_volume_file(algorithms, problem, file, window, also);
  SegmentReader reader(file, Problem::segment);
  Workload workload{{}, window};
  std::vector<double> case_shares(all_cases().size());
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
  constexpr std::size_t rows_per_update = 1024;
  Progress progress("reading", "row");
  while (reader.next()) {
    const std::size_t id = classifier.case_of(reader.coordinates());
    ++case_shares[id];
    for (const std::size_t index : to_run[id]) {
      const Rationals ends = reader.exact();
      require_valid_ends(algorithms[index]->problem(), ends, reader.place());
      ++workload.expectations[index].shares[exact_tally(*algorithms[index], {ends, window})];
    }
    if (also) also(reader);
    if (reader.rows() % rows_per_update == 0) progress.advance(rows_per_update);
  }

  const auto rows = static_cast<double>(reader.rows());
  for (std::size_t index = 0; index < algorithms.size(); ++index) {
    Expectation& expectation = workload.expectations[index];
    expectation.runs = reader.rows();
    for (std::size_t id = 0; id < to_run.size(); ++id) {
      if (settled[index][id] != nullptr) expectation.shares[*settled[index][id]] += case_shares[id];
    }
    for (auto& [tally, share] : expectation.shares) share /= rows;
  }
  for (double& share : case_shares) share /= rows;
  workload.case_shares = std::move(case_shares);
  workload.source = Workload::File{file.path, reader.rows(), reader.notes()};
  return workload;
}

}  // namespace clipcount::analysis
