#include <clipcount/core/viewing.hpp>
#include <gtest/gtest.h>

#include "base/polygon_shape.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/run.hpp"
#include "input/polygons/wkt.hpp"
#include "support/boost_geometry.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

Polygon<double> polygon_in_doubles(const Polygon<Rational>& polygon) {
  Polygon<double> converted;
  for (const auto& [x, y] : polygon) converted.push_back({x.nearest_double(), y.nearest_double()});
  return converted;
}

// Grows a simple polygon a vertex at a time. On a small grid most pairs share a vertex or an edge.
Polygon<Rational> random_polygon(std::mt19937& random, int reach, bool convex) {
  const auto point = [&] {
    const Rationals xy = random_numbers(random, 2, reach, 1);
    return Point<Rational>{xy[0], xy[1]};
  };
  Polygon<Rational> polygon;
  while (twice_signed_area(polygon) == 0) polygon = {point(), point(), point()};
  for (std::size_t attempts = random() % 12; attempts > 0; --attempts) {
    const Point<Rational> vertex = point();
    if (std::ranges::count(polygon, vertex) > 0) continue;
    Polygon<Rational> grown = polygon;
    grown.insert(grown.begin() + static_cast<std::ptrdiff_t>(random() % grown.size()), vertex);
    const bool is_simple = !self_contact(grown);
    EXPECT_EQ(is_simple, boost_is_valid(polygon_in_doubles(grown))) << wkt_of({grown});
    if (is_simple && (!convex || is_convex(grown))) polygon = grown;
  }
  return polygon;
}

TEST(Polygons, AgreeInAreaWithBoostGeometry) {
  std::mt19937 random(11);
  int in_several_pieces = 0;
  for (int trial = 0; trial < 1200; ++trial) {
    const int reach = trial % 4 == 0 ? 1000 : 1 + (trial % 4);
    const Polygon<Rational> subject = random_polygon(random, reach, false);
    const Polygon<Rational> window = random_polygon(random, reach, trial % 3 == 0);
    const std::string both = wkt_of({subject}) + " in " + wkt_of({window});

    const Pieces<Rational> pieces = run_on_polygons(catalogued("weiler-atherton"), subject, window).result;
    const double expected = boost_intersection_area(polygon_in_doubles(subject), polygon_in_doubles(window));
    ASSERT_NEAR(area_of(pieces).nearest_double(), expected, 1e-9 * reach * reach) << both;
    for (const Polygon<Rational>& piece : pieces) {
      ASSERT_TRUE(!self_contact(piece) && twice_signed_area(piece) > 0) << both;
    }
    in_several_pieces += pieces.size() > 1 ? 1 : 0;
    if (!is_convex(window)) continue;
    ASSERT_EQ(area_of(run_on_polygons(catalogued("sutherland-hodgman"), subject, window).result), area_of(pieces))
        << both;
  }
  EXPECT_GT(in_several_pieces, 50);
}

TEST(Viewing, ClipsAPointAndMapsIt) {
  using Num = Counted<double>;
  const Window<Num> window{1, 1, 3, 5};
  const auto on_corner = measure([&] { return is_in_window<Num>({3, 1}, window); });
  EXPECT_TRUE(on_corner.result);
  EXPECT_EQ(on_corner.tally[Kind::compare], 4);
  for (const Point<Num>& outside : {Point<Num>{0, 2}, {4, 2}, {2, 0}, {2, 6}}) {
    EXPECT_FALSE(is_in_window(outside, window));
  }
  EXPECT_TRUE(ViewportMapping<Num>(window, {10, 0, 20, 1})({2, 2}) == (Point<Num>{15, 0.25}));
}

}  // namespace
}  // namespace clipcount::analysis::testing
