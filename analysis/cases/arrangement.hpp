// Finds an exact point in every face, edge and vertex of an arrangement of lines.
#pragma once

#include <boost/rational.hpp>
#include <clipcount/core/geometry.hpp>
#include <cstdint>
#include <vector>

namespace clipcount::analysis {

// The cases are built from a dozen lines with one-digit coefficients, so machine integers are ample.
using Fraction = boost::rational<std::int64_t>;

// a x + b y = c
template <class Num>
struct Line {
  Num a, b, c;

  static Line through(const Point<Num>& point, const Num& dx, const Num& dy) {
    return {-dy, dx, (dx * point.y) - (dy * point.x)};
  }

  // Positive on the left of the direction that the line was given.
  [[nodiscard]] Num side(const Point<Num>& point) const { return (a * point.x) + (b * point.y) - c; }
};

template <class Num>
std::vector<Point<Num>> default_window_corners() {
  return {{Num(-1), Num(-1)}, {Num(1), Num(-1)}, {Num(1), Num(1)}, {Num(-1), Num(1)}};
}

template <class Num>
std::vector<Line<Num>> default_window_boundaries() {
  return {{Num(1), Num(0), Num(-1)}, {Num(1), Num(0), Num(1)}, {Num(0), Num(1), Num(-1)}, {Num(0), Num(1), Num(1)}};
}

// The lines in P2's plane on which one of the sixteen signs is zero, for this P1 and the default window.
template <class Num>
std::vector<Line<Num>> lines_for_p2(const Point<Num>& p1) {
  std::vector<Line<Num>> lines = default_window_boundaries<Num>();
  for (const auto& [dx, dy] : {std::pair{1, 0}, {0, 1}, {1, 1}, {1, -1}}) {
    lines.push_back(Line<Num>::through(p1, Num(dx), Num(dy)));
  }
  for (const Point<Num>& corner : default_window_corners<Num>()) {
    if (!(corner == p1)) lines.push_back(Line<Num>::through(p1, corner.x - p1.x, corner.y - p1.y));
  }
  return lines;
}

// Among the points are those with the smallest denominators that each vertical strip allows.
std::vector<Point<Fraction>> points_in_every_part(const std::vector<Line<Fraction>>& lines);

}  // namespace clipcount::analysis
