#include "studies/synthesis/tree_search.hpp"

#include <algorithm>
#include <bit>

#include "base/gave_up.hpp"

namespace clipcount::analysis {

Price TreeSearch::least_cost(PossibleCases& set, Known known) {
  Price low = set.has_ties() ? least_cost(sets_.generic_part_of(set), known) : lower_bound(set, known);
  if (const Price found = cost_below(low + 1, set, known); found <= low) return found;  // ties often cost nothing
  Price high = cost_below(unreachable, set, known);
  for (low = std::max(low, lower_bound(set, known)); low < high;) {
    const Price limit = low + ((high - low + 1) / 2), found = cost_below(limit, set, known);
    (found < limit ? high : low) = found;
  }
  return high;
}

TreeSearch::Bounds& TreeSearch::bounds_of(PossibleCases& set, Known known) {
  constexpr std::size_t most_states = 10'000'000, states_per_update = 1 << 12;
  known = set.useful_among(known | prices_.free_values());
  const auto [place, is_new] = bounds_.try_emplace((std::uint64_t{set.id} << kept_value_count) | known);
  Bounds& bounds = place->second;
  if (!is_new) return bounds;

  if (bounds_.size() > most_states) throw GaveUp("the search needs more than 10 million states");
  if (progress_ != nullptr && bounds_.size() % states_per_update == 0) progress_->advance(states_per_update);
  const bool costs_nothing = set.members.empty() || (goal_ == Goal::mean && set.weight == 0);
  bounds = costs_nothing ? Bounds{0, 0} : Bounds{first_lower_bound(set, known), cost_of_answering(set, known)};
  return bounds;
}

Price TreeSearch::first_lower_bound(PossibleCases& set, Known known) {
  if (set.has_ties()) {
    const Price own = set.answers == 0 ? cost_for_all(set, prices_.of(Kind::compare)) : 0;
    return std::max(own, lower_bound(sets_.generic_part_of(set), known));
  }
  const Price tests = least_branching(set);
  const Price one_test = set.answers == 0 ? prices_.of(Kind::compare) : 0;
  if (goal_ == Goal::mean) return tests + least_arithmetic(set, known, false);
  return std::max(tests + least_arithmetic(set, known, true), one_test + least_arithmetic(set, known, false));
}

Price TreeSearch::least_branching(PossibleCases& set) {
  if (set.least_branching) return *set.least_branching;
  Price least = 0;
  if (set.answers == 0 && cost_for_all(set, prices_.of(Kind::compare) + prices_.of_branch_miss()) > 0) {
    least = unreachable;
    for (const PossibleCases::Fork& fork : sets_.forks_of(set)) {
      least = std::min(
          least, cost_of_branching(fork) + both(least_branching(*fork.sides[0]), least_branching(*fork.sides[1])));
    }
  }
  return *(set.least_branching = least);
}

// By the goal; or, `for_every_case`, what even the cheapest of them needs.
Price TreeSearch::least_arithmetic(const PossibleCases& set, Known known, bool for_every_case) {
  Price total = for_every_case ? unreachable : 0;
  for (const auto& [corners, answer, weight] : set.needs) {
    const Price price = prices_.least_for(corners, answer, known, both_divisors).value();
    total = for_every_case ? std::min(total, price) : both(total, goal_ == Goal::mean ? weight * price : price);
  }
  return total;
}

Price TreeSearch::cost_of_answering(const PossibleCases& set, Known known) {
  Price least = unreachable;
  for (std::uint32_t answers = set.answers; answers != 0; answers &= answers - 1) {
    const auto price = prices_.least_for(0, static_cast<Answer>(std::countr_zero(answers)), known, set.divisors);
    if (price) least = std::min(least, cost_for_all(set, *price));
  }
  return least;
}

// The likeliest to be cheapest first.
std::vector<TreeSearch::Option> TreeSearch::options_below(Price limit, PossibleCases& set, Known known,
                                                          Price& least_passed_over) {
  static const std::vector<Prices::Method> no_arithmetic{{}};
  const Price arithmetic = goal_ == Goal::mean ? least_arithmetic(set, known, false) : 0;
  std::vector<Option> options;
  const auto is_passed_over = [&](Price at_least) {
    if (at_least >= limit) least_passed_over = std::min(least_passed_over, at_least);
    return at_least >= limit;
  };
  for (PossibleCases::Fork& fork : sets_.forks_of(set)) {
    const auto& [low, high] = fork.generic_sides;
    const Price tests = cost_of_branching(fork) + both(least_branching(*low), least_branching(*high));
    if (is_passed_over(tests + arithmetic)) continue;
    const Split split = fork.split;
    for (const auto& [adds, price] :
         split.is_of_corner() ? prices_.methods_of_testing(split.sign - first_corner_sign, known, set.divisors)
                              : no_arithmetic) {
      if (is_passed_over(tests + cost_for_all(set, price))) continue;
      const Price step = cost_of_branching(fork) + cost_for_all(set, price);
      const Price at_least = step + both(lower_bound(*low, known | adds), lower_bound(*high, known | adds));
      if (!is_passed_over(at_least)) options.push_back({at_least, step, &fork, known | adds});
    }
  }
  std::ranges::stable_sort(options, {}, &Option::at_least);
  return options;
}

Price TreeSearch::cost_below(Price limit, Price step, PossibleCases::Fork& fork, Known known) {
  const Price generic = cost_of_sides_below(limit - step, fork.generic_sides, known);
  if (step + generic >= limit || !fork.set->has_ties()) return step + generic;
  // Fewer cases never cost more, and both ways of breaking this tie share these.
  const Price strict = goal_ == Goal::worst ? cost_of_sides_below(limit - step, sets_.strict_sides_of(fork), known) : 0;
  return step + (step + strict >= limit ? strict : cost_of_sides_below(limit - step, sets_.sides_of(fork), known));
}

Price TreeSearch::cost_of_sides_below(Price limit, PossibleCases::Sides sides, Known known) {
  std::array costs{lower_bound(*sides[0], known), lower_bound(*sides[1], known)};
  if (costs[1] > costs[0]) {  // the dearer side is the likelier to settle it
    std::swap(sides[0], sides[1]);
    std::swap(costs[0], costs[1]);
  }
  for (std::size_t i = 0; i < 2 && both(costs[0], costs[1]) < limit; ++i) {
    costs[i] = cost_below(goal_ == Goal::mean ? limit - costs[1 - i] : limit, *sides[i], known);
  }
  return both(costs[0], costs[1]);
}

Price TreeSearch::cost_below(Price limit, PossibleCases& set, Known known) {
  known = set.useful_among(known | prices_.free_values());
  Bounds& bounds = bounds_of(set, known);
  if (set.has_ties()) bounds.low = std::max(bounds.low, lower_bound(sets_.generic_part_of(set), known));
  const auto is_settled = [&] { return bounds.high < limit && (goal_ == Goal::worst || bounds.high <= bounds.low); };
  if (is_settled()) return bounds.high;
  if (bounds.low >= limit) return bounds.low;

  Price least_failed = unreachable;
  for (const auto& [at_least, step, fork, after] :
       options_below(std::min(limit, bounds.high), set, known, least_failed)) {
    if (is_settled()) break;
    const Price to_beat = std::min(limit, bounds.high);
    const Price cost = at_least >= to_beat ? at_least : cost_below(to_beat, step, *fork, after);
    if (cost < to_beat) {
      bounds.high = cost;
    } else {
      least_failed = std::min(least_failed, cost);
    }
  }
  if (!is_settled()) bounds.low = std::max(bounds.low, std::min(bounds.high, least_failed));
  return bounds.high < limit ? bounds.high : bounds.low;
}

}  // namespace clipcount::analysis
