#include "problems/problem.hpp"

#include "base/bad_input.hpp"
#include "base/number_text.hpp"

namespace clipcount::analysis {

namespace {

// The low ends of some ranges, and then their high ends.
Rationals parse_ranges(const std::string& text, std::string_view what, const Strings& names) {
  Rationals bounds = parse_rationals(text, what, names);
  const std::size_t axes = bounds.size() / 2;
  for (std::size_t low = 0; low < axes; ++low) {
    const std::size_t high = low + axes;
    if (bounds[low] < bounds[high]) continue;
    throw BadInput("{} is {}: {} ({}) must be less than {} ({})", what,
                   bounds[low] == bounds[high] ? "empty" : "inverted", names[low], bounds[low].str(), names[high],
                   bounds[high].str());
  }
  return bounds;
}

}  // namespace

Strings end_names(const ClipProblem& problem) {
  Strings names;
  for (const char end : {'1', '2'}) {
    for (const char axis : problem.axes) names.push_back({axis, end});
  }
  return names;
}

Strings bound_names(const ClipProblem& problem) {
  Strings names;
  for (const ClipProblem::Range& range : problem.ranges) names.emplace_back(range.low);
  for (const ClipProblem::Range& range : problem.ranges) names.emplace_back(range.high);
  return names;
}

Rationals default_bounds(const ClipProblem& problem) {
  Rationals bounds;
  for (const ClipProblem::Range& range : problem.ranges) bounds.emplace_back(range.default_low);
  for (const ClipProblem::Range& range : problem.ranges) bounds.emplace_back(range.default_high);
  return bounds;
}

const Rationals& default_window() {
  static const Rationals window = default_bounds(segment_problem);
  return window;
}

std::string_view name_of(Problem key) {
  if (key == Problem::convex_window) return "convex-window";
  return key == Problem::polygon ? "polygon" : all_problems.at(place_of_problem(key))->name;
}

const ClipProblem& for_lines(const ClipProblem& problem) {
  return *all_problems.at(place_of_problem(problem == segment_problem ? Problem::line : problem.key));
}

const ClipProblem* volume_with_coordinates(std::size_t count) {
  for (const ClipProblem* volume : {&SegmentInFrustum::problem, &HomogeneousSegment::problem}) {
    if (volume->coordinate_count() == count) return volume;
  }
  return nullptr;
}

std::string input_text(const ClipProblem& problem, const Input<Rational>& input) {
  const bool usual_window = input.bounds == default_bounds(problem);
  return list_text(input.ends) + (usual_window ? "" : " in window " + list_text(input.bounds));
}

Rationals parse_bounds(const ClipProblem& problem, const std::optional<std::string>& text, std::string_view what) {
  if (!text) return default_bounds(problem);
  if (problem.bound_count() == 0) throw BadInput("{} does not apply: the {} volume is fixed", what, problem.name);
  return parse_ranges(*text, what, bound_names(problem));
}

Rationals parse_space(const ClipProblem& problem, const std::string& text, std::string_view what) {
  Strings names;
  for (const std::string side : {"min", "max"}) {
    for (const char axis : problem.axes) names.push_back(axis + side);
  }
  return parse_ranges(text, what, names);
}

void require_valid_ends(const ClipProblem& problem, const Rationals& ends, std::string_view what) {
  if (problem.is_endless() && ends_coincide(ends)) throw BadInput("{}: two equal points do not define a line", what);
}

Rationals space_around(const Rationals& window, const Rational& times) {
  Rationals box;
  for (std::size_t i = 0; i < window.size(); ++i) {
    const Rational& opposite = window[(i + (window.size() / 2)) % window.size()];
    box.push_back(window[i] + ((window[i] - opposite) * (times - 1) / 2));
  }
  return box;
}

Rationals default_space(const ClipProblem& problem, const Rationals& bounds) {
  if (problem.is_box()) return space_around(bounds, 3);
  Rational furthest = bounds.empty() ? 1 : 0;
  for (const Rational& bound : bounds) furthest = std::max(furthest, abs(bound));
  Rationals cube(problem.dimension(), furthest * Rational(-3, 2));
  cube.resize(problem.coordinate_count(), furthest * Rational(3, 2));
  return cube;
}

}  // namespace clipcount::analysis
