#include "proofs/deciders/volume_orders.hpp"

#include <algorithm>

namespace clipcount::analysis {
namespace {

// The vectors. The boundaries' pairs are in the order of `clearances`, and the depth is z, or w if there is one.
constexpr std::size_t left_pair = 0, right_pair = 1, bottom_pair = 2, top_pair = 3, hither_pair = 4, yon_pair = 5,
                      depth_pair = 6;
constexpr std::size_t equal_pair = most_free_vectors + 1;  // (1, 1)

using ExactPair = std::array<Rational, 2>;

ExactPair scaled_by(const Rational& factor, const IntegerVector& vector) {
  return {factor * vector[0], factor * vector[1]};
}

// A positive multiple of `a` that some positive multiple of `b` brings to `sum`. There must be one.
ExactPair first_part_of(const IntegerVector& sum, const IntegerVector& a, const IntegerVector& b) {
  if (cross_of(a, b) != 0) return scaled_by({cross_of(sum, b), cross_of(a, b)}, a);
  if (a == IntegerVector{}) return {};
  const Rational whole(dot_of(sum, a), dot_of(a, a));
  if (dot_of(a, b) < 0) return scaled_by(abs(whole) + 1, a);
  return scaled_by(b == IntegerVector{} ? whole : whole / 2, a);
}

}  // namespace

VolumeOrders::VolumeOrders(const Domain& domain) : domain_(domain) {
  const Problem problem = domain.problem();
  problem_.sums = {{left_pair, right_pair, depth_pair}, {bottom_pair, top_pair, depth_pair}};
  if (problem == Problem::homogeneous) problem_.sums.push_back({hither_pair, yon_pair, depth_pair});
  if (problem == Problem::frustum) {
    // Hither can be anywhere, so its pair shares with the depth only which end is the further.
    problem_.sums.push_back({hither_pair, yon_pair, equal_pair});
    problem_.on_one_side_of_diagonal = {hither_pair, depth_pair};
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
  // The fixed vectors are tried first, since a rule on one free vector is the quickest to apply.
  for (std::size_t a = vector_count; a-- > 0;) {
    for (std::size_t b = 0; b < std::min(a, most_free_vectors); ++b) {
      Product product = domain.algebra().product_of((pairs[a][0] * pairs[b][1]) - (pairs[a][1] * pairs[b][0]));
      for (const FactorId factor : domain.positive_factors()) product.powers.erase(factor);
      if (product.powers.size() != 1 || product.powers.begin()->second != 1) continue;
      cross_products_.try_emplace(product.powers.begin()->first, CrossProduct{a, b, product.constant.sign()});
    }
  }
}

const SignRule& VolumeOrders::rule_for(std::size_t product) {
  while (rules_.size() <= product) {
    const SignedProduct& factors = domain_.tested(rules_.size()).product;
    SignRule& rule = rules_.emplace_back();
    for (const auto& [from, to] : {std::pair(&factors.odd, &rule.odd), std::pair(&factors.even, &rule.even)}) {
      for (const FactorId factor : *from) {
        const auto known = cross_products_.find(factor);
        known != cross_products_.end() ? to->push_back(known->second) : void(rule.has_unknown_factor = true);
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

std::optional<bool> VolumeOrders::is_possible(const std::vector<Constraint>& constraints) {
  const std::optional<Directions> found = directions_meeting(constraints);
  return found && !found->is_certain ? std::nullopt : std::optional(found.has_value());
}

std::optional<Rationals> VolumeOrders::point_meeting(const std::vector<Constraint>& constraints) {
  const std::optional<Directions> found = directions_meeting(constraints);
  if (!found || !found->is_certain) return std::nullopt;
  const auto& vectors = found->vectors;
  const IntegerVector& depth = vectors[depth_pair];
  const IntegerVector twice_depth{2 * depth[0], 2 * depth[1]};
  const ExactPair left = first_part_of(twice_depth, vectors[left_pair], vectors[right_pair]);
  const ExactPair bottom = first_part_of(twice_depth, vectors[bottom_pair], vectors[top_pair]);

  // The variables are those of volume_variables.
  Rationals point;
  for (const std::size_t end : {0U, 1U}) {
    point.insert(point.end(), {left[end], twice_depth[end] - left[end], bottom[end]});
    if (domain_.problem() == Problem::homogeneous)
      point.push_back(first_part_of(depth, vectors[hither_pair], vectors[yon_pair])[end]);
  }
  if (domain_.problem() == Problem::frustum) {
    const ExactPair hither = first_part_of(vectors[equal_pair], vectors[hither_pair], vectors[yon_pair]);
    const Rational thickness = depth[0] == depth[1] ? 1 : (depth[1] - depth[0]) / (hither[1] - hither[0]);
    point.insert(point.end(), {depth[0] - (thickness * hither[0]), thickness});
  }
  point.resize(variable_count);
  return point;
}

}  // namespace clipcount::analysis
