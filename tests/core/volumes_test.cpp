// The 3-D and homogeneous clippers, against the paper's examples and an independent exact clipper.
#include <clipcount/core/liang_barsky_3d.hpp>
#include <clipcount/core/liang_barsky_4d.hpp>
#include <gtest/gtest.h>

#include "catalogue/catalogue.hpp"
#include "catalogue/run.hpp"
#include "support/reference.hpp"

namespace clipcount::analysis::testing {
namespace {

// Tries each point where the segment meets a plane, and keeps the first and last that are in the volume.
Clipped<Rational> reference_volume_clip(Problem problem, const Input<Rational>& input) {
  const std::size_t n = input.dimension();
  const auto at = [&](const Rational& t) {
    Rationals point;
    for (std::size_t i = 0; i < n; ++i) point.push_back(((1 - t) * input.ends[i]) + (t * input.ends[n + i]));
    return point;
  };
  const auto excesses = [&](const Rationals& p) {
    Rationals all{p[0] - p.back(), -p[0] - p.back(), p[1] - p.back(), -p[1] - p.back()};
    if (problem == Problem::frustum) all.insert(all.end(), {p[2] - input.bounds[1], input.bounds[0] - p[2]});
    if (problem == Problem::homogeneous) all.insert(all.end(), {p[2] - p[3], -p[2]});
    return all;
  };
  const Rationals first = excesses(at(0)), last = excesses(at(1));
  std::set<Rational> times{0, 1};
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i] * last[i] < 0) times.insert(first[i] / (first[i] - last[i]));
  }
  std::erase_if(times, [&](const Rational& t) { return std::ranges::max(excesses(at(t))) > 0; });
  if (times.empty()) return std::nullopt;
  Rationals ends = at(*times.begin());
  std::ranges::copy(at(*times.rbegin()), std::back_inserter(ends));
  return ends;
}

TEST(Volumes, AgreeWithTheReferenceOnSeededSegments) {
  for (const Problem problem : {Problem::pyramid, Problem::frustum, Problem::homogeneous}) {
    std::mt19937 random(5);
    int visible = 0;
    for (int trial = 0; trial < 4000; ++trial) {
      Input<Rational> input{
          random_numbers(random, traits_of(problem).end_names.size(), 1 + (trial % 4), trial % 3 == 0 ? 7 : 1), {}};
      input.ends.back() += trial % 5;
      if (problem == Problem::frustum) input.bounds = {1, 3};
      const Clipped<Rational> expected = reference_volume_clip(problem, input);
      visible += expected ? 1 : 0;
      ASSERT_EQ(exact_clip(problem, input), expected) << describe(input);
      for (const Algorithm* algorithm : exact_algorithms_for(problem)) {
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
