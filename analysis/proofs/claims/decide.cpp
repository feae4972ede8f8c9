#include "proofs/claims/decide.hpp"

#include <algorithm>

#include "base/bad_input.hpp"
#include "base/progress.hpp"
#include "cases/cases.hpp"
#include "proofs/witness.hpp"

namespace clipcount::analysis {
namespace {

using TallyLists = std::vector<const std::vector<Tally>*>;  // for each algorithm, for each of its runs

class Decider {
 public:
  Decider(Prover& prover, const Claim& claim, const Scope& scope)
      : prover_(prover),
        claim_(claim),
        walker_(prover.walker_for(claim.problem)),
        domain_(walker_.domain()),
        scope_(scope.cases(claim.problem)),
        runs_(scope.mean ? symmetry_count : 1) {}

  Decision run() {
    if (is_planar(claim_.problem) || !settled_without_solver()) decide_each_case();
    if (decision_.counterexample) {
      decision_.verdict = Verdict::refuted;
    } else if (decision_.unfinished.none()) {
      decision_.verdict = Verdict::proved;
    }
    return decision_;
  }

 private:
  enum class Truth : std::uint8_t { always, never, depends };

  // Outside the plane exploring is slow. A sample may refute the claim first, and a bound may hold on every path that
  // the code has, whether or not an input takes it.
  bool settled_without_solver() {
    try {
      try_samples(0);
    } catch (const GaveUp&) {
      return false;  // an algorithm faults, which exploring will report
    }
    decision_.open.reset();
    if (decision_.counterexample) return true;
    TallyLists lists;
    for (const Algorithm* algorithm : claim_.algorithms) {
      const auto& tallies = prover_.tallies_at_most(*algorithm);
      if (!tallies) return false;
      lists.push_back(&*tallies);
    }
    return truth_over(lists) == Truth::always;
  }

  void decide_each_case() {
    for (const Algorithm* algorithm : claim_.algorithms) {
      const Gaps gaps = prover_.require_counts(*algorithm, scope_);
      decision_.unfinished.add(gaps.unfinished);
      gaps_ |= gaps.unexplored;
      explorations_.push_back(&prover_.explore(*algorithm));
    }
    walker_.solver().begin_stage();
    Progress progress("deciding " + claim_.text, "case");
    for (const std::size_t case_id : simplest_first(domain_, scope_)) {
      try {
        decide_case(case_id);
      } catch (const GaveUp& reason) {
        decision_.unfinished.add(reason.obstacle());
        decision_.open.set(case_id);
      }
      progress.advance();
    }
  }

  [[nodiscard]] std::size_t image_case(std::size_t case_id, std::size_t symmetry) const {
    return symmetry == 0 ? case_id : all_cases()[case_id].images[symmetry];
  }

  void decide_case(std::size_t case_id) {
    TallyLists lists;
    for (const AlgorithmPaths* exploration : explorations_) {
      for (std::size_t run = 0; run < runs_; ++run) {
        if (gaps_[image_case(case_id, run)]) return try_samples(case_id);
        lists.push_back(&exploration->tallies_in(image_case(case_id, run)));
      }
      std::sort(lists.end() - static_cast<std::ptrdiff_t>(runs_), lists.end());
    }
    auto known = truth_of_lists_.find(lists);
    if (known == truth_of_lists_.end()) known = truth_of_lists_.emplace(lists, truth_over(lists)).first;

    if (known->second == Truth::depends) return explore_together(case_id);
    (known->second == Truth::always ? decision_.holding : decision_.failing).set(case_id);
    if (known->second == Truth::never) refute_within(domain_.within_case(domain_.everything(), case_id));
  }

  // Tries every combination of the tallies that the runs may have, whether or not one input has them together.
  Truth truth_over(const TallyLists& lists) {
    constexpr std::size_t most_combinations = 2000;
    const std::vector<Tally> nothing(claim_.algorithms.size());
    const Rationals base = excess(nothing);
    std::set<Rationals> excesses{base};
    for (std::size_t slot = 0; slot < lists.size(); ++slot) {
      std::set<Rationals> sums;
      for (const Tally& tally : *lists[slot]) {
        std::vector<Tally> alone = nothing;
        alone[slot / runs_] = tally;
        const Rationals with_tally = excess(alone);
        for (Rationals sum : excesses) {
          for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += with_tally[i] - base[i];
          sums.insert(std::move(sum));
        }
      }
      if (sums.size() > most_combinations) return Truth::depends;
      excesses = std::move(sums);
    }
    if (excesses.empty()) throw std::logic_error("a case is on no path");
    const auto failures = static_cast<std::size_t>(
        std::ranges::count_if(excesses, [&](const Rationals& e) { return failure(e).has_value(); }));
    if (failures == 0) return Truth::always;
    return failures == excesses.size() ? Truth::never : Truth::depends;
  }

