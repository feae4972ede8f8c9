#include "problems/polygon/rings.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <cmath>

#include "problems/definitions/signatures.hpp"
#include "problems/polygon_shape.hpp"

namespace clipcount::analysis {
namespace {

template <class Num>
struct RingEdge {
  const Num *from, *to;

  [[nodiscard]] const Num& low(std::size_t axis) const { return std::min(from[axis], to[axis]); }
  [[nodiscard]] const Num& high(std::size_t axis) const { return std::max(from[axis], to[axis]); }
  [[nodiscard]] int side_of(const Num* point) const { return sign_of_left_by(from, to, point); }

  [[nodiscard]] bool holds(const Num* point) const {
    return low(0) <= point[0] && point[0] <= high(0) && low(1) <= point[1] && point[1] <= high(1) &&
           side_of(point) == 0;
  }
};

// For two edges whose ranges of x overlap. Neighbours may share their one vertex, and no more.
template <class Num>
bool edges_meet(const RingEdge<Num>& a, const RingEdge<Num>& b) {
  if (a.high(1) < b.low(1) || b.high(1) < a.low(1)) return false;
  if (a.to == b.from) return a.holds(b.to) || b.holds(a.from);
  if (b.to == a.from) return b.holds(a.to) || a.holds(b.from);
  return a.side_of(b.from) * a.side_of(b.to) <= 0 && b.side_of(a.from) * b.side_of(a.to) <= 0;
}

template <class Num>
bool has_no_edges_that_meet(std::span<const Num> ring) {
  boost::container::small_vector<RingEdge<Num>, 8> edges;
  for (std::size_t x = 0; x < ring.size(); x += 2) edges.push_back({&ring[x], &ring[(x + 2) % ring.size()]});
  std::ranges::sort(edges, [](const RingEdge<Num>& a, const RingEdge<Num>& b) { return a.low(0) < b.low(0); });
  for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
    for (auto other = edge + 1; other != edges.end() && other->low(0) <= edge->high(0); ++other) {
      if (edges_meet(*edge, *other)) return false;
    }
  }
  return true;
}

template <class Num>
void sort_by_angle(std::vector<Num>& points) {
  const std::size_t count = points.size() / 2;
  std::array<Num, 2> centre{};
  for (std::size_t i = 0; i < points.size(); ++i) centre[i % 2] += points[i] / static_cast<int>(count);
  std::vector<std::array<Num, 2>> vertices;
  for (std::size_t x = 0; x < points.size(); x += 2) vertices.push_back({points[x], points[x + 1]});
  std::ranges::stable_sort(vertices, [&](const std::array<Num, 2>& a, const std::array<Num, 2>& b) {
    return (a < centre) != (b < centre) ? a < centre : left_by(centre.data(), a.data(), b.data()) > 0;
  });
  if (left_by(points.data(), &points[2], &points[4]) < 0) std::ranges::reverse(vertices);
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = vertices[i / 2][i % 2];
}

}  // namespace

// Only a close call needs exact arithmetic.
int sign_of_left_by(const MachineNumber* from, const MachineNumber* to, const MachineNumber* point) {
  const long double first = (to[0].exact() - from[0].exact()) * (point[1].exact() - from[1].exact()),
                    second = (to[1].exact() - from[1].exact()) * (point[0].exact() - from[0].exact());
  if (std::abs(first - second) > 8 * std::numeric_limits<long double>::epsilon() * (std::abs(first) + std::abs(second)))
    return first > second ? 1 : -1;
  if (first == 0 && second == 0) return 0;
  Rationals exact;
  for (const MachineNumber* each : {from, to, point})
    exact.insert(exact.end(), {exact_value(each[0]), exact_value(each[1])});
  return sign_of_left_by(exact.data(), &exact[2], &exact[4]);
}

bool is_simple_ring(std::span<const Rational> ring) { return has_no_edges_that_meet(ring); }

bool is_simple_ring(std::span<const MachineNumber> ring) {
  return std::ranges::any_of(ring, [](MachineNumber number) { return !std::isfinite(number.nearest()); }) ||
         has_no_edges_that_meet(ring);
}

bool is_convex_ring(std::span<const MachineNumber> ring) {
  bool turns_left = false, turns_right = false;
  for (std::size_t x = 0; x < ring.size(); x += 2) {
    const int turn = sign_of_left_by(&ring[x], &ring[(x + 2) % ring.size()], &ring[(x + 4) % ring.size()]);
    if (turn != 0) (turn > 0 ? turns_left : turns_right) = true;
  }
  return !turns_left || !turns_right;
}

Rational area_of_ring(std::span<const Rational> ring) {
  return abs(signed_area_of(vertices_at<Point<Rational>>(ring.data(), ring.size())));
}

void order_round_the_centre(std::vector<double>& points) { sort_by_angle(points); }
void order_round_the_centre(Rationals& points) { sort_by_angle(points); }

}  // namespace clipcount::analysis
