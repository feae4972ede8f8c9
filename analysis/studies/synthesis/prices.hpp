// What the arithmetic of a test or an answer costs, given the values that are known.
#pragma once

#include <optional>
#include <unordered_map>

#include "base/cost_models.hpp"
#include "studies/synthesis/sign_cases.hpp"

namespace clipcount::analysis {

// Whole numbers, so that sums are exact and ties are ties.
using Price = std::int64_t;

class Prices {
 public:
  // A model whose weights need more than six digits is rounded down, which keeps a lower bound true.
  Prices(const WorkloadCostModel& model, Family family);

  [[nodiscard]] Family family() const { return family_; }

  [[nodiscard]] const Rational& unit() const { return unit_; }  // the model's cost for a price of 1
  [[nodiscard]] Price of(Kind kind) const { return by_kind_[kind]; }
  [[nodiscard]] Price of_branch_miss() const { return branch_miss_; }
  [[nodiscard]] Price of(const Route& route) const;

  // The values that cost nothing, by some route that is open wherever they can be used.
  [[nodiscard]] Known free_values() const { return free_; }

  struct Method {
    Known adds = 0;
    Price price = 0;
  };

  // To get what some test of the corner compares. None is left out unless another gives as much for no more.
  const std::vector<Method>& methods_of_testing(Corner corner, Known known, Divisors divisors);

  // The least for testing each of these corners and giving the answer. Nothing if that needs another divisor.
  std::optional<Price> least_for(unsigned corners, Answer answer, Known known, Divisors divisors);

 private:
  Family family_;
  Rational unit_;
  Price branch_miss_;
  PerKind<Price> by_kind_;
  Known free_ = 0;
  std::unordered_map<std::uint64_t, std::vector<Method>> methods_;
  std::unordered_map<std::uint64_t, std::optional<Price>> least_;
};

// Every way to compute what the test compares, and what the answer returns.
std::vector<Route> routes_for(const CornerTest& test, Known known, Divisors divisors, Family family);
std::vector<Route> routes_for(Answer answer, Known known, Divisors divisors, Family family);

// The values that can matter to these corners, and to this answer.
Known values_for_corners(unsigned corners);
Known values_for_answer(Answer answer);

}  // namespace clipcount::analysis
