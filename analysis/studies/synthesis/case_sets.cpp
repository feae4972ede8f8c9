#include "studies/synthesis/case_sets.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace clipcount::analysis {

Known PossibleCases::useful_among(Known known) const {
  known &= useful_values;
  for (Boundary b = 0; b < boundary_count; ++b) {
    // A crossing answers, and tests both its corners, with no more arithmetic.
    const bool can_be_used = (divisors & (1U << axis_of(b))) != 0;
    if (can_be_used && (known & bit_of(crossing_at(b))) != 0) known &= ~values_at(b) | bit_of(crossing_at(b));
  }
  return known;
}

PossibleCases& CaseSets::with_signs(PossibleSigns signs) {
  if (const auto known = by_signs_.find(signs); known != by_signs_.end()) return *known->second;
  std::vector<std::uint16_t> all(sign_cases().all.size());
  std::iota(all.begin(), all.end(), 0);
  return those_of(all, signs);
}

PossibleCases& CaseSets::generic_part_of(PossibleCases& set) {
  if (set.generic_part == nullptr) set.generic_part = &those_of(set.members, set.signs & generic_signs);
  return *set.generic_part;
}

PossibleCases& CaseSets::those_of(const std::vector<std::uint16_t>& members, PossibleSigns signs) {
  const std::vector<SignCase>& cases = sign_cases().all;
  const auto is_member = [&](std::uint16_t index) { return (cases[index].signs & ~signs) == 0; };
  PossibleSigns occurring = 0;
  for (const std::uint16_t index : members) occurring |= is_member(index) ? cases[index].signs : 0;

  PossibleCases*& set = by_signs_[occurring];
  if (set != nullptr) return *set;
  set = &sets_.emplace_back(PossibleCases{static_cast<std::uint32_t>(sets_.size()), {}, occurring});
  std::ranges::copy_if(members, std::back_inserter(set->members), is_member);
  describe(*set);
  return *set;
}

void CaseSets::describe(PossibleCases& set) const {
  unsigned open_corners = 0;
  for (Corner corner = 0; corner < corner_count; ++corner) {
    if (!std::has_single_bit(possible_sign(set.signs, first_corner_sign + corner))) open_corners |= 1U << corner;
  }
  for (const unsigned axis : {0U, 1U}) {
    const SignMask sign = possible_sign(set.signs, direction_signs + axis);
    if (sign == negative || sign == positive) set.divisors |= 1U << axis;
  }

  std::uint32_t any_answers = 0;
  set.answers = ~0U;
  for (const std::uint16_t index : set.members) {
    const SignCase& item = sign_cases().all[index];
    set.weight += weights_[index];
    set.answers &= item.answers;
    any_answers |= item.answers;
    if (!item.is_generic) continue;
    const PossibleCases::Need need{item.corners_to_test & open_corners,
                                   static_cast<Answer>(std::countr_zero(item.answers))};
    auto same = std::ranges::find_if(
        set.needs, [&](const auto& other) { return other.corners == need.corners && other.answer == need.answer; });
    if (same == set.needs.end()) same = set.needs.insert(same, need);
    same->weight += weights_[index];
  }
  set.useful_values = values_for_corners(open_corners);
  for (; any_answers != 0; any_answers &= any_answers - 1) {
    set.useful_values |= values_for_answer(static_cast<Answer>(std::countr_zero(any_answers)));
  }
}

PossibleCases::Sides CaseSets::sides_with(const PossibleCases& set, unsigned sign, SignMask low, SignMask high) {
  return {&those_of(set.members, narrowed_to(set.signs, sign, low)),
          &those_of(set.members, narrowed_to(set.signs, sign, high))};
}

PossibleCases::Sides CaseSets::generic_sides_of(PossibleCases& set, unsigned sign) {
  PossibleCases& generic = generic_part_of(set);
  const SignMask possible = possible_sign(generic.signs, sign);
  if (possible != (negative | positive)) {
    PossibleCases* const none = &those_of({}, 0);
    return {possible == negative ? &generic : none, possible == positive ? &generic : none};
  }
  if (&generic != &set)
    return std::ranges::find(forks_of(generic), sign, [](const auto& fork) { return fork.split.sign; })->sides;
  return sides_with(set, sign, negative, positive);
}

const PossibleCases::Sides& CaseSets::strict_sides_of(PossibleCases::Fork& fork) {
  if (fork.strict_sides[0] == nullptr) fork.strict_sides = sides_with(*fork.set, fork.split.sign, negative, positive);
  return fork.strict_sides;
}

const PossibleCases::Sides& CaseSets::sides_of(PossibleCases::Fork& fork) {
  const SignMask low = fork.split.low_side();
  if (fork.sides[0] == nullptr) fork.sides = sides_with(*fork.set, fork.split.sign, low, any_sign & ~low);
  return fork.sides;
}

std::vector<PossibleCases::Fork>& CaseSets::forks_of(PossibleCases& set) {
  if (set.forks) return *set.forks;
  set.forks.emplace();
  for (unsigned sign = 0; sign < tested_sign_count; ++sign) {
    const SignMask possible = possible_sign(set.signs, sign);
    // The usual tie comes first: an end on a boundary is inside.
    const bool is_upper_bound = sign < direction_signs && sign % 2 == 1;
    for (const Split split : {Split{sign, is_upper_bound}, Split{sign, !is_upper_bound}}) {
      const SignMask low = possible & split.low_side(), high = possible & ~low;
      const bool is_repeat = (possible & zero) == 0 && split.zero_goes_low != is_upper_bound;
      if ((signs_ & (1U << sign)) == 0 || low == 0 || high == 0 || is_repeat) continue;
      const PossibleCases::Sides generic = generic_sides_of(set, sign);
      set.forks->push_back({split, &set, generic, {}, set.has_ties() ? PossibleCases::Sides{} : generic});
    }
  }
  return *set.forks;
}

}  // namespace clipcount::analysis
