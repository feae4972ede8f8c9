#include "proofs/claims/joint_walker.hpp"

#include "cases/symmetry.hpp"

namespace clipcount::analysis {
namespace {

template <class T, class RunOnce>
ClaimCounts counts_by(RunOnce run_once, const Claim& claim, const Input<T>& input, std::size_t runs) {
  ClaimCounts counts;
  for (const Algorithm* algorithm : claim.algorithms) {
    Tally& total = counts.totals.emplace_back();
    for (std::size_t symmetry = 0; symmetry < runs; ++symmetry) {
      const Run<T> run = run_once(*algorithm, image_of(symmetry, input));
      if (run.fault) throw GaveUp(algorithm->name + " has no count on some input: " + text_of(*run.fault));
      total += run.tally;
    }
  }
  counts.exact = claim.exact_terms_on(input);
  return counts;
}

}  // namespace

ClaimCounts counts_on(const Claim& claim, const Input<Rational>& input, std::size_t runs) {
  return counts_by([](const auto&... both) { return run_exactly(both...); }, claim, input, runs);
}

ClaimCounts JointPaths::Path::counts_for(const Claim& claim) const {
  ClaimCounts counts{{}, exact};
  for (const Algorithm* algorithm : claim.algorithms) counts.totals.push_back(totals.at(algorithm->name));
  return counts;
}

const JointPaths& JointWalker::paths_in(std::size_t case_id, const Claim& claim, std::size_t runs) {
  const Strings names = names_of(claim.algorithms);
  const WhatIsRun key{{names.begin(), names.end()}, claim.mentions_moved(), claim.mentions_least_div(), runs};
  Walked& walked = walked_.try_emplace(key, Walked{walker_.limits().paths, {}}).first->second;
  if (const auto known = walked.by_case.find(case_id); known != walked.by_case.end()) return known->second;

  const Domain& domain = walker_.domain();
  const auto run_once = [this](const Algorithm& algorithm, const Input<Symbolic>& input) {
    return run_symbolically(algorithm, input, walker_.limits().operations);
  };
  JointPaths joint;
  joint.gaps = walker_.walk(domain.within_case(domain.everything(), case_id), walked.paths_allowed, [&] {
    const ClaimCounts counts = counts_by(run_once, claim, domain.input(), runs);
    JointPaths::Path& path = joint.paths.emplace_back(JointPaths::Path{walker_.condition(), {}, counts.exact});
    for (std::size_t i = 0; i < names.size(); ++i) path.totals[names[i]] = counts.totals[i];
  });
  return walked.by_case[case_id] = std::move(joint);
}

}  // namespace clipcount::analysis
