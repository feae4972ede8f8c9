#include "studies/workloads/expectation.hpp"

#include <cmath>

#include "base/bad_input.hpp"
#include "base/progress.hpp"
#include "cases/cases.hpp"
#include "cases/probabilities.hpp"
#include "cases/scope.hpp"
#include "studies/workloads/segment_totals.hpp"

namespace clipcount::analysis {
namespace {

Expectation integrated_or_sampled(Prover& prover, const Algorithm& algorithm, const Workload& workload) {
  constexpr double largest_error = 1e-4;
  const auto sample = [&] {
    return sampled(algorithm, std::get<Rationals>(workload.source), workload.window, workload.sampling);
  };
  const std::vector<Settled> settled = settled_by_cases(prover, algorithm);
  RunTotals totals(algorithm, Expectation::Method::integrated, workload.share_error);
  bool forks_in_a_case = false;
  for (std::size_t id = 0; id < settled.size(); ++id) {
    if (workload.case_shares[id] == 0) continue;
    const Tally* const tally = settled[id].tally;
    if (tally == nullptr || static_cast<double>(std::ranges::max(tally->values)) * workload.share_error > largest_error)
      return sample();
    totals.add(settled[id], workload.case_shares[id]);
    forks_in_a_case = forks_in_a_case || !settled[id].is_whole();
  }
  Expectation expectation = totals.finished();
  expectation.misses_are_sampled = forks_in_a_case;
  if (forks_in_a_case) expectation.branch_misses = sample().branch_misses;
  return expectation;
}

void require_covered(const Contract& contract, const ClipProblem& problem, const Rationals& window) {
  if (!contract.given) return;
  if (contract.given->mention_an_end()) {
    throw BadInput("{}: a workload says where the ends lie, so its conditions can only be on the window",
                   contract.given->what());
  }
  contract.given->require_of(problem, {Rationals(problem.coordinate_count()), window});
}

Workload expect_in_volume_file(const Algorithms& algorithms, const ClipProblem& problem, const InputFile& file,
                               const Rationals& window, const TakeSegment& also) {
  Workload workload{.source = {}, .window = window, .problem = &problem};
  std::vector<RunTotals> totals;
  for (const Algorithm* algorithm : algorithms) totals.emplace_back(*algorithm, Expectation::Method::counted);
  Progress progress("reading", "row");
  const SegmentsRead read = read_segments(file, problem, [&](const FileSegment& segment) {
    const Input<Rational> input{segment.exact(), window};
    require_valid_ends(problem, input.ends, segment.place());
    for (RunTotals& each : totals) each.run_on(input);
    if (also) also(segment);
    progress.advance();
  });
  for (const RunTotals& each : totals) workload.expectations.push_back(each.finished(read.count));
  workload.source = Workload::File{file.path, read.count, read.notes};
  return workload;
}

}  // namespace

double without_noise(double mean) { return std::round(mean * 1e10) / 1e10; }

std::vector<BookkeepingLead> Workload::leads_from_bookkeeping(const WorkloadCostModel& costs) const {
  std::vector<CostBothWays> all;
  for (const Expectation& expectation : expectations) all.push_back(expectation.cost_both_ways(costs));
  return analysis::leads_from_bookkeeping(all);
}

const ClipProblem& workload_problem(const Algorithms& algorithms) {
  return std::ranges::all_of(algorithms, has_cases, &Algorithm::problem) ? segment_problem : common_problem(algorithms);
}

Expectation sampled(const Algorithm& algorithm, const Rationals& box, const Rationals& window, const Sampling& sampling,
                    const std::function<Rationals(const Rationals&)>& placed) {
  RunTotals totals(algorithm, Expectation::Method::sampled);
  SpaceSampler sampler(box, sampling.seed);
  Progress progress("sampling " + algorithm.name, algorithm.problem().subject.words.noun);
  for (std::size_t run = 0; run < sampling.samples; ++run) {
    Input<Rational> input{sampler.next_points(algorithm.problem().points), window};
    if (placed) input.ends = placed(input.ends);
    make_subject_of(algorithm.problem(), input.ends);
    totals.run_on(input);
    progress.advance();
  }
  return totals.finished(sampling.samples);
}

std::map<RegionPair, double> Workload::region_pair_shares() const {
  std::map<RegionPair, double> shares;
  for (std::size_t id = 0; id < case_shares.size(); ++id) shares[all_cases()[id].regions] += case_shares[id];
  return shares;
}

Expectation expect_by_cases(Prover& prover, const Algorithm& algorithm, const Workload& workload) {
  const bool is_file = std::holds_alternative<Workload::File>(workload.source);
  RunTotals totals(algorithm, is_file ? Expectation::Method::counted : Expectation::Method::integrated,
                   workload.share_error);
  const std::vector<Settled> settled = settled_by_cases(prover, algorithm);
  for (std::size_t id = 0; id < settled.size(); ++id) {
    if (workload.case_shares[id] == 0) continue;
    if (!settled[id].is_whole()) throw std::logic_error("the cases do not settle the counts of " + algorithm.name);
    totals.add(settled[id], workload.case_shares[id]);
  }
  Expectation expectation = totals.finished();
  expectation.branch_misses_in_order.reset();  // the shares do not tell the order
  return expectation;
}

Algorithms counted_on_generic_segments(Prover& prover, const Algorithms& algorithms) {
  const CaseSet generic = Scope{.generic = true}.cases(segment_problem);
  Algorithms counted = exact_ones_for(segment_problem, algorithms);
  std::erase_if(counted, [&](const Algorithm* algorithm) { return !prover.explore(*algorithm).has_counts(generic); });
  return counted;
}

Rationals window_covered_by(Prover& prover, const ClipProblem& problem) {
  return prover.restriction_for(problem).window.value_or(default_bounds(problem));
}

Workload expect_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box, const Rationals& window,
                         const Sampling& sampling) {
  const ClipProblem& problem = workload_problem(algorithms);
  require_covered(prover.contract(), problem, window);
  if (!has_cases(problem)) {
    // A run with many sides is long, and its counts vary little.
    Sampling own = sampling;
    const std::size_t fewer_by =
        problem.has_many_paths ? std::min<std::size_t>(problem.vertex_count() / 4, 100) : problem.size_factor() / 4;
    if (own.samples == Sampling().samples) own.samples /= static_cast<unsigned>(std::max<std::size_t>(fewer_by, 1));
    const auto sample = [&](const Algorithm* algorithm) { return sampled(*algorithm, box, window, own); };
    return {box, window, own, prover.jobs().results_for(algorithms, sample), {}, 0, &problem};
  }
  const Probabilities probabilities = case_probabilities(box, window);
  Workload workload{box, window, sampling, {}, probabilities.by_case, probabilities.error};
  for (const Algorithm* algorithm : algorithms)
    workload.expectations.push_back(integrated_or_sampled(prover, *algorithm, workload));
  return workload;
}

Workload expect_in_file(Prover& prover, const Algorithms& algorithms, const InputFile& file, const Rationals& window,
                        const TakeSegment& also) {
  const ClipProblem& problem = workload_problem(algorithms);
  require_covered(prover.contract(), problem, window);
  if (!has_cases(problem)) return expect_in_volume_file(algorithms, problem, file, window, also);
  SegmentTotals totals(prover, algorithms, window);
  constexpr std::size_t rows_per_update = 1024;
  Progress progress("reading", "row");
  const SegmentsRead read = read_segments(file, segment_problem, [&](const FileSegment& segment) {
    totals.add(segment.coordinates, [&] { return segment.place(); });
    if (also) also(segment);
    if (segment.number % rows_per_update == 0) progress.advance(rows_per_update);
  });

  return {Workload::File{file.path, read.count, read.notes}, window, {}, totals.finish(), totals.case_shares()};
}

}  // namespace clipcount::analysis
