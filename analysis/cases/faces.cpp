#include "cases/faces.hpp"

namespace clipcount::analysis {
namespace {

using Vertices = std::vector<Point<Rational>>;

// The part of a convex polygon on one side of a line; empty if it has no area.
Vertices part_on_side(const Vertices& polygon, const Line<Rational>& line, int side) {
  Vertices part;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point<Rational>&from = polygon[i], &to = polygon[(i + 1) % polygon.size()];
    const Rational here = line.side(from) * side;
    const Rational there = line.side(to) * side;
    if (here >= 0) part.push_back(from);
    if (here.sign() * there.sign() < 0) {
      const Rational t = here / (here - there);
      part.push_back({from.x + (t * (to.x - from.x)), from.y + (t * (to.y - from.y))});
    }
  }
  return part.size() >= 3 ? part : Vertices{};
}

}  // namespace

std::vector<Face> faces_for(const Point<Rational>& p1, const Rationals& box) {
  std::vector<Vertices> polygons{{{box[0], box[1]}, {box[2], box[1]}, {box[2], box[3]}, {box[0], box[3]}}};
  for (const Line<Rational>& line : lines_for_p2(p1)) {
    std::vector<Vertices> parts;
    for (const Vertices& polygon : polygons) {
      for (const int side : {1, -1}) {
        if (Vertices part = part_on_side(polygon, line, side); !part.empty()) parts.push_back(std::move(part));
      }
    }
    polygons = std::move(parts);
  }

  std::vector<Face> faces;
  for (const Vertices& polygon : polygons) {
    Input<Rational> to_centre{{p1.x, p1.y, 0, 0}, traits_of(Problem::segment).default_bounds};
    for (const auto& [x, y] : polygon) {
      to_centre.ends[2] += x / polygon.size();
      to_centre.ends[3] += y / polygon.size();
    }
    faces.push_back({polygon, &case_containing(to_centre)});
  }
  return faces;
}

}  // namespace clipcount::analysis
