#include "cases/faces.hpp"

#include <clipcount/core/sutherland_hodgman.hpp>

#include "problems/polygon_shape.hpp"

namespace clipcount::analysis {
namespace {

std::vector<Polygon<Rational>> cut_by_lines(const Polygon<Rational>& convex, const std::vector<Line<Rational>>& lines) {
  std::vector<Polygon<Rational>> polygons{convex};
  for (const auto& [a, b, c] : lines) {
    const Point<Rational> on_line = a != 0 ? Point<Rational>{c / a, 0} : Point<Rational>{0, c / b};
    std::vector<Polygon<Rational>> parts;
    for (const Polygon<Rational>& polygon : polygons) {
      for (const int side : {1, -1}) {
        Polygon<Rational> part = detail::part_left_of<Rational>({on_line, {b * side, -a * side}}, polygon);
        if (part.size() >= 3) parts.push_back(std::move(part));
      }
    }
    polygons = std::move(parts);
  }
  return polygons;
}

Point<Rational> point_within(const Polygon<Rational>& convex) {
  Point<Rational> sum;
  for (const auto& [x, y] : convex) sum = {sum.x + x, sum.y + y};
  return {sum.x / convex.size(), sum.y / convex.size()};
}

}  // namespace

std::vector<Face> faces_for(const Point<Rational>& p1, const Rationals& box) {
  std::vector<Face> faces;
  for (const Polygon<Rational>& polygon : cut_by_lines(border_of(box), lines_for_p2(p1))) {
    const auto [x, y] = point_within(polygon);
    faces.push_back({polygon, &case_containing({{p1.x, p1.y, x, y}, default_window()})});
  }
  return faces;
}

}  // namespace clipcount::analysis
