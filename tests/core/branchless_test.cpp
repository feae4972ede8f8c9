// What `branchless` promises on machine numbers, and that its batch is the same function. Compiled with optimisation,
// since that is when a compiler may fuse multiply-adds.
#include <algorithm>
#include <array>
#include <bit>
#include <cfenv>
#include <clipcount/core/branchless.hpp>
#include <clipcount/core/branchless_batch.hpp>
#include <clipcount/counted/detail/emulated.hpp>
#include <cmath>
#include <gtest/gtest.h>
#include <limits>
#include <random>
#include <utility>
#include <vector>

namespace clipcount {
namespace {

template <class Float>
class Branchless : public ::testing::Test {
 protected:
  using Limits = std::numeric_limits<Float>;
  using Columns = std::array<std::vector<Float>, 4>;

  // Mostly near the origin, and often on a bound. One in `extreme_every` is at a limit of the type.
  Float coordinate() {
    const std::array ties{Float(-0.7), Float(-0.3), Float(0.9), Float(1.1), Float(0)};
    const std::array extremes{Limits::denorm_min(), Limits::min(),      Limits::max() / 3,
                              Limits::max(),        Limits::infinity(), Limits::quiet_NaN()};
    const Float size = random() % extreme_every == 0 ? extremes[random() % (extremes.size() - (only_finite ? 2 : 0))]
                       : random() % 4 == 0           ? ties[random() % ties.size()]
                                                     : std::uniform_real_distribution<Float>(0, 2)(random);
    return random() % 2 == 0 ? size : -size;
  }

  // An ordinary one, some that are open, and some at the limits of the type.
  static std::vector<Window<Float>> windows() {
    const Float open = Limits::infinity(), most = Limits::max(), left = -0.7F, bottom = -0.3F;
    return {{Float(-0.7), Float(-0.3), Float(0.9), Float(1.1)},
            {left, -open, open, 0},
            {-open, bottom, 0, open},
            {-open, -open, open, open},
            {-most, -most, most, most},
            {most / 4, -most, most, -most / 4}};
  }

  static std::vector<detail::Vectors> widths() {
    std::vector all{detail::Vectors::baseline, detail::Vectors::avx2, detail::Vectors::avx512};
    std::erase_if(all, [](detail::Vectors each) { return each > detail::widest_vectors(); });
    return all;
  }

