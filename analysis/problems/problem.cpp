#include "problems/problem.hpp"

#include "base/bad_input.hpp"
#include "base/number_text.hpp"
#include "problems/polygon/aimed_polygons.hpp"
#include "problems/polygon/outline.hpp"

namespace clipcount::analysis {

ClipProblem::ClipProblem(Problem its_key, Result its_result, Specification specification)
    : Signature{its_key,
                its_result,
                specification.region->axes.size(),
                specification.subject.points,
                specification.region->bound_names.size(),
                specification.region->has_vertices,
                specification.subject.is_polygon},
      Specification(std::move(specification)),
      upright(dynamic_cast<const UprightRegion*>(region.get())) {}

const ClipProblem& ClipProblem::sized_for(std::size_t numbers) const {
  const auto part = std::ranges::find(parts, numbers, &ClipProblem::number_count);
  if (part != parts.end()) return **part;
  if (!takes_polygon || numbers == number_count()) return *this;
  return varied(*this, with_sides({}, {(numbers - bound_count()) / axes}));
}

bool ClipProblem::is_a_poor_example(const Input<Rational>& input) const {
  return takes_polygon ? encloses_nothing(input.ends, axes) : takes_vertices && ends_coincide(input.ends);
}

bool ClipRegion::are_valid_bounds(std::span<const MachineNumber> /*bounds*/) const {
  throw BadInput("this problem cannot be run on machine numbers");
}

bool ClipRegion::leaves_out(std::span<const MachineNumber> /*point*/, std::span<const MachineNumber> its_bounds) const {
  return !are_valid_bounds(its_bounds);
}

Variables ClipProblem::variables(Algebra& algebra) const {
  if (!has_variables) return {};
  Variables all = region->variables(algebra, points);
  turn_p2_into_step(*this, all.input.ends.data());
  return all;
}

Rationals ClipProblem::sample(std::size_t index, int reach, const std::function<int()>& draw,
                              const Rationals& window) const {
  return takes_polygon ? polygon_sample(*this, index, reach, window) : region->sample(points, index, reach, draw);
}

// The variables of P1 and of P2 are alike, so the points differ just if those do.
std::optional<Symbolic> ClipProblem::distance_between_points(Algebra& algebra) const {
  if (!subject.is_endless()) return std::nullopt;
  Symbolic squared;
  for (std::size_t axis = 0; axis < axes; ++axis) {
    const Symbolic step = algebra.variable(axes + axis) - algebra.variable(axis);
    squared = squared + (step * step);
  }
  return squared;
}

const UprightRegion& upright_region_of(const ClipProblem& problem) {
  if (problem.upright == nullptr) throw BadInput("the {} problem cannot be run on machine numbers", problem.name);
  return *problem.upright;
}

std::string sides_in_words(const std::vector<std::size_t>& sides) {
  if (sides.size() > 2 && sides.back() - sides.front() + 1 == sides.size())
    return fmt::format("{} to {} sides", sides.front(), sides.back());
  return listed(texts_of(sides, [](std::size_t count) { return std::to_string(count); }), "or") + " sides";
}

Strings end_names(const ClipProblem& problem) { return end_names(problem.region->axes, problem.subject); }

Strings end_names(std::string_view axes, const Subject& subject) {
  Strings names;
  for (std::size_t point = 1; point <= subject.points; ++point) {
    for (const char axis : axes)
      names.push_back(subject.gives_step ? (point == 1 ? "" : "d") + std::string(1, axis)
                                         : axis + std::to_string(point));
  }
  return names;
}

Strings input_names(const ClipProblem& problem) {
  Strings names = end_names(problem);
  std::ranges::copy(bound_names(problem), std::back_inserter(names));
  return names;
}

std::string result_text(const ClipProblem& problem, const std::string& list) {
  if (!problem.takes_polygon) return list;
  const Strings numbers = split(list, ",");
  std::string text;
  for (std::size_t i = 0; i < numbers.size(); ++i)
    text += (i == 0 ? "" : i % problem.dimension() == 0 ? ", " : " ") + numbers[i];
  return text;
}

std::string subject_argument(const ClipProblem& problem, const std::string& list) {
  return problem.subject.words.flag + " " + (problem.takes_polygon ? shell_word(result_text(problem, list)) : list);
}

std::string ends_text(const ClipProblem& problem, const std::string& list) {
  if (!problem.subject.gives_step) return result_text(problem, list);
  const Strings numbers = split(list, ",");
  const auto middle = numbers.begin() + static_cast<std::ptrdiff_t>(problem.dimension());
  return joined({numbers.begin(), middle}, ",") + " along " + joined({middle, numbers.end()}, ",");
}

std::string window_in_words(const ClipProblem& problem, const Rationals& bounds) {
  constexpr std::size_t most_shown = 6;
  if (problem.takes_vertices && bounds == default_bounds(problem))
    return fmt::format("a regular polygon of {} sides", problem.vertex_count());
  if (problem.takes_vertices && problem.vertex_count() > most_shown)
    return fmt::format("a polygon of {} sides", problem.vertex_count());
  return window_text(problem, list_text(bounds));
}

std::string window_argument(const ClipProblem& problem, const std::string& list) {
  if (list.empty()) return "";
  return " --window " + (problem.takes_vertices ? shell_word(window_text(problem, list)) : list);
}

std::string input_text(const ClipProblem& problem, const Input<Rational>& input) {
  const std::string ends = ends_text(problem, list_text(input.ends));
  return is_usual_window(problem, input.bounds) ? ends
                                                : ends + " in window " + window_text(problem, list_text(input.bounds));
}

Rationals parse_bounds(const ClipProblem& problem, const std::optional<std::string>& text, std::string_view what) {
  if (!text) return default_bounds(problem);
  if (problem.bound_count() == 0) throw BadInput("{} does not apply: the {} volume is fixed", what, problem.name);
  if (problem.takes_polygon) return parse_ranges(*text, what, bound_names(problem), false, "");
  return problem.region->parse_bounds(*text, what);
}

Rationals parse_space(const ClipProblem& problem, const std::string& text, std::string_view what) {
  Strings names;
  for (const std::string side : {"min", "max"}) {
    for (const char axis : problem.region->axes) names.push_back(axis + side);
  }
  return parse_ranges(text, what, names, false, "");
}

void require_valid_ends(const ClipProblem& problem, const Rationals& ends, std::string_view what) {
  if (!has_valid_ends(problem, ends)) throw BadInput("{}: {}", what, problem.subject.words.if_invalid);
}

}  // namespace clipcount::analysis
