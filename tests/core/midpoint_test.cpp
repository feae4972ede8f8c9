#include <gtest/gtest.h>

#include "cases/cases.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/run.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

Rational length_of(const Rationals& ends) { return std::max(abs(ends[2] - ends[0]), abs(ends[3] - ends[1])); }

TEST(Midpoint, KeepsToItsToleranceAndTheLog2Bound) {
  for (const Rational& tolerance : {Rational(1, 3), Rational(1, 500)}) {
    const auto algorithm = catalogued("midpoint").copy();
    algorithm->set_tolerance(tolerance);
    for (const Case& item : all_cases()) {
      const Input<Rational> input = witness_for(item, test_windows()[1]);
      const auto run = run_exactly(*algorithm, input);
      const Clipped<Rational> exact = reference_clip(segment_problem, input);
      if (run.clipped) {
        ASSERT_TRUE(exact) << describe(input);
        for (std::size_t i = 0; i < 4; ++i) {
          ASSERT_LE(abs((*run.clipped)[i] - (*exact)[i]), tolerance) << describe(input);
        }
        ASSERT_EQ(reference_clip(segment_problem, {*run.clipped, input.bounds}), run.clipped) << describe(input);
      } else {
        ASSERT_TRUE(!exact || length_of(*exact) <= tolerance) << describe(input);
      }
      std::int64_t levels = 0;
      for (Rational piece = length_of(input.ends); piece > tolerance; piece /= 2) ++levels;
      ASSERT_LE(run.tally[Kind::div] / 2, 2 * levels) << describe(input);
    }
  }
}

// The chapter's figure: a line of 1024 pixels needs 10 halvings to find one crossing.
TEST(Midpoint, NeedsTenHalvingsFor1024Pixels) {
  const auto run = run_exactly(catalogued("midpoint"), {{Rational(1, 3), 0, Rational(7, 3), 0}, test_windows()[0]});
  EXPECT_EQ(run.tally[Kind::div], 2 * 10);
}

}  // namespace
}  // namespace clipcount::analysis::testing
