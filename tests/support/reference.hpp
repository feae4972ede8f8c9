// Exact clippers that share nothing with the product's: they collect candidate points and keep the extreme ones.
#pragma once

#include <algorithm>
#include <random>
#include <set>

#include "base/number_text.hpp"
#include "cases/cases.hpp"
#include "problems/exact_clip.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis::testing {

inline const ClipProblem& line_problem = problem_with(Problem::line);
inline const ClipProblem& pyramid_problem = problem_with(Problem::pyramid);
inline const ClipProblem& frustum_problem = problem_with(Problem::frustum);
inline const ClipProblem& homogeneous_problem = problem_with(Problem::homogeneous);

// The witness, carried to another window by scaling the axes.
inline Input<Rational> witness_for(const Case& item, const Rationals& window) {
  Input<Rational> input{{}, window};
  for (std::size_t i = 0; i < item.witness.size(); ++i) {
    const Rational &low = window[i % 2], &high = window[(i % 2) + 2];
    input.ends.push_back(low + ((item.witness[i] + 1) * (high - low) / 2));
  }
  return input;
}

inline Clipped<Rational> reference_clip(const ClipProblem& problem, const Input<Rational>& input) {
  using Xy = std::pair<Rational, Rational>;
  const Rationals &e = input.ends, &w = input.bounds;
  // The line is a x + b y = c.
  const Rational a = e[3] - e[1];
  const Rational b = e[0] - e[2];
  const Rational c = (a * e[0]) + (b * e[1]);
  std::vector<Xy> points{{e[0], e[1]}, {e[2], e[3]}};
  for (const std::size_t side : {0U, 2U}) {
    if (b != 0) points.emplace_back(w[side], (c - (a * w[side])) / b);
    if (a != 0) points.emplace_back((c - (b * w[side + 1])) / a, w[side + 1]);
  }
  // Points on one line are in lexicographic order along it.
  const Xy first = std::min(points[0], points[1]);
  const Xy last = std::max(points[0], points[1]);
  const bool backwards = points[1] < points[0];
  std::erase_if(points, [&](const Xy& p) {
    const bool on_segment = problem == line_problem || (!(p < first) && !(last < p));
    return !on_segment || p.first < w[0] || p.first > w[2] || p.second < w[1] || p.second > w[3];
  });
  if (points.empty()) return std::nullopt;
  std::sort(points.begin(), points.end());
  if (backwards) std::ranges::reverse(points);
  return Rationals{points.front().first, points.front().second, points.back().first, points.back().second};
}

// Tries each point where the segment meets a plane, and keeps the first and last that are in the volume.
inline Clipped<Rational> reference_volume_clip(const ClipProblem& problem, const Input<Rational>& input) {
  const std::size_t n = input.dimension();
  const auto at = [&](const Rational& t) {
    Rationals point;
    for (std::size_t i = 0; i < n; ++i) point.push_back(((1 - t) * input.ends[i]) + (t * input.ends[n + i]));
    return point;
  };
  const auto excesses = [&](const Rationals& p) {
    Rationals all{p[0] - p.back(), -p[0] - p.back(), p[1] - p.back(), -p[1] - p.back()};
    if (problem == frustum_problem) all.insert(all.end(), {p[2] - input.bounds[1], input.bounds[0] - p[2]});
    if (problem == homogeneous_problem) all.insert(all.end(), {p[2] - p[3], -p[2]});
    if (problem == problem_with(Problem::opengl)) all.insert(all.end(), {p[2] - p[3], -p[2] - p[3]});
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

inline const std::vector<Rationals>& test_windows() {
  static const std::vector<Rationals> windows{
      {-1, -1, 1, 1}, {3, -7, 19, -5}, {Rational(-1, 4), 2, Rational(1, 4), 10}};
  return windows;
}

// Numbers from -reach to reach, in steps of 1/denominator.
inline Rationals random_numbers(std::mt19937& random, std::size_t count, int reach, int denominator) {
  Rationals numbers;
  const auto steps = static_cast<unsigned>((2 * reach * denominator) + 1);
  while (numbers.size() < count) {
    numbers.emplace_back(static_cast<int>(random() % steps) - (reach * denominator), denominator);
  }
  return numbers;
}

// Small numbers, so that many are degenerate.
inline Input<Rational> random_volume_input(const ClipProblem& problem, int trial, std::mt19937& random) {
  Input<Rational> input{random_numbers(random, problem.coordinate_count(), 1 + (trial % 4), trial % 3 == 0 ? 7 : 1),
                        {}};
  input.ends.back() += trial % 5;
  if (problem == frustum_problem) input.bounds = {1, 3};
  return input;
}

inline std::string describe(const Input<Rational>& input) {
  return "--segment " + joined(exact_texts(input.ends), ",") + " --window " + joined(exact_texts(input.bounds), ",");
}

}  // namespace clipcount::analysis::testing
