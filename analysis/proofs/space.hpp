// All the inputs of one problem: symbolically, cut into cells, and sampled.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <unordered_map>

#include "exact/problem.hpp"
#include "proofs/condition.hpp"
#include "proofs/layout.hpp"

namespace clipcount::analysis {

class Space {
 public:
  struct Question {
    SignedProduct product;
    std::array<Cells, 3> cells_with_sign;  // negative, zero, positive; a cell is in none if it does not settle the sign
  };

  static Space& of(Problem problem);

  [[nodiscard]] const Input<Symbolic>& input() const { return layout_.input; }
  [[nodiscard]] Input<Rational> input_at(const Rationals& point) const;
  [[nodiscard]] const std::vector<FactorId>& positive_factors() const { return positive_factors_; }
  [[nodiscard]] std::size_t cell_count() const { return cell_count_; }

  // Every valid input.
  [[nodiscard]] const Condition& everything() const { return everything_; }
  [[nodiscard]] Condition within_cell(Condition condition, std::size_t cell) const;

  Constraint constraint(Symbolic value, SignMask allowed);
  [[nodiscard]] const Question& question(std::size_t index) const { return questions_[index]; }

  [[nodiscard]] std::size_t question_count() const { return questions_.size(); }

  // Drops the cells in which the constraint cannot hold.
  [[nodiscard]] Condition narrowed(Condition condition, const Constraint& constraint) const;
  [[nodiscard]] Cells cells_where(const Constraint& constraint) const;

  [[nodiscard]] std::size_t simple_samples_per_cell() const { return layout_.simple_samples_per_cell; }
  [[nodiscard]] std::size_t samples_per_cell() const { return layout_.samples_per_cell + found_samples_.size(); }
  [[nodiscard]] Rationals sample(std::size_t cell, std::size_t index) const;

  // A point that the solver found is likely to serve the next branches too. Only a space of one cell keeps it.
  void add_sample(const Rationals& point);
  std::optional<Rationals> sample_meeting(const Condition& condition, const std::vector<std::size_t>& cells,
                                          std::size_t per_cell);
  [[nodiscard]] bool point_satisfies(const Rationals& point, const Condition& condition) const;

 private:
  explicit Space(Problem problem);
  void cut_into_cases(Problem problem);
  [[nodiscard]] Question asked(const SignedProduct& product) const;
  template <class SignOf>
  bool satisfied(const Condition& condition, SignOf sign_of_factor) const;
  int sign_at_sample(FactorId factor, std::size_t cell, std::size_t index);

  Layout layout_;
  std::vector<Rationals> found_samples_;
  std::vector<FactorId> positive_factors_;
  std::size_t cell_count_ = 1;
  Condition everything_;
  std::map<FactorId, std::vector<std::int8_t>> signs_by_cell_;  // for the factors that the cells settle
  std::map<FactorId, std::size_t> factor_questions_;

  std::deque<Question> questions_;
  std::map<SignedProduct, std::size_t> question_ids_;
  std::unordered_map<std::uint32_t, std::size_t> question_of_value_;
  std::vector<std::vector<std::int8_t>> signs_by_sample_;  // by factor
};

}  // namespace clipcount::analysis
