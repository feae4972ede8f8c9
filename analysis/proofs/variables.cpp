#include "proofs/variables.hpp"

#include <random>

#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

// The variables are the ends in units of the window, then its corner and its size. The sixteen signs then depend on
// the first four alone, and the width and height split off as factors.
Variables plane_variables(Algebra& algebra, const Rationals& first) {
  const Symbolic xmin = algebra.variable(4), ymin = algebra.variable(5), width = algebra.variable(6),
                 height = algebra.variable(7);
  Input<Symbolic> input{{}, {xmin, ymin, xmin + width, ymin + height}};
  for (const std::size_t end : {0U, 2U}) {
    input.ends.push_back(xmin + (width * algebra.variable(end)));
    input.ends.push_back(ymin + (height * algebra.variable(end + 1)));
  }

  // Each case's witness, in windows of several shapes. The tiny ones are where tests against an epsilon branch.
  std::vector<Rationals> windows{{-1, -1, 2, 2}, {0, 0, 4, 2},   {1, 2, 2, 4},
                                 {-7, -5, 4, 4}, {0, 0, 100, 2}, {0, 0, 2, 100}};
  if (first != traits_of(Problem::segment).default_bounds) {
    windows.insert(windows.begin(), {first[0], first[1], first[2] - first[0], first[3] - first[1]});
  }
  const std::size_t simple = windows.size();
  const Rational tiny = parse_rational("2e-20");
  windows.insert(windows.end(), {{0, 0, tiny, tiny}, {0, 0, tiny, 2}, {0, 0, 2, tiny}});
  const auto sample = [windows](std::size_t case_id, std::size_t index) {
    Rationals point;
    for (const Rational& coordinate : all_cases()[case_id].witness) point.push_back((coordinate + 1) / 2);
    point.insert(point.end(), windows[index].begin(), windows[index].end());
    return point;
  };
  return {
      "The window's lower left corner is (v4, v5) and its size v6 by v7. P1 is (v4 + v6 v0, v5 + v7 v1) and P2 is (v4 "
      "+ v6 v2, v5 + v7 v3).",
      input,
      {width, height},
      sample,
      windows.size(),
      simple};
}

// Each end's variables are its clearances from the left, right and bottom planes, and in homogeneous coordinates from
// the hither plane; the others follow from these. A frustum adds its hither plane and its depth.
Variables volume_variables(Algebra& algebra, Problem problem) {
  constexpr std::size_t samples = 6000;
  const bool homogeneous = problem == Problem::homogeneous;
  const std::size_t dimension = homogeneous ? 4 : 3;
  Variables variables{homogeneous ? "P1 has v0 = w + x, v1 = w - x, v2 = w + y and v3 = z. P2 has v4 to v7 likewise."
                                  : "P1 has v0 = z + x, v1 = z - x and v2 = z + y. P2 has v3 to v5 likewise. Any "
                                    "hither is v6, and yon is v6 + v7.",
                      {},
                      {},
                      nullptr,
                      samples,
                      samples};
  for (const std::size_t end : {std::size_t{0}, dimension}) {
    const Symbolic depth = (algebra.variable(end) + algebra.variable(end + 1)) / Symbolic(2);
    variables.input.ends.insert(variables.input.ends.end(),
                                {algebra.variable(end) - depth, algebra.variable(end + 2) - depth});
    if (homogeneous) variables.input.ends.push_back(algebra.variable(end + 3));
    variables.input.ends.push_back(depth);
  }
  if (problem == Problem::frustum) {
    variables.input.bounds = {algebra.variable(6), algebra.variable(6) + algebra.variable(7)};
    variables.positive_variables = {algebra.variable(7)};
  }

  // Seeded integer coordinates. The small ones come first, and are often degenerate.
  std::mt19937 random(1);
  std::vector<Rationals> points(samples);
  for (std::size_t index = 0; index < samples; ++index) {
    const int reach = 1 + static_cast<int>(index * index / (samples * samples / 16));
    const auto coordinate = [&] { return static_cast<int>(random() % static_cast<unsigned>((2 * reach) + 1)) - reach; };
    for (int end = 0; end < 2; ++end) {
      const int x = coordinate(), y = coordinate(), depth = coordinate() + (index % 2 == 0 ? 0 : reach / 2);
      points[index].insert(points[index].end(), {depth + x, depth - x, depth + y});
      if (homogeneous) points[index].emplace_back(coordinate());
    }
    if (!homogeneous) {
      points[index].insert(points[index].end(), {1 + (std::abs(coordinate()) / 2), 1 + (std::abs(coordinate()) / 2)});
    }
  }
  variables.sample = [points](std::size_t /*case_id*/, std::size_t index) { return points[index]; };
  return variables;
}

}  // namespace

Variables variables_for(Algebra& algebra, Problem problem, const Rationals& first_window) {
  return is_planar(problem) ? plane_variables(algebra, first_window) : volume_variables(algebra, problem);
}

}  // namespace clipcount::analysis
