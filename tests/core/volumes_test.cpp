// The 3-D and homogeneous clippers, against the paper's examples and an independent exact clipper.
#include <clipcount/core/liang_barsky_3d.hpp>
#include <clipcount/core/liang_barsky_4d.hpp>
#include <gtest/gtest.h>

#include "catalogue/catalogue.hpp"
#include "catalogue/run.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

TEST(Volumes, AgreeWithTheReferenceOnSeededSegments) {
  for (const ClipProblem& problem :
       {std::cref(pyramid_problem), std::cref(frustum_problem), std::cref(homogeneous_problem)}) {
    std::mt19937 random(5);
    int visible = 0;
    for (int trial = 0; trial < 4000; ++trial) {
      const Input<Rational> input = random_volume_input(problem, trial, random);
      const Clipped<Rational> expected = reference_volume_clip(problem, input);
      visible += expected ? 1 : 0;
      ASSERT_EQ(exact_clip(problem, input), expected) << describe(input);
      for (const Algorithm* algorithm : exact_ones_for(problem, catalogue())) {
        const auto run = run_exactly(*algorithm, input);
        ASSERT_TRUE(!run.fault && run.clipped == expected) << algorithm->name << " " << describe(input);
      }
    }
    EXPECT_GT(visible, 1000);
  }
}

TEST(Volumes, GiveThePapersWorkedExamples) {
  const Rational x(-2, 7), y(9, 7);
  EXPECT_TRUE(liang_barsky_3d<Rational>({0, 2, 1, -2, -3, 3}) == (Segment3<Rational>{x, y, y, -2, -3, 3}));
  EXPECT_TRUE(liang_barsky_4d<Rational>({0, 2, 1, 1, -2, -3, 1, 3}) == (Segment4<Rational>{x, y, 1, y, -2, -3, 1, 3}));
}

}  // namespace
}  // namespace clipcount::analysis::testing
