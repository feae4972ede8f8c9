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

}  // namespace clipcount::analysis
