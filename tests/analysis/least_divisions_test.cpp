#include "problems/least_divisions.hpp"

#include <gtest/gtest.h>
#include <random>
#include <span>

#include "cases/cases.hpp"
#include "problems/exact_clip.hpp"

namespace clipcount::analysis {
namespace {

std::size_t rank_of(std::vector<Rationals> rows) {
  std::size_t rank = 0;
  for (std::size_t column = 0; column < rows.front().size(); ++column) {
    const auto pivot = std::ranges::find_if(rows, [&](const Rationals& row) { return row[column] != 0; });
    if (pivot == rows.end()) continue;
    ++rank;
    const Rationals first = *pivot;
    for (Rationals& row : rows) {
      const Rational times = row[column] / first[column];
      for (std::size_t i = 0; i < row.size(); ++i) row[i] -= times * first[i];
    }
  }
  return rank;
}

// Stretching one axis changes nothing on the other. So a coordinate of the clip that is a polynomial is an affine
// function of the ends' coordinates on its own axis.
bool is_affine_on(const std::vector<Input<Rational>>& inputs, const ClipProblem& problem) {
  for (std::size_t coordinate = 0; coordinate < 4 && exact_clip(problem, inputs.front()); ++coordinate) {
    std::vector<Rationals> given, with_result;
    for (const Input<Rational>& input : inputs) {
      given.push_back({1, input.ends[coordinate % 2], input.ends[2 + (coordinate % 2)]});
      with_result.emplace_back(given.back()).push_back(exact_clip(problem, input).value()[coordinate]);
    }
    if (rank_of(with_result) > rank_of(given)) return false;
  }
  return true;
}

// Whole numbers around the window 0,0,6,6, with a fair sample kept of each case.
std::map<std::uint32_t, std::vector<Input<Rational>>> inputs_by_case(std::size_t most) {
  constexpr long side = 6, low = -14, width = 35;
  std::map<std::uint32_t, std::vector<std::array<long, 4>>> all;
  for (long code = 0; code < width * width * width * width; ++code) {
    const std::array ends{low + (code % width), low + (code / width % width), low + (code / width / width % width),
                          low + (code / width / width / width)};
    all[key_of(signs_of(ends, std::array<long, 4>{0, 0, side, side}))].push_back(ends);
  }
  std::mt19937 random(1);
  std::map<std::uint32_t, std::vector<Input<Rational>>> kept;
  for (auto& [key, inputs] : all) {
    std::ranges::shuffle(inputs, random);
    for (const auto& ends : std::span(inputs).first(std::min(most, inputs.size())))
      kept[key].push_back({{ends.begin(), ends.end()}, {0, 0, side, side}});
  }
  return kept;
}

TEST(LeastDivisions, AreNoneJustWhereTheClipIsAPolynomialThroughoutTheCase) {
  constexpr std::size_t most = 10, enough = 5;
  std::size_t checked = 0;
  for (const auto& [key, inputs] : inputs_by_case(most)) {
    for (const ClipProblem* problem : {&segment_problem, &problem_with(Problem::line)}) {
      if (!has_valid_ends(*problem, inputs.front().ends)) continue;
      const int floor = least_divisions(*problem, inputs.front());
      EXPECT_EQ(least_divisions(*problem, inputs.back()), floor);
      if (floor == 1 && inputs.size() < enough) continue;  // so few inputs may fit by chance
      EXPECT_EQ(is_affine_on(inputs, *problem), floor == 0) << input_text(*problem, inputs.front());
      ++checked;
    }
  }
  EXPECT_GT(checked, 6800U);
}

TEST(LeastDivisions, InAVolume) {
  const auto floor_for = [](Problem key, const Rationals& ends) {
    return least_divisions<Rational>(problem_with(key), {ends, default_bounds(problem_with(key))});
  };
  EXPECT_EQ(floor_for(Problem::box, {0, 0, 0, 3, 1, 2}), 1);
  EXPECT_EQ(floor_for(Problem::box, {0, 0, 0, 3, 1, 0}), 1);
  EXPECT_EQ(floor_for(Problem::box, {0, 0, 0, 3, 0, 0}), 0);       // along an axis
  EXPECT_EQ(floor_for(Problem::box, {0, 0, 0, 3, 3, 0}), 0);       // through an edge, and level
  EXPECT_EQ(floor_for(Problem::box, {0, 0, 0, 3, 3, 1}), 1);       // through an edge
  EXPECT_EQ(floor_for(Problem::pyramid, {0, 0, 2, 0, 0, -1}), 0);  // through the apex
  EXPECT_EQ(floor_for(Problem::pyramid, {0, 0, 2, 5, 0, 2}), 0);   // it is cut at x = z
  EXPECT_EQ(floor_for(Problem::pyramid, {0, 0, 2, 5, 0, 3}), 1);
  EXPECT_EQ(floor_for(Problem::pyramid, {3, 0, 2, 5, 0, 3}), 0);  // a miss
  EXPECT_EQ(floor_for(Problem::ray_hits_box, {0, 0, 0, 3, 1, 2}), 0);
}

}  // namespace
}  // namespace clipcount::analysis
