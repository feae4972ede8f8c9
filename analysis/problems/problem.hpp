// What a clipping problem takes, and its exact answer. Everything else in the analysis works from these.
#pragma once

#include <algorithm>
#include <clipcount/core/about.hpp>
#include <optional>
#include <string_view>
#include <vector>

#include "base/number_text.hpp"

namespace clipcount::analysis {

template <class Num>
struct Input {
  std::vector<Num> ends;    // the coordinates of P1, then of P2
  std::vector<Num> bounds;  // the window's xmin, ymin, xmax, ymax, or the frustum's hither and yon

  [[nodiscard]] std::size_t dimension() const { return ends.size() / 2; }
};

// The ends of the visible part, laid out as Input::ends; nothing if the segment misses.
template <class Num>
using Clipped = std::optional<std::vector<Num>>;

struct ProblemTraits {
  std::string_view name;
  Strings end_names;
  Strings bound_names;
  Rationals default_bounds;
};

const ProblemTraits& traits_of(Problem problem);

// The problems that the cases describe.
constexpr bool is_planar(Problem problem) { return problem == Problem::segment || problem == Problem::line; }

constexpr bool takes_polygons(Problem problem) {
  return problem == Problem::convex_window || problem == Problem::polygon;
}

// Such as "0,0,3,1 in window 0,0,2,2". The window is named only if it is not the default one.
std::string input_text(Problem problem, const Input<Rational>& input);

// Each throws BadInput. `what` opens the message.
Rationals parse_bounds(Problem problem, const std::optional<std::string>& text, std::string_view what);
Rationals parse_box(Problem problem, const std::string& text, std::string_view what);  // the low corner, then the high
void require_valid_ends(Problem problem, const Rationals& ends, std::string_view what);

template <class Num>
bool ends_coincide(const std::vector<Num>& ends) {
  const auto middle = ends.begin() + static_cast<std::ptrdiff_t>(ends.size() / 2);
  return std::equal(ends.begin(), middle, middle);
}

template <class Num>
Clipped<Num> reversed(Clipped<Num> ends) {
  if (ends) std::ranges::rotate(*ends, ends->begin() + static_cast<std::ptrdiff_t>(ends->size() / 2));
  return ends;
}

// Left, right, bottom, top, hither and yon.
inline constexpr std::string_view boundary_letters = "LRBTHY";

// Calls use(clearance) for each boundary, in that order: how far `point` is inside it. The visible region is where none
// is negative.
template <class Num, class Use>
void for_each_clearance(Problem problem, const Num* point, const Num* bounds, Use use) {
  const auto use_both = [&](const Num& first, const Num& second) {
    use(first);
    use(second);
  };
  const Num &x = point[0], &y = point[1];
  if (is_planar(problem)) {
    use_both(x - bounds[0], bounds[2] - x);
    return use_both(y - bounds[1], bounds[3] - y);
  }
  const Num& z = point[2];
  const Num& depth = problem == Problem::homogeneous ? point[3] : z;
  use_both(depth + x, depth - x);
  use_both(depth + y, depth - y);
  if (problem == Problem::frustum) use_both(z - bounds[0], bounds[1] - z);
  if (problem == Problem::homogeneous) use_both(z, depth - z);
}

template <class Num>
std::vector<Num> clearances(Problem problem, const Num* point, const std::vector<Num>& bounds) {
  std::vector<Num> inside_by;
  inside_by.reserve(boundary_letters.size());
  for_each_clearance(problem, point, bounds.data(), [&](const Num& clearance) { inside_by.push_back(clearance); });
  return inside_by;
}

// The answer that every algorithm is held to. Num is exact. Along P1 + t (P2 - P1) each clearance is linear in t.
template <class Num>
Clipped<Num> exact_clip(Problem problem, const Input<Num>& input) {
  const std::size_t dimension = input.dimension();
  const std::vector<Num> at_start = clearances(problem, input.ends.data(), input.bounds);
  const std::vector<Num> at_end = clearances(problem, input.ends.data() + dimension, input.bounds);

  std::optional<Num> enters;
  std::optional<Num> leaves;
  if (problem != Problem::line) {
    enters = Num(0);
    leaves = Num(1);
  }
  for (std::size_t i = 0; i < at_start.size(); ++i) {
    // A boundary that a segment does not cross needs no parameter. Proofs have far fewer branches for it.
    if (problem != Problem::line && (at_start[i] < Num(0)) == (at_end[i] < Num(0))) {
      if (at_start[i] < Num(0)) return std::nullopt;
      continue;
    }
    const Num loss = at_start[i] - at_end[i];
    if (loss == Num(0)) {
      if (at_start[i] < Num(0)) return std::nullopt;
      continue;
    }
    const Num crossing = at_start[i] / loss;
    if (loss < Num(0)) {
      if (!enters || *enters < crossing) enters = crossing;
    } else if (!leaves || crossing < *leaves) {
      leaves = crossing;
    }
  }
  if (leaves.value() < enters.value()) return std::nullopt;

  std::vector<Num> visible;
  for (const Num& t : {*enters, *leaves}) {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      visible.push_back(input.ends[axis] + (t * (input.ends[dimension + axis] - input.ends[axis])));
    }
  }
  return visible;
}

}  // namespace clipcount::analysis
