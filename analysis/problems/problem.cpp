#include "problems/problem.hpp"

#include "base/bad_input.hpp"
#include "base/number_text.hpp"

namespace clipcount::analysis {

namespace {

// The low ends of some ranges, and then their high ends.
Rationals parse_ranges(const std::string& text, std::string_view what, const Strings& names, bool may_be_flat,
                       std::string_view advice_if_flat) {
  Rationals bounds = parse_rationals(text, what, names);
  const std::size_t axes = bounds.size() / 2;
  for (std::size_t low = 0; low < axes; ++low) {
    const std::size_t high = low + axes;
    const bool is_flat = bounds[low] == bounds[high];
    if (bounds[low] < bounds[high] || (is_flat && may_be_flat)) continue;
    throw BadInput("{} is {}: {} ({}) must be less than {} ({}){}", what, is_flat ? "flat" : "inverted", names[low],
                   bounds[low].str(), names[high], bounds[high].str(), is_flat ? advice_if_flat : "");
  }
  return bounds;
}

}  // namespace

Strings end_names(const ClipProblem& problem) { return end_names(problem.axes, problem.gives_step); }

Strings end_names(std::string_view axes, bool gives_step) {
  Strings names;
  for (const char end : {'1', '2'}) {
    for (const char axis : axes)
      names.push_back(!gives_step ? std::string{axis, end} : end == '1' ? std::string{axis} : std::string{'d', axis});
  }
  return names;
}

Strings bound_names(const ClipProblem& problem) {
  Strings names;
  for (const ClipProblem::Range& range : problem.ranges) names.emplace_back(range.low);
  for (const ClipProblem::Range& range : problem.ranges) names.emplace_back(range.high);
  return names;
}

Strings input_names(const ClipProblem& problem) {
  Strings names = end_names(problem);
  std::ranges::copy(bound_names(problem), std::back_inserter(names));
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

const ClipProblem& varied(const ClipProblem& problem, Variation variation) {
  static constexpr auto flat_forms =
      std::apply([](auto... each) { return std::array<ClipProblem, sizeof...(each)>{each.problem.flat_form()...}; },
                 ProblemDefinitions());
  Problem key = problem.key;
  if (variation.clips_lines && key == Problem::segment) key = Problem::line;
  if (variation.has_opengl_depth && key == Problem::homogeneous) key = Problem::opengl;
  const std::size_t place = place_of_problem(key);
  return variation.may_be_flat && problem.bound_count() > 0 ? flat_forms.at(place) : *all_problems.at(place);
}

const ClipProblem& usual_form_of(const ClipProblem& problem) {
  return *all_problems.at(place_of_problem(problem.key == Problem::opengl ? Problem::homogeneous : problem.key));
}

std::string flags_for(const ClipProblem& problem) {
  return problem.may_be_flat ? " --flat" : problem.key == Problem::opengl ? " --depth opengl" : "";
}

const ClipProblem* with_other_depth(const ClipProblem& problem) {
  if (problem.key == Problem::opengl) return &HomogeneousSegment::problem;
  return problem.key == Problem::homogeneous ? &SegmentInOpenGlVolume::problem : nullptr;
}

const ClipProblem* volume_with_coordinates(std::size_t count) {
  for (const ClipProblem* volume : {&SegmentInFrustum::problem, &HomogeneousSegment::problem}) {
    if (volume->coordinate_count() == count) return volume;
  }
  return nullptr;
}

const ClipProblem* problem_for_function(bool is_yes_or_no, const Strings& parameters) {
  const ClipProblem* found = nullptr;
  for (const ClipProblem* problem : all_problems) {
    if (problem->is_yes_or_no != is_yes_or_no ||
        problem->coordinate_count() + problem->bound_count() != parameters.size())
      continue;
    if (problem->telltale.empty() ? found == nullptr : std::ranges::count(parameters, problem->telltale) > 0)
      found = problem;
  }
  return found;
}

std::string ends_text(const ClipProblem& problem, const std::string& list) {
  if (!problem.gives_step) return list;
  const Strings numbers = split(list, ",");
  const auto middle = numbers.begin() + static_cast<std::ptrdiff_t>(problem.dimension());
  return joined({numbers.begin(), middle}, ",") + " along " + joined({middle, numbers.end()}, ",");
}

std::string input_text(const ClipProblem& problem, const Input<Rational>& input) {
  const bool usual_window = input.bounds == default_bounds(problem);
  return ends_text(problem, list_text(input.ends)) + (usual_window ? "" : " in window " + list_text(input.bounds));
}

Rationals parse_bounds(const ClipProblem& problem, const std::optional<std::string>& text, std::string_view what) {
  if (!text) return default_bounds(problem);
  if (problem.bound_count() == 0) throw BadInput("{} does not apply: the {} volume is fixed", what, problem.name);
  return parse_ranges(*text, what, bound_names(problem), problem.may_be_flat, "; count allows that with --flat");
}

Rationals parse_space(const ClipProblem& problem, const std::string& text, std::string_view what) {
  Strings names;
  for (const std::string side : {"min", "max"}) {
    for (const char axis : problem.axes) names.push_back(axis + side);
  }
  return parse_ranges(text, what, names, false, "");
}

void require_valid_ends(const ClipProblem& problem, const Rationals& ends, std::string_view what) {
  if (has_valid_ends(problem, ends)) return;
  throw BadInput("{}: {}", what,
                 problem.gives_step ? "a ray's step must not be all 0" : "two equal points do not define a line");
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
