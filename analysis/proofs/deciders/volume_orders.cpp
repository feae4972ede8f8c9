#include "proofs/deciders/volume_orders.hpp"

#include <algorithm>

#include "problems/exact_clip.hpp"

namespace clipcount::analysis {
namespace {

// The vectors are numbered as the problem's boundaries are, so an axis's low and high pair are 2 * axis and the next.
constexpr std::size_t depth_pair = most_free_vectors - 1;
constexpr std::size_t equal_pair = most_free_vectors + 1;  // (1, 1)

using ExactPair = std::array<Rational, 2>;

ExactPair scaled_by(const Rational& factor, const IntegerVector& vector) {
  return {factor * vector[0], factor * vector[1]};
}

// A positive multiple of `a` that some positive multiple of `b` brings to `sum`. There must be one. If the two are not
// parallel it is unique, by Cramer's rule. If they are opposite, `a` overshoots and `b` comes back. If they point the
// same way, each gives half.
ExactPair first_part_of(const IntegerVector& sum, const IntegerVector& a, const IntegerVector& b) {
  if (cross_of(a, b) != 0) return scaled_by({cross_of(sum, b), cross_of(a, b)}, a);
  if (a == IntegerVector{}) return {};
  const Rational whole(dot_of(sum, a), dot_of(a, a));
  if (dot_of(a, b) < 0) return scaled_by(abs(whole) + 1, a);
  return scaled_by(b == IntegerVector{} ? whole : whole / 2, a);
}

}  // namespace

VolumeOrders::VolumeOrders(const Domain& domain) : domain_(domain) {
  const ClipProblem& problem = domain.problem();
  // The clearances from two opposite planes through the eye add up to a multiple of the depth. Those from hither and
  // yon add up to the same at both ends. Hither can be anywhere, so it shares with the depth only which end is further.
  for (std::size_t low = 0; low < problem.boundaries.size(); low += 2) {
    const bool is_hither = low / 2 == problem.dimension() - 1;
    problem_.sums.push_back({low, low + 1, is_hither ? equal_pair : depth_pair});
    if (is_hither) problem_.on_one_side_of_diagonal = {low, depth_pair};
  }

  const Input<Symbolic>& input = domain.input();
  std::array<std::array<Symbolic, 2>, vector_count> pairs;
  for (const std::size_t end : {0U, 1U}) {
    const Symbolic* const point = &input.ends[end * input.dimension()];
    const std::vector<Symbolic> inside_by = clearances(problem, point, input.bounds);
    for (std::size_t i = 0; i < inside_by.size(); ++i) pairs[i][end] = inside_by[i];
    pairs[depth_pair][end] = point[input.dimension() - 1];
    for (std::size_t i = 0; i < fixed_vectors.size(); ++i)
      pairs[most_free_vectors + i][end] = Symbolic(fixed_vectors[i][end]);
  }
  // Each factor that a branch may test is matched to the cross product that it is, apart from a positive multiple. The
  // fixed vectors are tried first, since a rule on one free vector is the quickest to apply.
  for (std::size_t a = vector_count; a-- > 0;) {
    for (std::size_t b = 0; b < std::min(a, most_free_vectors); ++b) {
      Product product = domain.algebra().product_of((pairs[a][0] * pairs[b][1]) - (pairs[a][1] * pairs[b][0]));
      for (const FactorId factor : domain.positive_factors()) product.powers.erase(factor);
      if (product.powers.size() != 1 || product.powers.begin()->second != 1) continue;
      cross_products_.try_emplace(product.powers.begin()->first, CrossProduct{a, b, product.constant.sign()});
    }
  }
}

// Says a tested product in terms of cross products. Its other factors may have any sign.
const SignRule& VolumeOrders::rule_for(std::size_t product) {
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

std::optional<Directions> VolumeOrders::directions_meeting(const std::vector<Constraint>& constraints) {
  problem_.requirements.clear();
  for (const auto& [product, allowed] : constraints) problem_.requirements.push_back({&rule_for(product), allowed});
  return directions_for(problem_);
}

std::optional<bool> VolumeOrders::is_possible(const Condition& condition) {
  const std::optional<Directions> found = directions_meeting(condition.constraints);
  return found && !found->is_certain ? std::nullopt : std::optional(found.has_value());
}

std::optional<Rationals> VolumeOrders::point_meeting(const Condition& condition) {
  const std::optional<Directions> found = directions_meeting(condition.constraints);
  if (!found || !found->is_certain) return std::nullopt;
  const auto& vectors = found->vectors;
  const IntegerVector& depth = vectors[depth_pair];
  const ClipProblem& problem = domain_.problem();
  const std::size_t depth_axis = problem.dimension() - 1;

  // Only directions were found. Each low pair gets the length at which it and its opposite add up as they must. The
  // variables are those of variables_for_volume.
  Rationals point;
  for (const std::size_t end : {0U, 1U}) {
    for (std::size_t axis = 0; axis < depth_axis; ++axis) {
      const int width = problem.boundary_on(axis, false)->limit.sign - problem.boundary_on(axis, true)->limit.sign;
      const IntegerVector sum{width * depth[0], width * depth[1]};
      point.push_back(first_part_of(sum, vectors[2 * axis], vectors[(2 * axis) + 1])[end]);
      if (axis == 0) point.push_back(sum[end] - point.back());
    }
  }
  if (problem.bound_count() > 0) {
    const ExactPair hither = first_part_of(vectors[equal_pair], vectors[2 * depth_axis], vectors[(2 * depth_axis) + 1]);
    const Rational thickness = depth[0] == depth[1] ? 1 : (depth[1] - depth[0]) / (hither[1] - hither[0]);
    point.insert(point.end(), {depth[0] - (thickness * hither[0]), thickness});
  }
  return point;
}

}  // namespace clipcount::analysis
