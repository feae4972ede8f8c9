// A pair of points is a line y = m x + c and two places on it: dP1 dP2 = |x1 - x2| dx1 dx2 dc dm. Along one line the
// case changes only at the boundaries, so x1 and x2 integrate in closed form. The result is cubic in c and smooth in
// m, except where the line meets one or two nodes of the grid that the box and the window form.
#include "cases/probabilities.hpp"

#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>
#include <clipcount/core/geometry.hpp>
#include <cmath>
#include <numeric>

#include "base/bad_input.hpp"
#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

using Box = std::array<double, 4>;
constexpr Box unit_window{-1, -1, 1, 1};

// Calls add(place, weight) for each node of a Gauss rule of even order, on each interval between the marks.
template <unsigned Order, class Add>
void for_each_node(std::vector<double> marks, Add add) {
  using Rule = boost::math::quadrature::gauss<double, Order>;
  std::ranges::sort(marks);
  for (std::size_t i = 1; i < marks.size(); ++i) {
    const double half = (marks[i] - marks[i - 1]) / 2;
    for (std::size_t node = 0; half > 0 && node < Order / 2; ++node) {
      for (const double side : {-half, half}) {
        add(marks[i] - half + (side * Rule::abscissa()[node]), half * Rule::weights()[node]);
      }
    }
  }
}

// The lines flatter than the window's diagonals. The steep ones are the flat ones of the transposed box.
class FlatLines {
 public:
  FlatLines(const Box& box, std::size_t symmetry, std::vector<double>& by_case)
      : box_(box), symmetry_(symmetry), by_case_(by_case) {
    for (const double x : {box[0], -1.0, 1.0, box[2]}) {
      for (const double y : {box[1], -1.0, 1.0, box[3]}) nodes_.push_back({x, y});
    }
  }

  template <unsigned Order>
  void integrate() {
    const double area = (box_[2] - box_[0]) * (box_[3] - box_[1]);
    for_each_node<Order>(critical_slopes(), [&](double slope, double slope_weight) {
      std::vector<double> intercepts;
      for (const auto& [x, y] : nodes_) intercepts.push_back(y - (slope * x));
      for_each_node<2>(intercepts, [&](double intercept, double weight) {
        add_line(slope, intercept, slope_weight * weight / area / area);
      });
    });
  }

 private:
  // The integrand has powers of 1/m, so no interval may span more than a doubling.
  [[nodiscard]] std::vector<double> critical_slopes() const {
    std::vector<double> slopes{-1, 0, 1};
    double flattest = 1;
    for (const auto& [x1, y1] : nodes_) {
      for (const auto& [x2, y2] : nodes_) {
        if (x2 <= x1 || y2 == y1 || std::abs(y2 - y1) >= x2 - x1) continue;
        flattest = std::min(flattest, std::abs(slopes.emplace_back((y2 - y1) / (x2 - x1))));
      }
    }
    for (int halvings = 1; std::ldexp(1, -halvings) > flattest; ++halvings) {
      slopes.insert(slopes.end(), {std::ldexp(1, -halvings), std::ldexp(-1, -halvings)});
    }
    return slopes;
  }

  void add_line(double slope, double intercept, double weight) {
    const auto x_at = [&](double y) { return (y - intercept) / slope; };
    const double low = std::max(box_[0], std::min(x_at(box_[1]), x_at(box_[3])));
    const double high = std::min(box_[2], std::max(x_at(box_[1]), x_at(box_[3])));
    if (low >= high) return;
    std::array marks{low, high, -1.0, 1.0, x_at(-1), x_at(1)};
    for (double& mark : marks) mark = std::clamp(mark, low, high);
    std::ranges::sort(marks);

    for (std::size_t i = 1; i < marks.size(); ++i) {
      for (std::size_t j = 1; j < marks.size(); ++j) {
        const double first = marks[i] - marks[i - 1], second = marks[j] - marks[j - 1];
        if (first == 0 || second == 0) continue;
        const auto add = [&](double x1, double x2, double measure) {
          const Box ends{x1, (slope * x1) + intercept, x2, (slope * x2) + intercept};
          // Rounding can misplace a sliver. What is lost shows in the total.
          const Case* item = find_case(signs_of(ends, unit_window));
          if (item != nullptr && item->generic) by_case_[item->images[symmetry_]] += weight * measure;
        };
        const double middle1 = marks[i] - (first / 2), middle2 = marks[j] - (second / 2);
        if (i != j) {
          add(middle1, middle2, first * second * std::abs(middle1 - middle2));
        } else {
          for (const double step : {-first / 4, first / 4}) {
            add(middle1 - step, middle1 + step, first * first * first / 6);
          }
        }
      }
    }
  }

  Box box_;
  std::size_t symmetry_;
  std::vector<double>& by_case_;
  std::vector<Point<double>> nodes_;
};

template <unsigned Order>
std::vector<double> integrated(const Box& box) {
  constexpr std::size_t transposition = 4;
  std::vector<double> by_case(all_cases().size());
  for (const std::size_t symmetry : {std::size_t{0}, transposition}) {
    FlatLines(image_of_ends(symmetry, box), symmetry, by_case).integrate<Order>();
  }
  return by_case;
}

}  // namespace

Probabilities case_probabilities(const Rationals& box, const Rationals& window) {
  constexpr int widest_ratio = 10'000;
  const Rationals scaled = in_window_units(box, window);
  Box nearest{};
  for (std::size_t i = 0; i < box.size(); ++i) {
    const Rational size = scaled[(i % 2) + 2] - scaled[i % 2];
    if (abs(scaled[i]) > widest_ratio || size * widest_ratio < 2) {
      throw BadInput(
          "the space must be between 1/{0} and {0} times the window's size, and lie that near it; choose another "
          "--space",
          widest_ratio);
    }
    nearest[i] = scaled[i].nearest_double();
  }

  // The coarser rule's error is far larger than the finer one's, so their difference is a generous estimate.
  Probabilities probabilities{integrated<10>(nearest)};
  const std::vector<double> coarse = integrated<6>(nearest);
  probabilities.error = std::abs(1 - std::accumulate(probabilities.by_case.begin(), probabilities.by_case.end(), 0.0));
  for (std::size_t id = 0; id < coarse.size(); ++id) {
    probabilities.error += std::abs(coarse[id] - probabilities.by_case[id]);
  }
  return probabilities;
}

}  // namespace clipcount::analysis
