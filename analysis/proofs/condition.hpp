// A set of inputs: those on which some functions have given signs.
#pragma once

#include <compare>
#include <vector>

#include "cases/case_set.hpp"
#include "problems/problem.hpp"
#include "symbolic/algebra.hpp"

namespace clipcount::analysis {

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
