#include "cases/arrangement.hpp"

#include <algorithm>

namespace clipcount::analysis {
namespace {

std::int64_t rounded_down(const Fraction& value) {
  const std::int64_t toward_zero = value.numerator() / value.denominator();
  return toward_zero * value.denominator() > value.numerator() ? toward_zero - 1 : toward_zero;
}

// The fraction strictly between the two that has the smallest denominator, and then is nearest to zero.
Fraction simplest_between(const Fraction& low, const Fraction& high) {
  if (low.numerator() < 0) return high.numerator() > 0 ? Fraction(0) : -simplest_between(-high, -low);
  for (std::int64_t denominator = 1;; ++denominator) {
    const Fraction next(rounded_down(low * denominator) + 1, denominator);
    if (next < high) return next;
  }
}

// The marks themselves, and a value in each interval that they leave.
std::vector<Fraction> at_and_between(std::vector<Fraction> marks) {
  std::sort(marks.begin(), marks.end());
  marks.erase(std::unique(marks.begin(), marks.end()), marks.end());
  std::vector<Fraction> values{Fraction(-rounded_down(-marks.front()) - 1), Fraction(rounded_down(marks.back()) + 1)};
  for (std::size_t i = 0; i < marks.size(); ++i) {
    values.push_back(marks[i]);
    if (i > 0) values.push_back(simplest_between(marks[i - 1], marks[i]));
  }
  return values;
}

}  // namespace

// Between two neighbouring vertices the lines keep their vertical order, so one vertical line meets all that is there.
std::vector<Point<Fraction>> points_in_every_part(const std::vector<Line<Fraction>>& lines) {
  std::vector<Fraction> vertex_xs;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Fraction determinant = (lines[i].a * lines[j].b) - (lines[j].a * lines[i].b);
      if (determinant) vertex_xs.push_back(((lines[i].c * lines[j].b) - (lines[j].c * lines[i].b)) / determinant);
    }
  }
  std::vector<Point<Fraction>> points;
  for (const Fraction& x : at_and_between(vertex_xs)) {
    std::vector<Fraction> crossings;
    for (const auto& [a, b, c] : lines) {
      if (b) crossings.push_back((c - (a * x)) / b);
    }
    for (const Fraction& y : at_and_between(crossings)) points.push_back({x, y});
  }
  return points;
}

}  // namespace clipcount::analysis