  // Some algorithm branches inside the case, so all are run along one path.
  void explore_together(std::size_t case_id) {
    const auto& [paths, gaps] = prover_.explore_together(claim_.algorithms, runs_, case_id);
    decision_.unfinished.add(gaps.unfinished);
    decision_.open |= gaps.unexplored;
    std::vector<const Condition*> failing;
    for (const auto& [condition, by_algorithm] : paths) {
      std::vector<Tally> totals;
      for (const Algorithm* algorithm : claim_.algorithms) totals.push_back(by_algorithm.at(algorithm));
      auto known = fails_for_totals_.find(totals);
      if (known == fails_for_totals_.end()) {
        known = fails_for_totals_.emplace(totals, failure(excess(totals)).has_value()).first;
      }
      (known->second ? decision_.failing : decision_.holding).set(case_id);
      if (known->second) failing.push_back(&condition);
    }
    for (const Condition* condition : failing) refute_within(*condition);
  }

  // Where paths are missing nothing can be proved, but a sample may still refute.
  void try_samples(std::size_t case_id) {
    decision_.open.set(case_id);
    for (std::size_t index = 0; index < domain_.simple_samples_per_case() && !decision_.counterexample; ++index) {
      decision_.counterexample = replay(domain_.input_at(domain_.sample(case_id, index)));
      decision_.failing.set(case_id, decision_.counterexample.has_value());
    }
  }

  void refute_within(const Condition& condition) {
    if (decision_.counterexample) return;
    decision_.counterexample = replay(simple_input(walker_, condition).value());
    if (!decision_.counterexample) throw GaveUp(replay_did_not_fail());
  }

  std::optional<Counterexample> replay(const Input<Rational>& input) {
    std::vector<Tally> totals;
    for (const Algorithm* algorithm : claim_.algorithms) {
      totals.push_back(total_over_images(*algorithm, algorithm->exact, input, runs_, run_budget));
    }
    const std::optional<Rationals> weights = failure(excess(totals));
    if (!weights) return std::nullopt;
    Counterexample found{input, value_under(claim_.value(claim_.left, totals, runs_), *weights),
                         value_under(claim_.value(claim_.right, totals, runs_), *weights), *weights};
    const bool admitted = !claim_.rules.assumptions || claim_.rules.assumptions->admit(*weights);
    if (!admitted || (mask_of((found.left - found.right).sign()) & claim_.allowed) != 0) return std::nullopt;
    return found;
  }

  // left - right
  [[nodiscard]] Rationals excess(const std::vector<Tally>& totals) const {
    Rationals difference = claim_.value(claim_.left, totals, runs_);
    const Rationals right = claim_.value(claim_.right, totals, runs_);
    for (std::size_t i = 0; i < right.size(); ++i) difference[i] -= right[i];
    return difference;
  }

  // Weights under which this excess breaks the claim; an empty list if it does so and there are no unknown weights.
  const std::optional<Rationals>& failure(const Rationals& difference) {
    if (const auto known = failures_.find(difference); known != failures_.end()) return known->second;
    const SignMask forbidden = any_sign & ~claim_.allowed;
    std::optional<Rationals> weights;
    if (claim_.rules.assumptions) {
      weights = claim_.rules.assumptions->weights_giving(difference, forbidden);
    } else if ((mask_of(difference[0].sign()) & forbidden) != 0) {
      weights.emplace();
    }
    return failures_[difference] = weights;
  }

  Prover& prover_;
  const Claim& claim_;
  PathWalker& walker_;
  Domain& domain_;
  CaseSet scope_;
  std::size_t runs_;
  std::vector<const AlgorithmPaths*> explorations_;
  CaseSet gaps_;
  std::map<TallyLists, Truth> truth_of_lists_;
  std::map<Rationals, std::optional<Rationals>> failures_;
  std::map<std::vector<Tally>, bool> fails_for_totals_;
  Decision decision_;
};

}  // namespace

Decision decide(Prover& prover, const Claim& claim, const Scope& scope) { return Decider(prover, claim, scope).run(); }

}  // namespace clipcount::analysis
