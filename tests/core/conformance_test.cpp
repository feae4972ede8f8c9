// Every exact algorithm for the plane, on every case, on square and oblong off-centre windows, over each number type.
#include <clipcount/counted/measure.hpp>
#include <gtest/gtest.h>

#include "cases/cases.hpp"
#include "catalogue/adapter.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/run.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

struct Contender {
  const Algorithm* algorithm = nullptr;
  std::function<Clipped<double>(const Input<double>&)> on_double;
  std::function<Measured<Clipped<double>>(const Input<double>&)> on_counted_double;  // throws past the budget
};

void PrintTo(const Contender& contender, std::ostream* out) { *out << contender.algorithm->name; }

std::vector<Contender> contenders() {
  std::vector<Contender> all;
  for_each_entry([&]<class Entry>(Entry /*entry*/, auto clip) {
    if constexpr ((Entry::about.problem == Problem::segment || Entry::about.problem == Problem::line) &&
                  !Entry::about.approximate) {
      const auto call = [clip](const auto& input) {
        return call_with<typename Entry::Definition>(clip, input.ends, input.bounds);
      };
      const auto counted = [call](const Input<double>& input) {
        const Input<Counted<double>> numbers{{input.ends.begin(), input.ends.end()},
                                             {input.bounds.begin(), input.bounds.end()}};
        const auto [visible, tally] = measure([&] { return call(numbers); }, run_budget);
        Measured<Clipped<double>> run{std::nullopt, tally};
        if (visible)
          std::ranges::transform(*visible, std::back_inserter(run.result.emplace()), &Counted<double>::value);
        return run;
      };
      all.push_back({&catalogued(Entry::about.name), call, counted});
    }
  });
  return all;
}

Input<double> in_doubles(const Input<Rational>& input) {
  Input<double> converted;
  for (const Rational& end : input.ends) converted.ends.push_back(end.nearest_double());
  for (const Rational& bound : input.bounds) converted.bounds.push_back(bound.nearest_double());
  return converted;
}

bool is_near(const Clipped<double>& found, const Clipped<Rational>& exact) {
  if (!found || !exact) return !found && !exact;
  return std::ranges::equal(*found, *exact,
                            [](double a, const Rational& b) { return std::abs(a - b.nearest_double()) < 1e-9; });
}

class Conformance : public ::testing::TestWithParam<Contender> {};

TEST_P(Conformance, EveryCaseIsClippedExactly) {
  const Algorithm& algorithm = *GetParam().algorithm;
  for (const Case& item : all_cases()) {
    if (!item.belongs_to(algorithm.problem())) continue;
    for (const Rationals& window : test_windows()) {
      const Input<Rational> input = witness_for(item, window);
      const auto run = run_exactly(algorithm, input);
      const Clipped<Rational> expected = reference_clip(algorithm.problem(), input);
      ASSERT_FALSE(run.fault) << describe(input);
      ASSERT_TRUE(run.clipped == expected || run.clipped == reversed(expected)) << describe(input);
    }
  }
}

TEST_P(Conformance, DoublesAgreeWithTheExactRunOnGenericCases) {
  const Contender& contender = GetParam();
  for (const Case& item : all_cases()) {
    if (!item.generic) continue;
    for (const Rationals& window : test_windows()) {
      const Input<Rational> input = witness_for(item, window);
      const auto exact = run_exactly(*contender.algorithm, input);
      const Clipped<double> plain = contender.on_double(in_doubles(input));
      const auto counted = contender.on_counted_double(in_doubles(input));
      ASSERT_TRUE(is_near(plain, exact.clipped)) << describe(input);
      ASSERT_EQ(counted.result, plain) << describe(input);
      ASSERT_EQ(counted.tally, exact.tally) << describe(input);
    }
  }
}

// Lines aimed at a corner are where rounding can make an iterative clipper cycle.
TEST_P(Conformance, DoublesEndNearTheWindowWhenALineGrazesACorner) {
  std::mt19937 random(7);
  const auto between = [&](double low, double high) {
    return low + ((high - low) * static_cast<double>(random()) / 0x1p32);
  };
  const std::vector<double> window{0.1, 0.3, 0.7, 0.9};
  for (int trial = 0; trial < 4000; ++trial) {
    const double x = between(-3, 3), y = between(-3, 3), beyond = between(1.1, 4);
    const double corner_x = window[random() % 2 * 2], corner_y = window[(random() % 2 * 2) + 1];
    const Input<double> input{{x, y, x + (beyond * (corner_x - x)), y + (beyond * (corner_y - y))}, window};
    Clipped<double> clipped;
    ASSERT_NO_THROW(clipped = GetParam().on_counted_double(input).result) << trial;
    if (!clipped) continue;
    for (const std::size_t end : {0U, 2U}) {
      const double x_at = (*clipped)[end], y_at = (*clipped)[end + 1];
      ASSERT_GT(std::min({x_at - window[0], y_at - window[1], window[2] - x_at, window[3] - y_at}), -1e-9) << trial;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Catalogue, Conformance, ::testing::ValuesIn(contenders()),
                         [](const auto& info) { return joined(split(info.param.algorithm->name, "-"), "_"); });

TEST(LiangBarsky, GivesThePapersWorkedExample) {
  const auto clipped = liang_barsky<Rational>({-1, -2, 2, 4}, {0, 0, 1, 1});
  EXPECT_TRUE(clipped == (Segment<Rational>{0, 0, Rational(1, 2), 1}));
}

static_assert(Scalar<double> && Scalar<float> && Scalar<Rational> && Scalar<Counted<Rational>> && !Scalar<int>);
static_assert(std::is_same_v<Code<double>, int> && std::is_same_v<Flag<double>, bool>);

}  // namespace
}  // namespace clipcount::analysis::testing
