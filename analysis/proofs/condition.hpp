// A set of inputs: those on which some functions have given signs.
#pragma once

#include <bitset>
#include <compare>
#include <vector>

#include "base/problem.hpp"
#include "symbolic/algebra.hpp"

namespace clipcount::analysis {

// A set of cases, by their ids. Outside the plane there are no cases to tell apart, so case 0 stands for every input.
using CaseSet = std::bitset<4096>;

inline std::vector<std::size_t> members_of(const CaseSet& cases) {
  std::vector<std::size_t> members;
  for (std::size_t case_id = 0, count = cases.count(); members.size() < count; ++case_id) {
    if (cases[case_id]) members.push_back(case_id);
  }
  return members;
}

// What the sign of a function depends on. An even power matters only by being zero or not.
struct SignedProduct {
  std::vector<FactorId> odd;
  std::vector<FactorId> even;

  friend auto operator<=>(const SignedProduct&, const SignedProduct&) = default;
};

struct Constraint {
  std::size_t product = 0;  // a SignedProduct, by its index in the Domain
  SignMask allowed = any_sign;

  [[nodiscard]] Constraint negated() const { return {product, any_sign & ~allowed}; }
  friend auto operator<=>(const Constraint&, const Constraint&) = default;
};

struct Condition {
  std::vector<Constraint> constraints;  // these define the set
  CaseSet cases;                        // no input of the set lies outside these
  bool whole_cases = true;              // the set is exactly the union of the cases
};

}  // namespace clipcount::analysis
