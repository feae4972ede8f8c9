// The signs that a line can have against a box or a viewing volume.
//
// Each boundary has a pair of clearances, one for each end: a vector in the plane. Nearly every branch is on the sign
// of a clearance, of their difference, or of the determinant of two pairs. Each of those is a cross product. What ties
// the pairs together is that opposite ones add up to the box's width or to the same depth, which is a matter
// of directions too.
#include <unordered_map>

#include "problems/polygon/triangle_signs.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {
namespace {

class CrossingOrders final : public SignSearch {
 public:
  CrossingOrders(const UprightRegion& region, const ClipProblem& problem)
      : region_(region), problem_(problem), ties_(region.ties_between_directions()) {
    // The fixed vectors come first, since a rule on one free vector is the quickest to apply.
    for (std::size_t a = first_width; a-- > 0;) {
      for (std::size_t b = 0; b < std::min(a, most_free_vectors); ++b) cross_products_.push_back({a, b});
    }
    for (std::size_t width = first_width; width < vector_count; ++width)
      cross_products_.push_back({most_free_vectors, width});
  }

  [[nodiscard]] std::vector<Symbolic> quantities(const Input<Symbolic>& given) const override {
    const Input<Symbolic> input = with_two_points(problem_, given);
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
    std::vector<Symbolic> values;
    for (const auto& [a, b] : cross_products_)
      values.push_back((pairs[a][0] * pairs[b][1]) - (pairs[a][1] * pairs[b][0]));
    return values;
  }

  Found find(std::span<const Requirement> requirements) override {
    ties_.requirements.clear();
    for (const auto& [product, allowed] : requirements)
      ties_.requirements.push_back({&rule_for(*product), product->sign < 0 ? mirrored(allowed) : allowed});
    found_ = directions_of_valid_input();
    return !found_ ? Found::none : found_->is_certain ? Found::an_input : Found::perhaps;
  }

  [[nodiscard]] std::optional<Rationals> point() const override { return region_.point_with(found_.value()); }

 private:
  const SignRule& rule_for(const QuantityProduct& product) {
    const auto [entry, is_new] = rules_.try_emplace(&product, SignRule{{}, {}, product.has_unknown_factor});
    if (!is_new) return entry->second;
    for (const std::size_t quantity : product.odd) entry->second.odd.push_back(cross_products_[quantity]);
    for (const std::size_t quantity : product.even) entry->second.even.push_back(cross_products_[quantity]);
    return entry->second;
  }

  // The two points of a line or a ray must differ on some axis.
  std::optional<Directions> directions_of_valid_input() {
    const std::optional<Directions> found = directions_for(ties_);
    const auto has_a_step = [&](const SignRule& step) {
      return cross_of(found->vectors[equal_pair], found->vectors[step.odd[0].second]) != 0;
    };
    if (!found || !problem_.subject.is_endless() || std::ranges::any_of(ties_.steps, has_a_step)) return found;
    for (const SignRule& step : ties_.steps) {
      ties_.requirements.push_back({&step, negative | positive});
      if (const std::optional<Directions> other = directions_for(ties_)) return other;
      ties_.requirements.pop_back();
    }
    return std::nullopt;
  }

  const UprightRegion& region_;
  const ClipProblem& problem_;
  DirectionProblem ties_;
  std::vector<CrossProduct> cross_products_;  // by quantity
  std::unordered_map<const QuantityProduct*, SignRule> rules_;
  std::optional<Directions> found_;
};

}  // namespace

std::unique_ptr<SignSearch> UprightRegion::sign_search(const ClipProblem& problem) const {
  if (problem.takes_polygon) return triangle_sign_search(*this);
  return std::make_unique<CrossingOrders>(*this, problem);
}

}  // namespace clipcount::analysis
