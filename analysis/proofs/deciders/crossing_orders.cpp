#include "proofs/deciders/crossing_orders.hpp"

#include <algorithm>

namespace clipcount::analysis {

CrossingOrders::CrossingOrders(const Domain& domain)
    : domain_(domain), region_(upright_region_of(domain.problem())), problem_(region_.ties_between_directions()) {
  match_factors();
}

// Each factor that a branch may test is matched to the cross product that it is, apart from a positive multiple.
void CrossingOrders::match_factors() {
  const ClipProblem& problem = domain_.problem();
  const Input<Symbolic> input = with_two_points(problem, domain_.input());
  std::array<std::array<Symbolic, 2>, vector_count> pairs;
  for (const std::size_t end : {0U, 1U}) {
    const Symbolic* const point = &input.ends[end * input.dimension()];
    const std::vector<Symbolic> inside_by = region_.clearances(point, input.bounds);
    for (std::size_t i = 0; i < inside_by.size(); ++i) pairs[i][end] = inside_by[i];
    pairs[depth_pair][end] = region_.depth_of(point);
    for (std::size_t i = 0; i < fixed_vectors.size(); ++i)
      pairs[most_free_vectors + i][end] = Symbolic(fixed_vectors[i][end]);
    for (std::size_t i = 0, ranges = region_.range_count(); i < ranges; ++i)
      pairs[first_width + i][end] = input.bounds[ranges + i] - input.bounds[i];
  }
  const auto match = [&](std::size_t a, std::size_t b) {
    Product product = domain_.algebra().product_of((pairs[a][0] * pairs[b][1]) - (pairs[a][1] * pairs[b][0]));
    for (const FactorId factor : domain_.positive_factors()) product.powers.erase(factor);
    if (product.powers.size() == 1 && product.powers.begin()->second == 1)
      cross_products_.try_emplace(product.powers.begin()->first, CrossProduct{a, b, product.constant.sign()});
  };
  // The fixed vectors are tried first, since a rule on one free vector is the quickest to apply.
  for (std::size_t a = first_width; a-- > 0;) {
    for (std::size_t b = 0; b < std::min(a, most_free_vectors); ++b) match(a, b);
  }
  for (std::size_t width = first_width; width < vector_count; ++width) match(most_free_vectors, width);
}

// Says a tested product in terms of cross products. Its other factors may have any sign.
const SignRule& CrossingOrders::rule_for(std::size_t product) {
  while (rules_.size() <= product) {
    const SignedProduct& factors = domain_.tested(rules_.size()).product;
    SignRule& rule = rules_.emplace_back();
    for (const auto& [from, to] : {std::pair(&factors.odd, &rule.odd), std::pair(&factors.even, &rule.even)}) {
      for (const FactorId factor : *from) {
        const auto known = cross_products_.find(factor);
        if (known != cross_products_.end()) to->push_back(known->second);
        rule.has_unknown_factor = rule.has_unknown_factor || known == cross_products_.end();
      }
    }
  }
  return rules_[product];
}

std::optional<Directions> CrossingOrders::directions_meeting(const std::vector<Constraint>& constraints) {
  problem_.requirements.clear();
  for (const Constraint& constraint : constraints) {
    if (constraint != domain_.two_points())
      problem_.requirements.push_back({&rule_for(constraint.product), constraint.allowed});
  }
  const std::optional<Directions> found = directions_for(problem_);
  const auto has_a_step = [&](const SignRule& step) {
    return cross_of(found->vectors[equal_pair], found->vectors[step.odd[0].second]) != 0;
  };
  if (!found || !domain_.two_points() || std::ranges::any_of(problem_.steps, has_a_step)) return found;

  // The two points must differ on some axis.
  for (const SignRule& step : problem_.steps) {
    problem_.requirements.push_back({&step, negative | positive});
    if (const std::optional<Directions> other = directions_for(problem_)) return other;
    problem_.requirements.pop_back();
  }
  return std::nullopt;
}

std::optional<bool> CrossingOrders::is_possible(const Condition& condition) {
  const std::optional<Directions> found = directions_meeting(condition.constraints);
  return found && !found->is_certain ? std::nullopt : std::optional(found.has_value());
}

std::optional<Rationals> CrossingOrders::point_meeting(const Condition& condition) {
  const std::optional<Directions> found = directions_meeting(condition.constraints);
  return found && found->is_certain ? std::optional(region_.point_with(*found)) : std::nullopt;
}

}  // namespace clipcount::analysis
