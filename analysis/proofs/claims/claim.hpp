// A comparison of linear expressions over algorithms' counts.
#pragma once

#include <clipcount/counted/cost_model.hpp>
#include <functional>
#include <optional>
#include <string>

#include "base/cost_models.hpp"
#include "catalogue/algorithm.hpp"
#include "proofs/claims/assumptions.hpp"

namespace clipcount::analysis {

using AlgorithmByName = std::function<const Algorithm&(const std::string&)>;

// What gives the names in a claim their meaning: `div` is a column of the convention, and `cost` needs one of the
// others.
struct CountingRules {
  const Convention* convention = nullptr;
  std::optional<NamedCostModel> cost_model{};
  std::optional<Assumptions> assumptions{};
};

// A value is a form as in Assumptions: one number, and under assumptions a coefficient for each unknown weight.
struct Claim {
  struct Side {
    Rational constant;
    std::vector<std::vector<CostModel<Rational>>> weights;  // for each algorithm, for each entry of the value
  };

  std::string text;
  CountingRules rules;
  Problem problem = Problem::segment;
  Algorithms algorithms;  // `moved` is one of them
  Side left;
  Side right;
  SignMask allowed = 0;  // for left - right

  [[nodiscard]] Algorithms named_algorithms() const;

  // The value of a side for one tally of each algorithm, each the sum of `runs` runs.
  [[nodiscard]] Rationals value(const Side& side, const std::vector<Tally>& totals, std::size_t runs) const;
};

// Throws BadInput.
Claim parse_claim(const std::string& text, const CountingRules& rules, const AlgorithmByName& find);

// measure(algorithm) <= measure(rival), where the measure is a count such as "div" or "cost".
Claim never_needs_more(const Algorithm& algorithm, const Algorithm& rival, const std::string& measure,
                       const CountingRules& rules);

}  // namespace clipcount::analysis
