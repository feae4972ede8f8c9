#include "studies/synthesis/trade_off.hpp"

#include "studies/synthesis/cheapest_tree.hpp"
#include "studies/synthesis/objective.hpp"
#include "studies/workloads/floor.hpp"

namespace clipcount::analysis {
namespace {

TradeOff::Means means_in(const Expectation& expectation) {
  using enum Kind;
  const auto mean = [&](const std::vector<Kind>& kinds) {
    return without_noise(expectation.mean_of(sum_of_kinds(kinds)).value);
  };
  return {mean({div}), mean({compare}), mean({add, sub, mul, neg, abs})};
}

}  // namespace

TradeOff trade_off_among(Prover& prover, const Algorithms& algorithms) {
  const Rationals& window = default_window();
  TradeOff result{
      expect_in_space(prover, counted_on_generic_segments(prover, algorithms), space_around(window, 3), window)};
  result.floor = mean_floor(result.workload, segment_problem);
  std::ranges::transform(result.workload.expectations, std::back_inserter(result.by_algorithm), means_in);
  result.front = prover.jobs().results_for(TradeOff::weights_of_a_division, [&](int weight) {
    CostModel<Rational> costs = unit_costs<Rational>();
    costs.weights[Kind::div] = weight;
    TreeSearch search =
        search_for({costs, Goal::mean, result.workload.case_shares, true, Family::shared}, DegenerateShares::left_out);
    const std::unique_ptr<Algorithm> tree = algorithm_from(cheapest_tree(search, generic_signs, AmongEquals::any));
    Prover on_generic_inputs({}, Jobs(), {.generic = true});
    return means_in(expect_by_cases(on_generic_inputs, *tree, result.workload));
  });
  return result;
}

}  // namespace clipcount::analysis
