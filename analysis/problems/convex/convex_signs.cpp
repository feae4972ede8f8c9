// The signs that a segment can have against a convex window. In each layout, every quantity here has a fixed sign or
// that of the difference of two ordered numbers. So the search tries each layout, and looks for an order.
#include <boost/container/small_vector.hpp>
#include <boost/dynamic_bitset.hpp>
#include <unordered_map>

#include "problems/convex/layouts.hpp"

namespace clipcount::analysis {
namespace {

struct ConvexQuantity {
  enum class Is : std::uint8_t {
    clearance,          // of the end j from the edge i
    gain,               // of that clearance, from P1 to P2
    crossing_order,     // the determinant of the clearances from the edges i and j
    height,             // of the vertex i
    height_difference,  // of the vertices i and j
    step,               // along the axis i
    squared_length,     // of the segment
    turn,               // at the vertices i, j and k
  };

  Is is;
  std::size_t i = 0, j = 0, k = 0;
};

// The sign is `sign`, times that of a - b unless those are the same number.
struct ReadingInLayout {
  int sign = 0;
  std::size_t a = 0, b = 0;
};

// A clearance is gain * (x - crossing) along the axis, and a falling edge has a positive gain.
ReadingInLayout reading_of(const ConvexQuantity& quantity, const Layout& layout) {
  using enum ConvexQuantity::Is;
  const auto [is, i, j, k] = quantity;
  const auto level_clearance = [&](std::size_t edge) { return -layout.way_of_level_edge(edge) * layout.side[edge]; };
  if (is == turn) return {1};
  if (is == clearance && layout.rise[i] == 0) return {level_clearance(i)};
  if (is == clearance) return {-layout.rise[i], j == 0 || layout.is_a_point ? p1_on_axis : p2_on_axis, i};
  if (layout.is_a_point) return {0};
  switch (is) {
    case gain: return {-layout.rise[i]};
    case crossing_order:
      if (layout.rise[i] == 0) return {-level_clearance(i) * layout.rise[j]};
      if (layout.rise[j] == 0) return {level_clearance(j) * layout.rise[i]};
      return {layout.rise[i] * layout.rise[j], j, i};
    case height: return {layout.side[i]};
    case height_difference:
      if (layout.side[i] == layout.side[j] && layout.side[i] != 0) return {1, first_height + i, first_height + j};
      return {std::clamp(layout.side[i] - layout.side[j], -1, 1)};
    case step: return {1, step_in_x + i, no_step};
    default: return {1};
  }
}

Symbolic value_of(const ConvexQuantity& quantity, const Input<Symbolic>& input) {
  using enum ConvexQuantity::Is;
  const auto [is, i, j, k] = quantity;
  const std::vector<Symbolic>& ends = input.ends;
  const auto vertex = [&](std::size_t index) { return &input.bounds[2 * index % input.bounds.size()]; };
  const auto inside_by = [&](std::size_t edge, std::size_t end) {
    return left_by(vertex(edge), vertex(edge + 1), &ends[2 * end]);
  };
  const auto height_of = [&](std::size_t index) { return left_by(ends.data(), &ends[2], vertex(index)); };
  const auto step_along = [&](std::size_t axis) { return ends[2 + axis] - ends[axis]; };
  switch (is) {
    case clearance: return inside_by(i, j);
    case gain: return inside_by(i, 1) - inside_by(i, 0);
    case crossing_order: return (inside_by(i, 0) * inside_by(j, 1)) - (inside_by(j, 0) * inside_by(i, 1));
    case height: return height_of(i);
    case height_difference: return height_of(i) - height_of(j);
    case step: return step_along(i);
    case squared_length: return (step_along(0) * step_along(0)) + (step_along(1) * step_along(1));
    default: return left_by(vertex(i), vertex(j), vertex(k));
  }
}

class ConvexSigns final : public SignSearch {
 public:
  // For neighbouring edges the determinant is a height times a turn, and for neighbouring vertices the difference of
  // heights is a gain.
  explicit ConvexSigns(std::size_t sides) : layouts_(layouts_with(sides)) {
    using enum ConvexQuantity::Is;
    quantities_ = {{step, 0}, {step, 1}, {squared_length}};
    for (std::size_t i = 0; i < sides; ++i) {
      quantities_.insert(quantities_.end(), {{clearance, i, 0}, {clearance, i, 1}, {gain, i}, {height, i}});
      for (std::size_t j = i + 1; j < sides; ++j) {
        if (j > i + 1 && j - i + 1 < sides)
          quantities_.insert(quantities_.end(), {{crossing_order, i, j}, {height_difference, i, j}});
        for (std::size_t k = j + 1; k < sides; ++k) quantities_.push_back({turn, i, j, k});
      }
    }
  }

  [[nodiscard]] std::vector<Symbolic> quantities(const Input<Symbolic>& input) const override {
    std::vector<Symbolic> values;
    for (const ConvexQuantity& quantity : quantities_) values.push_back(value_of(quantity, input));
    return values;
  }

