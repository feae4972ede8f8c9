// What `branchless` promises on machine numbers, and that its batch is the same function. Compiled with optimisation,
// since that is when a compiler may fuse multiply-adds.
#include <algorithm>
#include <array>
#include <bit>
#include <clipcount/core/branchless.hpp>
#include <clipcount/core/branchless_batch.hpp>
#include <cmath>
#include <gtest/gtest.h>
#include <limits>
#include <random>
#include <vector>

namespace clipcount {
namespace {

template <class Float>
class Branchless : public ::testing::Test {
 protected:
  using Limits = std::numeric_limits<Float>;
  using Columns = std::array<std::vector<Float>, 4>;

  // Mostly near the window, and sometimes on it or at the limits of the type.
  Float coordinate() {
    const std::array special{window.xmin,        window.xmax,          window.ymin,   window.ymax,
                             Float(0),           Limits::denorm_min(), Limits::min(), Limits::max(),
                             Limits::infinity(), Limits::quiet_NaN()};
    const Float size =
        random() % 4 == 0 ? special[random() % special.size()] : std::uniform_real_distribution<Float>(0, 2)(random);
    return random() % 2 == 0 ? size : -size;
  }

  Columns columns_of(std::size_t length) {
    Columns columns;
    for (std::vector<Float>& column : columns)
      std::generate_n(std::back_inserter(column), length, [&] { return coordinate(); });
    return columns;
  }

  [[nodiscard]] bool is_inside(Float x, Float y) const {
    return x >= window.xmin && x <= window.xmax && y >= window.ymin && y <= window.ymax;
  }

  void expect_as_one_by_one(const Columns& given, const Columns& parts,
                            const std::vector<std::uint8_t>& visible) const {
    using Bytes = std::array<std::uint8_t, 4 * sizeof(Float)>;
    for (std::size_t i = 0; i < visible.size(); ++i) {
      const auto alone = branchless<Float>({given[0][i], given[1][i], given[2][i], given[3][i]}, window);
      const Segment<Float> part{parts[0][i], parts[1][i], parts[2][i], parts[3][i]};
      ASSERT_EQ(visible[i], alone ? 1 : 0) << i << " of " << visible.size();
      ASSERT_TRUE(!alone || std::bit_cast<Bytes>(*alone) == std::bit_cast<Bytes>(part))
          << i << " of " << visible.size();
    }
  }

  std::mt19937 random{4};
  Window<Float> window{Float(-0.7), Float(-0.3), Float(0.9), Float(1.1)};
};

using Floats = ::testing::Types<double, float>;
TYPED_TEST_SUITE(Branchless, Floats, );

TYPED_TEST(Branchless, KeepsInsideEndsPinsTheOthersAndRejectsWhatIsNotFinite) {
  int visible = 0;
  for (int trial = 0; trial < 100'000; ++trial) {
    const Segment<TypeParam> s{this->coordinate(), this->coordinate(), this->coordinate(), this->coordinate()};
    const auto part = branchless(s, this->window);
    if (!std::ranges::all_of(std::array{s.x1, s.y1, s.x2, s.y2}, [](auto x) { return std::isfinite(x); })) {
      ASSERT_FALSE(part) << trial;
      continue;
    }
    ASSERT_TRUE(!this->is_inside(s.x1, s.y1) || (part && part->x1 == s.x1 && part->y1 == s.y1)) << trial;
    ASSERT_TRUE(!this->is_inside(s.x2, s.y2) || (part && part->x2 == s.x2 && part->y2 == s.y2)) << trial;
    ASSERT_TRUE(!part || (this->is_inside(part->x1, part->y1) && this->is_inside(part->x2, part->y2))) << trial;
    visible += part ? 1 : 0;
  }
  EXPECT_GT(visible, 30'000);
}

TYPED_TEST(Branchless, EachWidthOfVectorGivesTheSameBitsForAnyLength) {
  for (const detail::Vectors vectors : {detail::Vectors::baseline, detail::Vectors::avx2, detail::Vectors::avx512}) {
    for (std::size_t length = 0; length < 100 && vectors <= detail::widest_vectors(); ++length) {
      const auto given = this->columns_of(length);
      auto parts = this->columns_of(length);
      std::vector<std::uint8_t> visible(length, 2);
      detail::clip_batch<TypeParam>({{given[0].data(), given[1].data(), given[2].data(), given[3].data()},
                                     this->window,
                                     {parts[0].data(), parts[1].data(), parts[2].data(), parts[3].data()},
                                     visible},
                                    vectors);
      this->expect_as_one_by_one(given, parts, visible);
    }
  }
}

TYPED_TEST(Branchless, ABatchMayBeClippedInPlaceButNeedsSpansOfOneLength) {
  const auto given = this->columns_of(1003);
  auto parts = given;
  auto& [x1, y1, x2, y2] = parts;
  std::vector<std::uint8_t> visible(x1.size());
  branchless_batch<TypeParam>({x1, y1, x2, y2}, this->window, {x1, y1, x2, y2}, visible);
  this->expect_as_one_by_one(given, parts, visible);
  y2.pop_back();
  EXPECT_THROW(branchless_batch<TypeParam>({x1, y1, x2, x2}, this->window, {x1, y1, x2, y2}, visible),
               std::invalid_argument);
}

}  // namespace
}  // namespace clipcount
