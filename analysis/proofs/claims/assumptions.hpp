// A family of cost models: weights on a convention's columns, non-negative and not all zero, that meet some conditions.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <optional>
#include <string_view>

#include "proofs/claims/linear_parser.hpp"

namespace clipcount::analysis {

class Assumptions {
 public:
  // Throws BadInput if the text is malformed, or if no cost model meets it: every claim would then be true.
  // `what` opens the message.
  Assumptions(std::string_view text, std::string_view what, const Convention& convention);

  // Weights for which form[0] + the sum of form[1 + i] * weight[i] has one of these signs, if there are any.
  // Throws GaveUp if the solver does not decide.
  [[nodiscard]] std::optional<Rationals> weights_giving(const Rationals& form, SignMask signs) const;

  // Checked without the solver.
  [[nodiscard]] bool admit(const Rationals& weights) const;

 private:
  std::size_t weight_count_;
  std::vector<std::pair<Rationals, SignMask>> conditions_;  // forms, laid out as above
};

// form[0] + the sum of form[1 + i] * weights[i].
Rational value_under(const Rationals& form, const Rationals& weights);

}  // namespace clipcount::analysis
