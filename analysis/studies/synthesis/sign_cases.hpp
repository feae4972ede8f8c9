// The cases as a synthesized clipper sees them. It never tests the diagonals, so cases that differ only there are one.
#pragma once

#include "base/sign_mask.hpp"
#include "cases/cases.hpp"
#include "studies/synthesis/values.hpp"

namespace clipcount::analysis {

inline constexpr unsigned tested_sign_count = 14;
inline constexpr unsigned first_corner_sign = first_product_sign;

// What a leaf returns: a miss, or for each end either the end itself or the line's crossing of one boundary.
using Answer = unsigned;
inline constexpr Boundary end_is_kept = boundary_count;
inline constexpr Answer miss_answer = 25;
constexpr Answer answer_with(Boundary first, Boundary second) { return (5 * first) + second; }
constexpr std::array<Boundary, 2> boundaries_in(Answer answer) {
  if (answer == miss_answer) return {end_is_kept, end_is_kept};
  return {answer / 5, answer % 5};
}

// Three bits for each tested sign: whether it can be negative, zero, or positive.
using PossibleSigns = std::uint64_t;
constexpr SignMask possible_sign(PossibleSigns signs, unsigned sign) {
  return static_cast<SignMask>((signs >> (3 * sign)) & 0b111);
}

constexpr PossibleSigns narrowed_to(PossibleSigns signs, unsigned sign, SignMask allowed) {
  return signs & ~(PossibleSigns{any_sign & ~allowed} << (3 * sign));
}

inline constexpr PossibleSigns any_signs = (PossibleSigns{1} << (3 * tested_sign_count)) - 1;
inline constexpr PossibleSigns generic_signs = any_signs / 0b111 * (negative | positive);

struct SignCase {
  PossibleSigns signs = 0;
  std::uint32_t answers = 0;  // a bit for each that is right. A generic case has one
  bool is_generic = false;
  unsigned corners_to_test = 0;  // a bit for each that alone separates it from a generic case with another answer
};

struct SignCases {
  std::vector<SignCase> all;
  std::vector<std::size_t> index_of_case;  // by the id of each of all_cases()
};

// A constant, built on first use.
const SignCases& sign_cases();

}  // namespace clipcount::analysis
