#include "studies/synthesis/optimal_tree_claims.hpp"

#include <stdexcept>

#include "catalogue/catalogue.hpp"
#include "proofs/verify.hpp"
#include "studies/synthesis/cheapest_tree.hpp"
#include "studies/synthesis/objective.hpp"
#include "studies/workloads/four_spaces.hpp"

namespace clipcount::analysis {
namespace {

// The three, and then their sum.
std::array<CostModel<Rational>, 4> paper_measures() {
  return {sum_of_kinds({Kind::add, Kind::sub}), sum_of_kinds({Kind::mul, Kind::div}), sum_of_kinds({Kind::compare}),
          sum_of_kinds({Kind::add, Kind::sub, Kind::mul, Kind::div, Kind::compare})};
}

ThreeMeasures measures_of(const Expectation& expectation) {
  const auto models = paper_measures();
  return {expectation.mean_of(models[0]).value, expectation.mean_of(models[1]).value,
          expectation.mean_of(models[2]).value};
}

// Each part is searched alone. It lists the region pairs that its tree must tell apart.
struct RegionGroup {
  std::string name;
  std::vector<std::vector<RegionPair>> parts{};
};

std::vector<RegionGroup> groups_of_regions() {
  using enum Region::Column;
  using enum Region::Row;
  std::vector<RegionGroup> groups{
      {"window-side"}, {"window-corner"}, {"side-side"}, {"side-corner"}, {"corner-corner"}};
  for (const Region& p1 : all_regions) {
    for (const Region& p2 : all_regions) {
      if (RegionPair{p1, p2}.is_trivial_reject() || p1 == p2) continue;
      const int sum = p1.boundaries_beyond() + p2.boundaries_beyond();
      groups.at(static_cast<std::size_t>(p1 == Region() || p2 == Region() ? sum - 1 : sum)).parts.push_back({{p1, p2}});
    }
  }
  groups.push_back({"1", {{{{left, bottom}, {centre, top}}, {{centre, bottom}, {centre, top}}}}});
  groups.push_back({"2",
                    {{{{left, middle}, {centre, bottom}},
                      {{left, middle}, {right, bottom}},
                      {{left, top}, {centre, bottom}},
                      {{left, top}, {right, bottom}}}}});
  return groups;
}

Tree proved(Tree tree) {
  Prover prover;
  if (verify(prover, *algorithm_from(tree)).verdict == Verdict::proved) return tree;
  throw std::logic_error("a synthesized tree was not proved");
}

class SpaceSearch {
 public:
  SpaceSearch(Prover& prover, int side) : prover_(prover), side_(side) {
    const Rationals& window = default_window();
    workload_ = expect_in_space(prover, {}, space_around(window, Rational(side, FourSpaces::window_side)), window);
    for (const CostModel<Rational>& model : paper_measures()) {
      searches_.push_back(search_for({model, Goal::mean, workload_.case_shares, false}, DegenerateShares::left_out));
    }
  }

  OptimalTreeClaims::Space whole_plane() {
    Prover own;
    const auto tree = algorithm_from(proved(cheapest_tree(searches_.back(), any_signs, AmongEquals::any)));
    const Expectation listing = listing_on(workload_), found = expect_by_cases(own, *tree, workload_);
    const WorkloadCostModel divisions = sum_of_kinds({Kind::div});
    return {side_, measures_of(listing), measures_of(found), listing.mean_of(divisions).value,
            found.mean_of(divisions).value};
  }

  OptimalTreeClaims::Regions within(const RegionGroup& group) {
    Workload there = workload_;
    std::ranges::fill(there.case_shares, 0);
    double share = 0;
    std::array<Price, 4> least{};
    for (const std::vector<RegionPair>& pairs : group.parts) {
      PossibleSigns signs = 0;
      for (const Case& item : all_cases()) {
        if (!item.generic || std::ranges::count(pairs, item.regions) == 0) continue;
        signs |= sign_cases().all[sign_cases().index_of_case[item.id]].signs;
        share += there.case_shares[item.id] = workload_.case_shares[item.id];
      }
      for (std::size_t i = 0; i < least.size(); ++i)
        least[i] += searches_[i].least_cost(searches_[i].sets().with_signs(signs), 0);
    }
    for (double& part : there.case_shares) part /= share;
    const auto mean = [&](Price cost) { return in_model_units(searches_[0], cost) / share; };
    constexpr double rounding = 1e-6;  // of the weights
    const bool has_conflict = mean(least[3] - least[0] - least[1] - least[2]) > rounding;
    return {group.name,
            {mean(least[0]), mean(least[1]), mean(least[2])},
            measures_of(listing_on(there)),
            has_conflict ? std::vector{side_} : std::vector<int>{}};
  }

 private:
  Expectation listing_on(const Workload& workload) {
    return expect_by_cases(prover_, catalogued("optimal-tree"), workload);
  }

  Prover& prover_;
  int side_;
  Workload workload_;
  std::vector<TreeSearch> searches_;
};

std::int64_t fewest_comparisons_at_worst(bool may_compare_ends) {
  TreeSearch search =
      search_for({sum_of_kinds({Kind::compare}), Goal::worst, {}, may_compare_ends}, DegenerateShares::left_out);
  const auto tree = algorithm_from(proved(cheapest_tree(search, any_signs, AmongEquals::any)));
  std::int64_t most = 0;
  Prover prover;
  for (const ExecutionPath& path : prover.explore(*tree).paths().paths)
    most = std::max(most, path.run.tally[Kind::compare]);
  return most;
}

}  // namespace

OptimalTreeClaims decide_optimal_tree_claims(Prover& prover) {
  constexpr std::size_t spaces = FourSpaces::sides.size(), types = 5;
  const std::vector<RegionGroup> groups = groups_of_regions();
  OptimalTreeClaims claims{{}, {}, std::vector<OptimalTreeClaims::Space>(spaces), {}};
  std::array<std::vector<OptimalTreeClaims::Regions>, spaces> by_space;
  prover.jobs().run(spaces + 2, [&](std::size_t piece) {
    if (piece >= spaces) {
      (piece == spaces ? claims.depth.comparing_ends_too : claims.depth.with_paper_tests) =
          fewest_comparisons_at_worst(piece == spaces);
      return;
    }
    SpaceSearch search(prover, FourSpaces::sides.at(piece));
    claims.spaces[piece] = search.whole_plane();
    for (const RegionGroup& group : groups) by_space.at(piece).push_back(search.within(group));
  });
  for (std::size_t i = 0; i < groups.size(); ++i) {
    OptimalTreeClaims::Regions regions = by_space[0][i];
    for (std::size_t space = 1; space < spaces; ++space) {
      std::ranges::copy(by_space.at(space)[i].spaces_in_conflict, std::back_inserter(regions.spaces_in_conflict));
    }
    (i < types ? claims.partition_pairs : claims.examples).push_back(regions);
  }
  return claims;
}

}  // namespace clipcount::analysis
