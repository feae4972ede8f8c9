// What core does on doubles that is not its job: whose its failures are, and that it always returns.
#include <gtest/gtest.h>

#include "catalogue/adapter.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/entries.hpp"
#include "studies/rounding/input_source.hpp"
#include "studies/rounding/machine_judge.hpp"

namespace clipcount::analysis::testing {
namespace {

// Each input that the catalogue's form gets wrong must fail without our repair too, one way round or the other.
template <class Unrepaired>
void expect_failures_are_the_sources(const char* name, bool may_swap_ends, Unrepaired unrepaired) {
  const MachineJudge judge(catalogued(name), default_stress_settings(NumberType::float64));
  const auto fails_unrepaired = [&](const MachineInput& input) {
    return judge
        .failure_in(input, run_on_machine<SegmentInWindow, double>(unrepaired, ends_of(input), bounds_of(input)))
        .has_value();
  };
  InputSource source(judge.algorithm().problem(), NumberType::float64, {}, 1);
  int failures = 0;
  for (int trial = 0; trial < 100'000; ++trial) {
    const MachineInput input = source.next(1);
    if (!judge.takes(input) || !judge.failure_in(input, judge.run(input))) continue;
    ++failures;
    ASSERT_TRUE(fails_unrepaired(input) || (may_swap_ends && fails_unrepaired(swapped_ends(input)))) << trial;
  }
  EXPECT_GT(failures, 10);
}

TEST(OnDouble, SkalaFailsWithoutOurSecondTestToo) {
  expect_failures_are_the_sources("skala", true, [](Segment<double> segment, const Window<double>& window) {
    const auto classify = [](const auto& values) { return detail::corner_bits(values, std::greater_equal<>()); };
    return detail::visible_if(detail::clip_by_corner_signs(segment, window, classify), segment);
  });
}

TEST(OnDouble, TheSlopeFormFailsWithoutOurLimitToo) {
  expect_failures_are_the_sources("cohen-sutherland-slope", false, [](Segment<double> s, const Window<double>& window) {
    int code1 = 0, code2 = 0;
    detail::encode_by_signs(s.x1, s.y1, window, code1);
    detail::encode_by_signs(s.x2, s.y2, window, code2);
    const double slope = (s.y2 - s.y1) / (s.x2 - s.x1);
    const bool has_slope = s.x1 != s.x2;
    for (int moves = 0; (code1 | code2) != 0 && (code1 & code2) == 0; ++moves) {
      if (moves == 10'000) return std::optional(Segment<double>{NAN, NAN, NAN, NAN});  // it has no end
      code1 != 0 ? detail::push_across<double>(s.x1, s.y1, code1, slope, has_slope, window)
                 : detail::push_across<double>(s.x2, s.y2, code2, slope, has_slope, window);
    }
    return detail::visible_if((code1 & code2) == 0, s);
  });
}

TEST(OnDouble, WeilerAthertonNeedsExactNumbersAsItsWarningSays) {
  const Polygon<double> triangle{{1, 1.1}, {0.2, -0.3}, {-0.2, -0.5}},
      window{{0.1, 0.4}, {0.6, 0.4}, {0.6, 1}, {0.1, 1}};
  const double exact_area = 0.125 * (0.5 / 3) / 2;
  EXPECT_NEAR(std::abs(twice_signed_area(sutherland_hodgman(triangle, window))) / 2, exact_area, 1e-12);
  EXPECT_GT(twice_signed_area(weiler_atherton(triangle, window).at(0)) / 2, 4 * exact_area);
}

// Over Counted<double>, so that a run without an end throws.
TEST(OnDouble, EveryAlgorithmReturnsOnNanAndInfinities) {
  using Num = Counted<double>;
  std::mt19937 random(3);
  const auto numbers = [&](std::size_t count) {
    constexpr std::array<double, 10> choices{NAN, HUGE_VAL, -HUGE_VAL, 1.7e308, -1.7e308, 5e-324, 0, 0.5, -2, 3};
    std::vector<Num> drawn;
    while (drawn.size() < count) drawn.emplace_back(choices[random() % 2 == 0 ? random() % 10 : 6 + (random() % 4)]);
    return drawn;
  };
  const auto polygon = [&] {
    const std::vector<Num> n = numbers(8);
    return Polygon<Num>{{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}, {n[6], n[7]}};
  };
  for_each_entry([&]<class Entry>(Entry /*entry*/, auto clip) {
    using Definition = typename Entry::Definition;
    const auto run_once = [&] {
      const Input<Num> input{numbers(Definition::signature.with_vertices(4).coordinate_count()),
                             random() % 2 == 0 ? numbers(6) : std::vector<Num>{-1, 0, 1, 2, 3, 4}};
      if constexpr (Entry::about.approximate) {
        call_with<Definition>(clip, input.ends, input.bounds, Num(0.01));
      } else {
        call_with<Definition>(clip, input.ends, input.bounds);
      }
    };
    for (int trial = 0; trial < 2000; ++trial) ASSERT_NO_THROW(measure(run_once, 100'000)) << Entry::about.name;
  });
  for (int trial = 0; trial < 2000; ++trial) {
    ASSERT_NO_THROW(measure([&] { sutherland_hodgman(polygon(), polygon()); }, 100'000));
    ASSERT_NO_THROW(measure([&] { weiler_atherton(polygon(), polygon()); }, 100'000));
  }
}

}  // namespace
}  // namespace clipcount::analysis::testing
