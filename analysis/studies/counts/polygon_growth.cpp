#include "studies/counts/polygon_growth.hpp"

#include <cmath>
#include <numbers>

#include "base/conventions.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/run.hpp"
#include "problems/polygon_shape.hpp"

namespace clipcount::analysis {
namespace {

Polygon<Rational> star_with(int vertices) {
  constexpr long grid = 10'000;
  Polygon<Rational> star;
  for (int i = 0; i < vertices; ++i) {
    const double angle = 0.1 + (2 * std::numbers::pi * i / vertices);
    const double radius = (i % 2 == 0 ? PolygonGrowth::outer_radius : PolygonGrowth::inner_radius) * grid;
    star.push_back(
        {Rational(std::lround(radius * std::cos(angle)), grid), Rational(std::lround(radius * std::sin(angle)), grid)});
  }
  return star;
}

}  // namespace

PolygonGrowth polygon_growth() {
  PolygonGrowth growth{&convention_named("plain"), {}};
  const Polygon<Rational> window = border_of(default_window());
  for (const PolygonAlgorithm* algorithm : polygon_catalogue()) {
    for (int vertices = 4; vertices <= 256; vertices *= 2) {
      const Tally tally = run_on_polygons(*algorithm, star_with(vertices), window).tally;
      growth.rows.push_back({algorithm, vertices, counts_in(*growth.convention, tally)});
    }
  }
  return growth;
}

}  // namespace clipcount::analysis
