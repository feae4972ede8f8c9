#include "studies/synthesis/sign_cases.hpp"

#include <map>

#include "problems/exact_clip.hpp"

namespace clipcount::analysis {
namespace {

std::uint32_t right_answers(const Input<Rational>& input) {
  const Clipped<Rational> exact = exact_clip(segment_problem, input);
  if (!exact) return 1U << miss_answer;

  // A visible end is on the line, so it is the crossing of any boundary that it lies on and the line is not along.
  const auto gives_end = [&](unsigned end, Boundary b) {
    const std::size_t x = std::size_t{2} * end;
    if (b == end_is_kept) return (*exact)[x] == input.ends[x] && (*exact)[x + 1] == input.ends[x + 1];
    const unsigned axis = axis_of(b);
    return input.ends[axis] != input.ends[2 + axis] && (*exact)[x + axis] == input.bounds[axis + (2 * (b % 2))];
  };
  std::uint32_t answers = 0;
  for (Answer answer = 0; answer < miss_answer; ++answer) {
    const auto [first, second] = boundaries_in(answer);
    if (gives_end(0, first) && gives_end(1, second)) answers |= 1U << answer;
  }
  return answers;
}

SignCases merged_cases() {
  SignCases cases;
  std::map<PossibleSigns, std::size_t> by_signs;
  for (const Case& item : all_cases()) {
    SignCase merged{.is_generic = true};
    for (unsigned sign = 0; sign < tested_sign_count; ++sign) {
      merged.signs |= PossibleSigns{mask_of(item.signs[sign])} << (3 * sign);
      merged.is_generic = merged.is_generic && item.signs[sign] != 0;
    }
    const auto [place, is_new] = by_signs.try_emplace(merged.signs, cases.all.size());
    cases.index_of_case.push_back(place->second);
    if (!is_new) continue;
    merged.answers = right_answers(item.input());
    cases.all.push_back(merged);
  }
  for (SignCase& item : cases.all) {
    for (Corner corner = 0; corner < corner_count && item.is_generic; ++corner) {
      const auto across =
          by_signs.find(item.signs ^ (PossibleSigns{negative | positive} << (3 * (first_corner_sign + corner))));
      if (across != by_signs.end() && cases.all[across->second].answers != item.answers)
        item.corners_to_test |= 1U << corner;
    }
  }
  return cases;
}

}  // namespace

const SignCases& sign_cases() {
  static const SignCases cases = merged_cases();
  return cases;
}

}  // namespace clipcount::analysis
