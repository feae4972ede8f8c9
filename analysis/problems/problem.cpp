#include "problems/problem.hpp"

#include "base/bad_input.hpp"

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

const ProblemTraits& traits_of(Problem problem) {
  const auto planar = [](std::string_view name) {
    return ProblemTraits{name, {"x1", "y1", "x2", "y2"}, {"xmin", "ymin", "xmax", "ymax"}, {-1, -1, 1, 1}};
  };
  static const Strings spatial{"x1", "y1", "z1", "x2", "y2", "z2"};
  static const std::vector<ProblemTraits> in_order_of_enum{
      planar("segment"),
      planar("line"),
      {"pyramid", spatial, {}, {}},
      {"frustum", spatial, {"hither", "yon"}, {1, 10}},
      {"homogeneous", {"x1", "y1", "z1", "w1", "x2", "y2", "z2", "w2"}, {}, {}},
      {"convex-window", {}, {}, {}},
      {"polygon", {}, {}, {}}};
  return in_order_of_enum.at(static_cast<std::size_t>(problem));
}

std::string input_text(Problem problem, const Input<Rational>& input) {
  const bool usual_window = input.bounds == traits_of(problem).default_bounds;
  return list_text(input.ends) + (usual_window ? "" : " in window " + list_text(input.bounds));
}

Rationals parse_bounds(Problem problem, const std::optional<std::string>& text, std::string_view what) {
  const ProblemTraits& traits = traits_of(problem);
  if (!text) return traits.default_bounds;
  if (traits.bound_names.empty()) throw BadInput("{} does not apply: the {} volume is fixed", what, traits.name);
  return parse_ranges(*text, what, traits.bound_names);
}

Rationals parse_box(Problem problem, const std::string& text, std::string_view what) {
  Strings names;
  for (const std::string& end : traits_of(problem).end_names)
    names.push_back(end.front() + std::string(end.back() == '1' ? "min" : "max"));
  return parse_ranges(text, what, names);
}

void require_valid_ends(Problem problem, const Rationals& ends, std::string_view what) {
  if (problem == Problem::line && ends_coincide(ends)) {
    throw BadInput("{}: two equal points do not define a line", what);
  }
}

}  // namespace clipcount::analysis