  std::vector<std::uint8_t> clip_batch(const Columns& given, Columns& parts, detail::Vectors vectors) const {
    std::vector<std::uint8_t> visible(given[0].size(), 2);
    detail::clip_batch<Float>({{given[0].data(), given[1].data(), given[2].data(), given[3].data()},
                               window,
                               {parts[0].data(), parts[1].data(), parts[2].data(), parts[3].data()},
                               visible},
                              vectors);
    return visible;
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

  // A step this small takes the guarded way, which halves each coordinate. Half of an odd subnormal is rounded.
  template <class Clip>
  void expect_reversible_on_subnormals(Clip clip) {
    const auto tiny = [&](int low, int high) {
      return Float(std::uniform_int_distribution(low, high)(random)) * Limits::denorm_min();
    };
    int visible = 0;
    for (int trial = 0; trial < 5000; ++trial) {
      const Segment<Float> s{tiny(-999, 999), tiny(-999, 999), tiny(-999, 999), tiny(-999, 999)};
      const Window<Float> box{tiny(-500, -1), tiny(-500, -1), tiny(1, 500), tiny(1, 500)};
      const std::optional<Segment<Float>> there = clip(s, box), back = clip({s.x2, s.y2, s.x1, s.y1}, box);
      ASSERT_EQ(there.has_value(), back.has_value()) << trial;
      if (!there || !back) continue;
      ASSERT_EQ(*there, (Segment<Float>{back->x2, back->y2, back->x1, back->y1})) << trial;
      ++visible;
    }
    EXPECT_GT(visible, 1000);
  }

  std::mt19937 random{4};
  Window<Float> window = windows().front();
  unsigned extreme_every = 8;
  bool only_finite = false;
};

using Floats = ::testing::Types<double, float>;
TYPED_TEST_SUITE(Branchless, Floats, );

template <class Float>
bool is_finite(const Segment<Float>& s) {
  return std::isfinite(s.x1) && std::isfinite(s.y1) && std::isfinite(s.x2) && std::isfinite(s.y2);
}

TYPED_TEST(Branchless, KeepsInsideEndsPinsTheOthersAndRejectsWhatIsNotFinite) {
  int visible = 0;
  for (std::size_t trial = 0; trial < 120'000; ++trial) {
    if (trial % 20'000 == 0) this->window = this->windows().at(trial / 20'000);
    const Segment<TypeParam> s{this->coordinate(), this->coordinate(), this->coordinate(), this->coordinate()};
    const auto part = branchless(s, this->window);
    if (!is_finite(s)) {
      ASSERT_FALSE(part) << trial;
      continue;
    }
    ASSERT_TRUE(!this->is_inside(s.x1, s.y1) || (part && part->x1 == s.x1 && part->y1 == s.y1)) << trial;
    ASSERT_TRUE(!this->is_inside(s.x2, s.y2) || (part && part->x2 == s.x2 && part->y2 == s.y2)) << trial;
    if (!part) continue;
    ASSERT_TRUE(is_finite(*part) && this->is_inside(part->x1, part->y1) && this->is_inside(part->x2, part->y2))
        << trial;
    ++visible;
  }
  EXPECT_GT(visible, 50'000);
}

TYPED_TEST(Branchless, CutsAFarEndAtItsBoundary) {
  using Part = Segment<TypeParam>;
  const Window<TypeParam> screen{0, 0, 100, 100};
  for (const TypeParam far : {TypeParam(0x1p60), TypeParam(0x1p70), TypeParam(0x1p127)}) {
    EXPECT_EQ(branchless<TypeParam>({50, 50, far, 50}, screen), (Part{50, 50, 100, 50}));
    EXPECT_EQ(branchless<TypeParam>({-far / 2, far, 1, 2}, screen), (Part{0, 4, 1, 2}));
    EXPECT_EQ(branchless<TypeParam>({0, -2, far, far / 2}, screen), (Part{4, 0, 100, 48}));
  }
}

TYPED_TEST(Branchless, TilesMeetAtOnePoint) {
  std::uniform_real_distribution<TypeParam> left(0, 256), right(257, 512), height(1, 255);
  for (int trial = 0; trial < 20'000; ++trial) {
    auto& dice = this->random;
    const Segment<TypeParam> s{left(dice), height(dice), right(dice), height(dice)}, upright{s.y2, s.x2, s.y1, s.x1};
    const auto first = branchless<TypeParam>(s, {0, 0, 256, 256}),
               second = branchless<TypeParam>(s, {256, 0, 512, 256});
    ASSERT_EQ((Point{first.value().x2, first->y2}), (Point{second.value().x1, second->y1}));
    const auto upper = branchless<TypeParam>(upright, {0, 256, 256, 512});
    const auto lower = branchless<TypeParam>(upright, {0, 0, 256, 256});
    ASSERT_EQ((Point{upper.value().x2, upper->y2}), (Point{lower.value().x1, lower->y1}));
  }
}

// Every product that is added or subtracted is fused, as under `stress --fma`.
template <class Float>
std::optional<Segment<Float>> emulating_fusion(const Segment<Float>& s, const Window<Float>& window) {
  const auto type = std::same_as<Float, float> ? detail::NumberType::float32 : detail::NumberType::float64;
  const detail::Emulation before = std::exchange(detail::emulation, {{.type = type, .fused = true}});
  const auto part = branchless<Counted<detail::Emulated>>({s.x1, s.y1, s.x2, s.y2},
                                                          {window.xmin, window.ymin, window.xmax, window.ymax});
  detail::emulation = before;
  if (!part) return std::nullopt;
  const auto plain = [](const auto& number) { return Float(number.value().value().nearest()); };
  return Segment<Float>{plain(part->x1), plain(part->y1), plain(part->x2), plain(part->y2)};
}

TYPED_TEST(Branchless, IsReversibleOnSubnormalsWithFusionOrWithout) {
  this->expect_reversible_on_subnormals(branchless<TypeParam>);
  this->expect_reversible_on_subnormals(emulating_fusion<TypeParam>);
}

#if defined(__x86_64__) && !defined(__clang__)
// GCC fuses what it chooses, as under -march=native.
template <class Float>
[[gnu::flatten, gnu::target("fma"), gnu::optimize("fp-contract=fast")]] std::optional<Segment<Float>> fused_by_gcc(
    const Segment<Float>& segment, const Window<Float>& window) {
  return branchless(segment, window);
}

TYPED_TEST(Branchless, IsReversibleOnSubnormalsAsGccFusesIt) {
  if (!__builtin_cpu_supports("fma")) GTEST_SKIP() << "this processor has no fused multiply-add";
  this->expect_reversible_on_subnormals(fused_by_gcc<TypeParam>);
}
#endif

TYPED_TEST(Branchless, RaisesNoInvalidOnFiniteEnds) {
  this->only_finite = true;
  for (const unsigned extreme_every : {3, 100}) {
    this->extreme_every = extreme_every;
    auto given = this->columns_of(20'000), parts = given;
    // A level segment is moderate at any height, so these stay in the lanes.
    std::fill_n(given[1].begin(), 64, TestFixture::Limits::max());
    std::fill_n(given[3].begin(), 64, TestFixture::Limits::max());
    for (const Window<TypeParam>& window : this->windows()) {
      this->window = window;
      for (const detail::Vectors vectors : this->widths()) {
        std::feclearexcept(FE_INVALID);
        this->expect_as_one_by_one(given, parts, this->clip_batch(given, parts, vectors));
        EXPECT_EQ(std::fetestexcept(FE_INVALID), 0) << window.xmin << ' ' << window.ymin;
      }
    }
  }
}

TYPED_TEST(Branchless, EachWidthOfVectorGivesTheSameBitsForAnyLength) {
  this->extreme_every = 100;  // so that most vectors have none
  for (const detail::Vectors vectors : this->widths()) {
    for (std::size_t length = 0; length < 200; ++length) {
      this->window = this->windows()[length % 2 == 0 ? 0 : (length / 2) % this->windows().size()];
      const auto given = this->columns_of(length);
      auto parts = this->columns_of(length);
      this->expect_as_one_by_one(given, parts, this->clip_batch(given, parts, vectors));
    }
  }
}

TYPED_TEST(Branchless, VectorsThatAreWhollyInsideOrOutsideGiveTheSameBits) {
  this->extreme_every = 300;
  for (const TypeParam shift : {0, 5}) {
    auto given = this->columns_of(2000), parts = this->columns_of(2000);
    for (auto& column : given) {
      for (TypeParam& coordinate : column) coordinate = shift + (coordinate / 8);
    }
    for (const Window<TypeParam>& window : this->windows()) {
      this->window = window;
      for (const detail::Vectors vectors : this->widths())
        this->expect_as_one_by_one(given, parts, this->clip_batch(given, parts, vectors));
    }
  }
}

TYPED_TEST(Branchless, ABatchMayBeClippedInPlaceButNeedsSpansOfOneLength) {
  this->extreme_every = 100;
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
