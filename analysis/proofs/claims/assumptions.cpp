#include "proofs/claims/assumptions.hpp"

#include <algorithm>
#include <numeric>
#include <random>

#include "base/bad_input.hpp"
#include "base/gave_up.hpp"
#include "proofs/deciders/z3_bridge.hpp"

namespace clipcount::analysis {

Rational value_under(const Rationals& form, const Rationals& weights) {
  return std::inner_product(weights.begin(), weights.end(), form.begin() + 1, form.front());
}

Assumptions::Assumptions(std::string_view text, std::string_view what, const Convention& convention)
    : text_(text), weight_count_(convention.columns.size()) {
  Strings names;
  for (const Convention::Column& column : convention.columns) names.emplace_back(column.name);
  const auto index_of = [&](const Atom& atom) {
    const auto found = std::ranges::find(names, atom.name);
    if (found != names.end() && !atom.argument) return static_cast<std::size_t>(found - names.begin());
    throw BadInput("the weights of convention {} are {}", convention.name, joined(names, ", "));
  };
  for (const auto& [left, right, allowed] : parse_comparisons(text, what, true, index_of)) {
    Rationals& form = conditions_.emplace_back(Rationals(1 + weight_count_), allowed).first;
    form[0] = left.constant - right.constant;
    for (const auto& [weight, coefficient] : left.coefficients) form[1 + weight] += coefficient;
    for (const auto& [weight, coefficient] : right.coefficients) form[1 + weight] -= coefficient;
  }
  Rationals total(1 + weight_count_);
  for (std::size_t weight = 1; weight <= weight_count_; ++weight) {
    conditions_.emplace_back(Rationals(1 + weight_count_), zero | positive).first[weight] = 1;
    total[weight] = 1;
  }
  conditions_.emplace_back(total, positive);
  if (!WeightSolver(*this).weights_giving(total, any_sign)) {
    throw BadInput("{}: no cost model satisfies it, so it would prove anything", what);
  }
}

WeightSolver::WeightSolver(const Assumptions& family) : family_(family), context_(std::make_unique<z3::context>()) {}
WeightSolver::~WeightSolver() = default;

std::optional<Rationals> WeightSolver::weights_giving(const Rationals& form, SignMask signs) {
  std::vector<z3::expr> unknowns;
  for (std::size_t i = 0; i < family_.weight_count_; ++i) {
    unknowns.push_back(context_->real_const(fmt::format("w{}", i).c_str()));
  }
  z3::expr_vector assertions(*context_);
  const auto require = [&](const Rationals& terms, SignMask allowed) {
    z3::expr value = to_z3(*context_, terms[0]);
    for (std::size_t i = 0; i < unknowns.size(); ++i) value = value + (to_z3(*context_, terms[1 + i]) * unknowns[i]);
    assertions.push_back(sign_is_one_of(allowed, value));
  };
  for (const auto& [terms, allowed] : family_.conditions_) require(terms, allowed);
  require(form, signs);

  // "None" is asked again, in other orders and with other seeds.
  constexpr unsigned runs = 3;
  std::vector<int> order(assertions.size());
  std::iota(order.begin(), order.end(), 0);
  for (unsigned run = 0; run < runs; ++run) {
    z3::solver solver(*context_, z3::solver::simple());
    leave_interrupts_alone(solver);
    solver.set("random_seed", run);
    for (const int place : order) solver.add(assertions[place]);
    const z3::check_result answer = solver.check();
    if (answer == z3::unknown) throw GaveUp("the solver did not decide a question about the weights");
    if (answer == z3::sat) {
      Rationals weights;
      for (const z3::expr& unknown : unknowns) weights.push_back(from_z3(solver.get_model().eval(unknown, true)));
      return weights;
    }
    std::ranges::shuffle(order, std::mt19937(run));
  }
  evidence_.queries.insert(smt_lib_query(
      "QF_LRA", "The variables are the weights of the convention's columns, in order.", unknowns, assertions));
  return std::nullopt;
}

bool Assumptions::admit(const Rationals& weights) const {
  return std::ranges::all_of(conditions_, [&](const auto& condition) {
    return (mask_of(value_under(condition.first, weights).sign()) & condition.second) != 0;
  });
}

}  // namespace clipcount::analysis
