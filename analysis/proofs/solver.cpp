#include "proofs/solver.hpp"

#include <algorithm>
#include <fmt/format.h>

#include "proofs/z3_bridge.hpp"

namespace clipcount::analysis {

class Solver::Translator {
 public:
  explicit Translator(const Domain& domain) : domain_(domain) {
    for (std::size_t i = 0; i < variable_count; ++i) {
      variables_.push_back(context_.real_const(fmt::format("v{}", i).c_str()));
    }
  }

  struct Answer {
    z3::check_result result = z3::unknown;
    std::optional<Rationals> point{};
    std::vector<Constraint> core{};  // the constraints that Z3 used to show that there is no point
  };

  // A query that is hard with one order of the variables is often easy with another, so short attempts come first.
  Answer ask(const std::vector<Constraint>& constraints, unsigned steps) {
    constexpr unsigned short_attempts = 40;
    for (unsigned seed = 0; seed < short_attempts; ++seed) {
      Answer answer = attempt(constraints, 1 + (steps / 2 / short_attempts), seed);
      if (answer.result != z3::unknown) return answer;
    }
    return attempt(constraints, 1 + (steps / 2), 0);
  }

 private:
  Answer attempt(const std::vector<Constraint>& constraints, unsigned steps, unsigned seed) {
    z3::solver solver = tactic_with(seed).mk_solver();
    leave_interrupts_alone(solver);
    solver.set("unsat_core", true);
    solver.set("rlimit", steps);
    // Z3 does not count all of its work. This allows far more time than the counted steps take.
    solver.set("timeout", 200 + (steps / 200));
    for (const FactorId factor : domain_.positive_factors()) solver.add(polynomial(factor) > 0);
    z3::expr_vector labels(context_);
    std::map<unsigned, Constraint> labelled;
    for (const Constraint& constraint : constraints) {
      labels.push_back(context_.bool_const(fmt::format("c{}", labels.size()).c_str()));
      labelled[labels.back().id()] = constraint;
      solver.add(z3::implies(labels.back(), formula(constraint)));
    }
    Answer answer{solver.check(labels)};
    if (answer.result == z3::sat) answer.point = point_in(solver.get_model());
    if (answer.result != z3::unsat) return answer;
    for (const z3::expr& label : solver.unsat_core()) answer.core.push_back(labelled.at(label.id()));
    return answer;
  }

  [[nodiscard]] Rationals point_in(const z3::model& model) const {
    Rationals point;
    for (const z3::expr& variable : variables_) point.push_back(from_z3(model.eval(variable, true)));
    return point;
  }

  const z3::expr& polynomial(FactorId factor) {
    if (const auto known = polynomials_.find(factor); known != polynomials_.end()) return known->second;
    z3::expr_vector terms(context_);
    for (const auto& [coefficient, exponents] : domain_.algebra().terms_of(factor)) {
      z3::expr term = to_z3(context_, Rational(coefficient));
      for (std::size_t i = 0; i < variable_count; ++i) {
        for (unsigned long power = 0; power < exponents[i]; ++power) term = term * variables_[i];
      }
      terms.push_back(term);
    }
    return polynomials_.emplace(factor, z3::sum(terms)).first->second;
  }

  // In terms of each factor's own sign, so that Z3 never sees a product multiplied out.
  z3::expr formula(const Constraint& constraint) {
    const auto& [odd, even] = domain_.tested(constraint.product).product;
    if (odd.size() == 1 && even.empty()) return sign_is_one_of(constraint.allowed, polynomial(odd.front()));
    z3::expr is_zero = context_.bool_val(false);
    z3::expr is_negative = is_zero;
    for (const FactorId factor : even) is_zero = is_zero || polynomial(factor) == 0;
    for (const FactorId factor : odd) {
      is_zero = is_zero || polynomial(factor) == 0;
      is_negative = is_negative != (polynomial(factor) < 0);
    }
    return sign_is_one_of(constraint.allowed, is_zero, is_negative);
  }

  const z3::tactic& tactic_with(unsigned seed) {
    if (const auto known = tactics_.find(seed); known != tactics_.end()) return known->second;
    z3::params for_clauses(context_), for_search(context_);
    for_clauses.set("elim_and", true);
    for_clauses.set("blast_distinct", true);
    for_search.set("shuffle_vars", seed > 0);
    for_search.set("seed", seed);
    const auto named = [this](const char* name) { return z3::tactic(context_, name); };
    return tactics_
        .emplace(seed,
                 z3::with(named("simplify"), for_clauses) & named("tseitin-cnf") & z3::with(named("nlsat"), for_search))
        .first->second;
  }

  const Domain& domain_;
  z3::context context_;
  std::map<unsigned, z3::tactic> tactics_;
  std::vector<z3::expr> variables_;
  std::map<FactorId, z3::expr> polynomials_;
};

Solver::Solver(const Domain& domain, const Limits& limits) : domain_(domain), limits_(limits) {}
Solver::~Solver() = default;

Obstacle Solver::too_hard() const {
  return {fmt::format("the solver did not decide within {} steps", limits_.solver_steps), Setting::max_solver_steps};
}

std::optional<Obstacle> Solver::exhaustion() const {
  // After this many, more hard queries would only delay an `undecided` that is already certain.
  constexpr std::size_t most_unknowns = 5;
  const std::size_t usual = domain_.case_count() > 1 ? queries_in_the_plane : queries_in_a_volume;
  const std::size_t allowed = limits_.solver_queries > 0 ? limits_.solver_queries : usual;
  if (spent_.value().queries >= allowed) {
    return Obstacle{fmt::format("the budget of {} solver queries is used up", allowed), Setting::max_queries};
  }
  return spent_->unknowns >= most_unknowns ? std::optional(too_hard()) : std::nullopt;
}

const std::optional<Rationals>& Solver::solve(std::vector<Constraint> constraints) {
  std::ranges::sort(constraints);
  if (const auto known = answers_.find(constraints); known != answers_.end()) return known->second;
  if (const std::optional<Obstacle> obstacle = exhaustion()) throw GaveUp(*obstacle);
  ++spent_->queries;
  if (!translator_) translator_ = std::make_unique<Translator>(domain_);

  const Translator::Answer answer = translator_->ask(constraints, limits_.solver_steps);
  if (answer.result == z3::unknown) {
    ++spent_->unknowns;
    throw GaveUp(too_hard());
  }
  if (answer.result == z3::unsat && limits_.use_cases) learn(answer.core);
  return answers_[constraints] = answer.point;
}

// The same few constraints rule out many paths. They are asked about again, so that no proof rests on Z3's cores.
void Solver::learn(const std::vector<Constraint>& suspects) {
  if (translator_->ask(suspects, limits_.solver_steps).result == z3::unsat) contradictions_.push_back(suspects);
}

bool Solver::known_impossible(const std::vector<Constraint>& constraints) const {
  std::vector<SignMask> possible(domain_.product_count(), any_sign);
  for (const auto& [product, allowed] : constraints) possible[product] &= allowed;
  const auto is_implied = [&](const Constraint& part) { return (possible[part.product] & ~part.allowed) == 0; };
  return std::ranges::any_of(contradictions_,
                             [&](const auto& parts) { return std::ranges::all_of(parts, is_implied); });
}

}  // namespace clipcount::analysis
