// A family of cost models: weights on a convention's columns, non-negative and not all zero, that meet some conditions.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <memory>
#include <optional>
#include <string_view>

#include "proofs/evidence.hpp"
#include "proofs/linear_parser.hpp"

namespace z3 {
class context;
}

namespace clipcount::analysis {

class Assumptions {
 public:
  // Throws BadInput if the text is malformed, or if no cost model meets it: every claim would then be true.
  // `what` opens the message.
  Assumptions(std::string_view text, std::string_view what, const Convention& convention);

  [[nodiscard]] const std::string& text() const { return text_; }

  // Checked without the solver.
  [[nodiscard]] bool admit(const Rationals& weights) const;

  // Forms, and the signs that they may have.
  [[nodiscard]] const std::vector<std::pair<Rationals, SignMask>>& conditions() const { return conditions_; }

 private:
  friend class WeightSolver;

  std::string text_;
  std::size_t weight_count_;
  std::vector<std::pair<Rationals, SignMask>> conditions_;
};

// Searches a family for cost models. It owns a Z3 context, and is for one thread at a time.
class WeightSolver {
 public:
  explicit WeightSolver(const Assumptions& family);
  ~WeightSolver();

  // Weights under which the form has one of these signs, if there are any. Throws GaveUp if Z3 does not decide.
  std::optional<Rationals> weights_giving(const Rationals& form, SignMask signs);

  [[nodiscard]] const Evidence& evidence() const { return evidence_; }

 private:
  const Assumptions& family_;
  Evidence evidence_;
  std::unique_ptr<z3::context> context_;
};

// A form is linear in the weights: its value is form[0] + the sum of form[1 + i] * weights[i].
Rational value_under(const Rationals& form, const Rationals& weights);

}  // namespace clipcount::analysis
