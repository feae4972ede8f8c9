// What a clipper's author promises, where that is less than the exact clip of every input.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "problems/problem.hpp"
#include "proofs/linear_parser.hpp"

namespace clipcount::analysis {

// Linear conditions on an input's numbers, such as "xmin >= 0, x1 <= x2".
class Preconditions {
 public:
  // Throws BadInput, opening with `what`.
  Preconditions(std::string text, std::string what);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const std::string& what() const { return what_; }
  [[nodiscard]] bool mention_an_end() const;
  [[nodiscard]] bool mention_a_bound() const { return !std::ranges::all_of(names_, is_an_end); }

  // Each condition as a value, and the signs that it may have. Throws BadInput for a name that the problem lacks.
  template <class Num>
  [[nodiscard]] std::vector<std::pair<Num, SignMask>> conditions_on(const ClipProblem& problem,
                                                                    const Input<Num>& input) const {
    std::vector<std::pair<Num, SignMask>> conditions;
    for (const auto& [left, right, allowed] : comparisons_) {
      const auto value_in = [&](const LinearForm& form) {
        Num value(form.constant);
        for (const auto& [name, coefficient] : form.coefficients) {
          const std::size_t place = place_of(names_[name], problem);
          value = value + (Num(coefficient) *
                           (place < input.ends.size() ? input.ends[place] : input.bounds[place - input.ends.size()]));
        }
        return value;
      };
      const Num minuend = value_in(left);
      conditions.emplace_back(minuend - value_in(right), allowed);
    }
    return conditions;
  }

  [[nodiscard]] bool hold_for(const ClipProblem& problem, const Input<Rational>& input) const;

  // Throws BadInput unless the input meets them.
  void require_of(const ClipProblem& problem, const Input<Rational>& input) const;

 private:
  static bool is_an_end(const std::string& name);
  [[nodiscard]] std::size_t place_of(const std::string& name, const ClipProblem& problem) const;

  std::string text_;
  std::string what_;
  Strings names_;
  std::vector<LinearComparison> comparisons_;
};

struct Contract {
  std::optional<Preconditions> given{};
  bool generic = false;              // only inputs on which none of the sixteen signs is zero
  bool allow_missed_points = false;  // a visible part that is a single point may be dropped
};

}  // namespace clipcount::analysis
