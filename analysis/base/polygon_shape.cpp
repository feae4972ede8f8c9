#include "base/polygon_shape.hpp"

#include <clipcount/core/detail/edge_contacts.hpp>

namespace clipcount::analysis {

std::optional<Point<Rational>> self_contact(const Polygon<Rational>& polygon) {
  const auto edges = detail::edges_of(polygon);
  std::optional<Point<Rational>> contact;
  for (std::size_t i = 0; i < edges.size() && !contact; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      detail::for_each_contact(edges[i], edges[j], [&](const Rational& t, const Rational& /*u*/) {
        contact = detail::advanced(edges[i].start, t, edges[i].step);
      });
    }
  }
  return contact;
}

bool is_convex(const Polygon<Rational>& polygon) {
  const auto edges = detail::edges_of(detail::counterclockwise(polygon));
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (detail::cross(edges[i].step, edges[(i + 1) % edges.size()].step) < 0) return false;
  }
  return true;
}

Polygon<Rational> border_of(const Rationals& window) {
  return {{window[0], window[1]}, {window[2], window[1]}, {window[2], window[3]}, {window[0], window[3]}};
}

Rational area_of(const Pieces<Rational>& pieces) {
  Rational area;
  for (const Polygon<Rational>& piece : pieces) area += abs(twice_signed_area(piece)) / 2;
  return area;
}

Measured<Pieces<Rational>> run_on_polygons(const Algorithm& algorithm, const Polygon<Rational>& subject,
                                           const Polygon<Rational>& window) {
  using Num = Counted<Rational>;
  const auto counted = [](const Polygon<Rational>& polygon) {
    Polygon<Num> copy;
    for (const auto& [x, y] : polygon) copy.push_back({Num(x), Num(y)});
    return copy;
  };
  // Both algorithms end by construction, so they need no budget.
  const auto [pieces, tally] = measure([&] { return algorithm.on_polygons(counted(subject), counted(window)); },
                                       std::numeric_limits<std::int64_t>::max());
  Pieces<Rational> exact;
  for (const Polygon<Num>& piece : pieces) {
    exact.emplace_back();
    for (const auto& [x, y] : piece) exact.back().push_back({x.value(), y.value()});
    if (twice_signed_area(exact.back()) == 0) exact.pop_back();
  }
  return {exact, tally};
}

}  // namespace clipcount::analysis
