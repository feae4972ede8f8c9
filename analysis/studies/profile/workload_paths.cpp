#include "studies/profile/workload_paths.hpp"

namespace clipcount::analysis {

WorkloadPaths::WorkloadPaths(Prover& prover, const Algorithm& algorithm, Rationals window)
    : algorithm_(algorithm), window_(std::move(window)) {
  if (those_in_the_plane({&algorithm}).empty()) return;
  settled_ = settled_by_cases(prover, algorithm);
  classifier_.emplace(window_);
  weights_.resize(settled_.size());
}

void WorkloadPaths::add(const Input<Rational>& input, double weight) {
  const Run<Rational> run = faultless_run(algorithm_, input);
  paths_.try_emplace({run.answers, run.tally}, TakenPath{input}).first->second.share += weight;
}

void WorkloadPaths::add_row(const FileSegment& segment) {
  if (const ClipProblem& problem = algorithm_.problem(); segment.coordinates.size() != problem.coordinate_count())
    throw BadInput("{}: profile takes polygons of one size, and this has {} sides where --sides has {}",
                   segment.place(), segment.coordinates.size() / problem.dimension(), problem.points);
  const std::size_t id = classifier_ ? classifier_->case_of(segment.coordinates) : 0;
  if (classifier_ && settled_[id].is_whole()) {
    ++weights_[id];
  } else {
    add({segment.exact(), window_}, 1);
  }
}

// Where the paths within one case have the same tally, the case's share is integrated, and samples divide it up.
void WorkloadPaths::add_space(const Workload& workload, const Expectation& expectation) {
  const bool is_integrated = expectation.method == Expectation::Method::integrated;
  if (is_integrated) weights_ = workload.case_shares;
  if (!expectation.misses_are_sampled) return;
  std::map<std::size_t, std::vector<Input<Rational>>> by_case;
  SpaceSampler sampler(std::get<Rationals>(workload.source), workload.sampling.seed);
  for (std::size_t run = 0; run < workload.sampling.samples; ++run) {
    Input<Rational> input{sampler.next_points(algorithm_.problem().points), window_};
    make_subject_of(algorithm_.problem(), input.ends);
    is_integrated ? by_case[case_containing(input).id].push_back(input) : add(input, 1);
  }
  for (const auto& [id, inputs] : by_case) {
    if (weights_[id] == 0) continue;
    for (const Input<Rational>& input : inputs) add(input, weights_[id] / static_cast<double>(inputs.size()));
    weights_[id] = 0;
  }
}

// A case's witness is for the window -1,-1,1,1.
std::vector<TakenPath> WorkloadPaths::finish(std::size_t runs) {
  for (std::size_t id = 0; id < weights_.size(); ++id) {
    if (weights_[id] == 0) continue;
    Rationals ends = all_cases()[id].input().ends;
    for (std::size_t i = 0; i < ends.size(); ++i)
      ends[i] = window_[i % 2] + ((ends[i] + 1) * (window_[2 + (i % 2)] - window_[i % 2]) / 2);
    add({ends, window_}, weights_[id]);
  }
  std::vector<TakenPath> paths;
  for (const auto& [key, path] : paths_)
    paths.push_back({path.input, path.share / static_cast<double>(std::max<std::size_t>(runs, 1))});
  return paths;
}

}  // namespace clipcount::analysis