  // An unknown factor may have any sign. So it surely does no harm where the rest of its product is 0, and it may
  // suit wherever the rest is not.
  Found find(std::span<const Requirement> requirements) override {
    std::vector<Requirement> strict(requirements.begin(), requirements.end()), lenient = strict;
    bool has_unknown_factor = false;
    for (std::size_t i = 0; i < strict.size(); ++i) {
      if (!strict[i].product->has_unknown_factor || strict[i].allowed == any_sign) continue;
      has_unknown_factor = true;
      strict[i].allowed &= zero;
      lenient[i].allowed = strict[i].allowed | negative | positive;
    }
    if (find_layout(strict)) return Found::an_input;
    return has_unknown_factor && find_layout(lenient) ? Found::perhaps : Found::none;
  }

  [[nodiscard]] std::optional<Rationals> point() const override {
    return input_with(layouts_[found_layout_], found_order_);
  }

 private:
  using LayoutSet = boost::dynamic_bitset<>;

  // A requirement within one layout: what it allows for the product of the factors whose signs are still open.
  struct OpenProduct {
    struct Factor {
      std::size_t a, b;
      bool is_odd;
    };

    boost::container::small_vector<Factor, 4> factors;
    SignMask allowed;
  };

  // The last layout that served is tried first, since one question is usually much like the one before.
  bool find_layout(const std::vector<Requirement>& requirements) {
    candidates_.resize(layouts_.size());
    candidates_.set();
    for (const Requirement& requirement : requirements) candidates_ &= layouts_allowing(requirement);
    const auto serves = [&](std::size_t layout) {
      const std::optional<LayoutOrder> order = order_meeting(requirements, layouts_[layout], layouts_[layout].order);
      if (order) std::tie(found_layout_, found_order_) = std::pair(layout, *order);
      return order.has_value();
    };
    if (candidates_[found_layout_] && serves(found_layout_)) return true;
    for (std::size_t layout = candidates_.find_first(); layout != LayoutSet::npos;
         layout = candidates_.find_next(layout)) {
      if (serves(layout)) return true;
    }
    return false;
  }

  const LayoutSet& layouts_allowing(const Requirement& requirement) {
    LayoutSet& allowing = layouts_by_requirement_[requirement.product].at(requirement.allowed);
    while (allowing.size() < layouts_.size()) {
      const Layout& layout = layouts_[allowing.size()];
      allowing.push_back(order_meeting({&requirement, 1}, layout, layout.order).has_value());
    }
    return allowing;
  }

  // A sign that is still open counts as 1 here, since its factor is kept.
  static int settled_sign(SignMask signs) { return signs == zero ? 0 : signs == negative ? -1 : 1; }

  // The signs that a factor may have, if its power must have one of `allowed`.
  static SignMask signs_of_base(const OpenProduct::Factor& factor, SignMask allowed) {
    if (factor.is_odd) return allowed;
    return (allowed & zero) | ((allowed & positive) != 0 ? negative | positive : 0);
  }

  [[nodiscard]] OpenProduct open_part_of(const Requirement& requirement, const Layout& layout,
                                         const LayoutOrder& order) const {
    OpenProduct open;
    int sign = requirement.product->sign;
    for (const bool is_odd : {true, false}) {
      for (const std::size_t quantity : is_odd ? requirement.product->odd : requirement.product->even) {
        auto [own_sign, a, b] = reading_of(quantities_[quantity], layout);
        const SignMask signs = a == b ? positive : order.signs_of(a, b);
        if (!std::has_single_bit(signs)) open.factors.push_back({a, b, is_odd});
        own_sign *= settled_sign(signs);
        sign *= is_odd ? own_sign : own_sign * own_sign;
      }
    }
    if (sign == 0) return {{}, (requirement.allowed & zero) != 0 ? any_sign : 0};
    open.allowed = sign < 0 ? mirrored(requirement.allowed) : requirement.allowed;
    return open;
  }

  // A product with one open factor is a fact about two numbers. For any other, each sign of a factor is tried in turn.
  [[nodiscard]] std::optional<LayoutOrder> order_meeting(std::span<const Requirement> requirements,
                                                         const Layout& layout, LayoutOrder order) const {
    std::vector<Requirement> put_off;
    std::optional<OpenProduct::Factor> to_try;
    for (const Requirement& requirement : requirements) {
      const auto [factors, allowed] = open_part_of(requirement, layout, order);
      if (allowed == any_sign) continue;
      if (factors.empty()) {
        if ((allowed & positive) == 0) return std::nullopt;
      } else if (factors.size() == 1) {
        if (!order.require(factors[0].a, factors[0].b, signs_of_base(factors[0], allowed))) return std::nullopt;
      } else {
        put_off.push_back(requirement);
        to_try = factors[0];
      }
    }
    if (order.signs_of(step_in_x, no_step) == zero && order.signs_of(step_in_y, no_step) == zero) return std::nullopt;
    if (!to_try) return order;
    for (const SignMask sign : {negative, positive, zero}) {
      LayoutOrder further = order;
      if (!further.require(to_try->a, to_try->b, sign)) continue;
      if (const std::optional<LayoutOrder> found = order_meeting(put_off, layout, further)) return found;
    }
    return std::nullopt;
  }

  std::vector<Layout> layouts_;
  std::vector<ConvexQuantity> quantities_;
  std::unordered_map<const QuantityProduct*, std::array<LayoutSet, any_sign + 1>> layouts_by_requirement_;
  LayoutSet candidates_;
  std::size_t found_layout_ = 0;
  LayoutOrder found_order_;
};

}  // namespace

std::unique_ptr<SignSearch> convex_sign_search(std::size_t sides) { return std::make_unique<ConvexSigns>(sides); }

}  // namespace clipcount::analysis
