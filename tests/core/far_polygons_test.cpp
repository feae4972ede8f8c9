// The polygon clippers on double and float, for small shapes far from the origin, as map coordinates are.
#include <algorithm>
#include <clipcount/core/sutherland_hodgman.hpp>
#include <clipcount/core/weiler_atherton.hpp>
#include <clipcount/counted/counted.hpp>
#include <cmath>
#include <gtest/gtest.h>
#include <limits>
#include <random>

namespace clipcount {
namespace {

// Shapes are drawn in whole cells of a grid that the type holds exactly, so integers give the right answers.
template <class Float>
class FarPolygons : public ::testing::Test {
 protected:
  int between(int low, int high) { return std::uniform_int_distribution(low, high)(random_); }

  // A cell is 16 last places of the grid's origin.
  void move_grid() {
    const int exponent = between(0, 24);
    const auto coordinate = [&] {
      const Float size = std::ldexp(std::uniform_real_distribution<Float>(1.125, 1.875)(random_), exponent);
      return between(0, 1) == 0 ? size : -size;
    };
    origin_ = {coordinate(), coordinate()};
    cell = std::ldexp(16 * std::numeric_limits<Float>::epsilon(), exponent);
  }

  // It starts at any corner, and runs either way round.
  Polygon<Float> rectangle(const Window<int>& box) {
    Polygon<Float> ring =
        placed({{box.xmin, box.ymin}, {box.xmax, box.ymin}, {box.xmax, box.ymax}, {box.xmin, box.ymax}});
    std::ranges::rotate(ring, ring.begin() + between(0, 3));
    if (between(0, 1) == 0) std::ranges::reverse(ring);
    return ring;
  }

  [[nodiscard]] Polygon<Float> placed(const Polygon<int>& in_cells) const {
    Polygon<Float> ring;
    for (const auto& [x, y] : in_cells) ring.push_back({origin_.x + (Float(x) * cell), origin_.y + (Float(y) * cell)});
    return ring;
  }

  Float cell = 1;

 private:
  std::mt19937 random_{5};
  Point<Float> origin_{};
};

using FarFloats = ::testing::Types<double, float>;
TYPED_TEST_SUITE(FarPolygons, FarFloats, );

TYPED_TEST(FarPolygons, HaveTheAreaThatIntegersGive) {
  for (int trial = 0; trial < 2000; ++trial) {
    this->move_grid();
    Polygon<int> ring(static_cast<std::size_t>(this->between(0, 8)));
    for (Point<int>& vertex : ring) vertex = {this->between(-99, 99), this->between(-99, 99)};
    int trapezoids = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point<int>& next = ring[(i + 1) % ring.size()];
      trapezoids += (ring[i].x - next.x) * (ring[i].y + next.y);
    }
    ASSERT_EQ(twice_signed_area(this->placed(ring)), TypeParam(trapezoids) * this->cell * this->cell) << trial;
  }
}

// The subject's bounds are odd and the window's even, so that no vertex is on the other border.
TYPED_TEST(FarPolygons, TwoRectanglesLeaveTheirOverlap) {
  for (int trial = 0; trial < 2000; ++trial) {
    this->move_grid();
    const auto reach = [&](int parity) { return (2 * this->between(1, 50)) + parity; };
    const Window<int> a{-reach(1), -reach(1), reach(1), reach(1)}, b{-reach(0), -reach(0), reach(0), reach(0)};
    const Polygon<TypeParam> subject = this->rectangle(a), window = this->rectangle(b);
    const Polygon<TypeParam> overlap = this->rectangle(
        {std::max(a.xmin, b.xmin), std::max(a.ymin, b.ymin), std::min(a.xmax, b.xmax), std::min(a.ymax, b.ymax)});

    EXPECT_TRUE(std::ranges::is_permutation(sutherland_hodgman(subject, window), overlap)) << trial;
    const auto pieces = weiler_atherton(subject, window);
    EXPECT_TRUE(pieces.size() == 1 && std::ranges::is_permutation(pieces[0], overlap)) << trial;
    if (this->HasFailure()) return;
  }
}

TEST(PolygonArea, CostsOneCrossProductForEachTriangleOfItsFan) {
  const Polygon<Counted<double>> pentagon{{0, 0}, {2, 0}, {2, 2}, {1, 3}, {0, 2}};
  const auto [twice_area, tally] = measure([&] { return twice_signed_area(pentagon); });
  EXPECT_EQ(twice_area.value(), 10);
  EXPECT_EQ(tally[Kind::mul], 2 * 3);
  EXPECT_EQ(tally[Kind::add], 3);
  EXPECT_EQ(tally[Kind::sub], (2 * 4) + 3);
}

}  // namespace
}  // namespace clipcount
