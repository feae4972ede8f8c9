// The sets of cases that tests can leave possible. Each is made once, when it is first reached.
#pragma once

#include <deque>

#include "studies/synthesis/prices.hpp"

namespace clipcount::analysis {

// Sends the inputs with one sign, and perhaps those with 0, one way, and the rest the other.
struct Split {
  unsigned sign = 0;
  bool zero_goes_low = false;

  [[nodiscard]] SignMask low_side() const { return zero_goes_low ? negative | zero : negative; }
  [[nodiscard]] bool is_of_corner() const { return sign >= first_corner_sign; }
};

struct PossibleCases {
  // Generic cases with one answer that must still test the same corners.
  struct Need {
    unsigned corners = 0;
    Answer answer = 0;
    Price weight = 0;
  };

  using Sides = std::array<PossibleCases*, 2>;  // low, then high

  struct Fork {
    Split split;
    PossibleCases* set = nullptr;
    Sides generic_sides{};
    // Most forks are ruled out before these are made.
    Sides strict_sides{};  // with ties, but for the tie of this split
    Sides sides{};
  };

  std::uint32_t id = 0;
  std::vector<std::uint16_t> members;  // among sign_cases()
  PossibleSigns signs = 0;             // they determine the members
  Price weight = 0;
  std::uint32_t answers = 0;  // that are right for every member
  Divisors divisors = 0;
  Known useful_values = 0;
  std::vector<Need> needs{};

  // Filled in when first asked for.
  std::optional<std::vector<Fork>> forks{};
  std::optional<Price> least_branching{};
  PossibleCases* generic_part = nullptr;

  [[nodiscard]] bool has_ties() const { return (signs & ~generic_signs) != 0; }

  // Without the values that nothing here can use, so that more states of the search are one.
  [[nodiscard]] Known useful_among(Known known) const;
};

class CaseSets {
 public:
  // `weights` has one for each of sign_cases(). `signs` has a bit for each sign that may be tested.
  CaseSets(std::vector<Price> weights, unsigned signs) : weights_(std::move(weights)), signs_(signs) {}

  // It may be empty.
  PossibleCases& with_signs(PossibleSigns signs);

  // Every split that leaves some case on each side.
  std::vector<PossibleCases::Fork>& forks_of(PossibleCases& set);
  const PossibleCases::Sides& strict_sides_of(PossibleCases::Fork& fork);
  const PossibleCases::Sides& sides_of(PossibleCases::Fork& fork);

  PossibleCases& generic_part_of(PossibleCases& set);

 private:
  PossibleCases& those_of(const std::vector<std::uint16_t>& members, PossibleSigns signs);
  PossibleCases::Sides sides_with(const PossibleCases& set, unsigned sign, SignMask low, SignMask high);
  PossibleCases::Sides generic_sides_of(PossibleCases& set, unsigned sign);
  void describe(PossibleCases& set) const;

  std::vector<Price> weights_;
  unsigned signs_;
  std::deque<PossibleCases> sets_;
  std::unordered_map<PossibleSigns, PossibleCases*> by_signs_;
};

}  // namespace clipcount::analysis
