#include <clipcount/core/viewing.hpp>
#include <gtest/gtest.h>

#include "base/conventions.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/run.hpp"
#include "input/polygons/ring_sweep.hpp"
#include "output/counts/wkt_text.hpp"
#include "problems/polygon_shape.hpp"
#include "studies/counts/count.hpp"
#include "support/boost_geometry.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

PlainMultiPolygon in_doubles(const MultiPolygon& parts) {
  PlainMultiPolygon converted;
  const auto add = [&](const Polygon<Rational>& ring) {
    converted.back().emplace_back();
    for (const auto& [x, y] : ring) converted.back().back().push_back({x.nearest_double(), y.nearest_double()});
  };
  for (const auto& [shell, holes] : parts) {
    converted.emplace_back();
    add(shell);
    std::ranges::for_each(holes, add);
  }
  return converted;
}

PolygonCounts::Row clipped_by(const char* name, const MultiPolygon& subject, const Polygon<Rational>& window) {
  const PolygonAlgorithm& algorithm = **std::ranges::find(polygon_catalogue(), name, &PolygonAlgorithm::name);
  return count_polygons(algorithm, {{subject}, {}}, window, {&convention_named("plain"), {}}).rows.front();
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
    const bool is_simple = !flaw_in({{grown}});
    EXPECT_EQ(is_simple, boost_is_valid(in_doubles({{grown}}))) << wkt_of({{grown}});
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
    const std::string both = wkt_of({{subject}}) + " in " + wkt_of({{window}});

    const PolygonCounts::Row row = clipped_by("weiler-atherton", {{subject}}, window);
    const double expected = boost_intersection_area(in_doubles({{subject}}), in_doubles({{window}}));
    ASSERT_NEAR(row.area.nearest_double(), expected, 1e-9 * reach * reach) << both;
    ASSERT_FALSE(flaw_in(row.clipped)) << both;
    for (const PolygonWithHoles& piece : row.clipped) ASSERT_GT(twice_signed_area(piece.shell), 0) << both;
    in_several_pieces += row.clipped.size() > 1 ? 1 : 0;
    if (!is_convex(window)) continue;
    ASSERT_EQ(clipped_by("sutherland-hodgman", {{subject}}, window).area, row.area) << both;
  }
  EXPECT_GT(in_several_pieces, 50);
}

// Small triangles on a small grid, in or beside a large shell, so that many touch, overlap or lie in each other.
MultiPolygon random_parts(std::mt19937& random) {
  MultiPolygon parts{{random() % 2 == 0 ? border_of({-3, -3, 3, 3}) : random_polygon(random, 5, false)}};
  for (std::size_t more = 1 + (random() % 3); more > 0; --more) {
    const Rationals shift = random_numbers(random, 2, 3, 1);
    Polygon<Rational> ring = random_polygon(random, 1 + static_cast<int>(random() % 2), true);
    for (auto& [x, y] : ring) std::tie(x, y) = std::pair(x + shift[0], y + shift[1]);
    random() % 3 == 0 ? parts.push_back({ring}) : parts[random() % parts.size()].holes.push_back(ring);
  }
  return parts;
}

TEST(Polygons, WithHolesAndPartsAgreeWithBoostGeometry) {
  std::mt19937 random(12);
  int valid = 0, misplaced = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    const MultiPolygon subject = random_parts(random);
    const std::optional<RingFlaw> flaw = flaw_in(subject);
    ASSERT_EQ(!flaw, boost_is_valid(in_doubles(subject))) << wkt_of(subject);
    misplaced += flaw && flaw->kind == RingFlaw::Kind::misplaced ? 1 : 0;
    if (flaw) continue;
    ++valid;
    const Polygon<Rational> window = random_polygon(random, 4, false);
    const PolygonCounts::Row row = clipped_by("weiler-atherton", subject, window);
    const std::string both = wkt_of(subject) + " in " + wkt_of({{window}});
    ASSERT_NEAR(row.area.nearest_double(), boost_intersection_area(in_doubles(subject), in_doubles({{window}})), 1e-9)
        << both;
    for (const auto& [shell, holes] : row.clipped) {
      for (const Polygon<Rational>& hole : holes)
        ASSERT_EQ(clipped_by("weiler-atherton", {{hole}}, shell).area, area_of({{hole}})) << both;
    }
  }
  EXPECT_GT(valid, 50);
  EXPECT_GT(misplaced, 50);
}

// The tip of a notch is nearer to the opposite edge than doubles can tell.
TEST(Polygons, AreCheckedExactly) {
  const Rational hair = parse_rational("1e-30");
  for (const int side : {-1, 0, 1}) {
    const Point<Rational> tip{Rational(1, 10), Rational(1, 30) + (side * hair)};
    EXPECT_EQ(flaw_in({{{{0, 0}, {3, 1}, {3, 2}, tip, {0, 2}}}}).has_value(), side <= 0);
  }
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
