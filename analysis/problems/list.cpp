// The one list of specifications, and how a user's flags and functions choose among the problems.
#include <map>
#include <mutex>

#include "problems/convex/window.hpp"
#include "problems/polygon/specification.hpp"
#include "problems/problem.hpp"

namespace clipcount::analysis {
namespace {

bool has_opengl_depth(Problem key) {
  return key == Problem::opengl || key == Problem::polygon_opengl || key == Problem::polygon_near_opengl;
}

bool is_near_only(Problem key) { return key == Problem::polygon_near || key == Problem::polygon_near_opengl; }

bool is_for_polygons_in_a_volume(Problem key) {
  return key == Problem::polygon_homogeneous || key == Problem::polygon_opengl || is_near_only(key);
}

Problem key_for_polygons_in_a_volume(bool is_opengl, bool is_near) {
  if (is_near) return is_opengl ? Problem::polygon_near_opengl : Problem::polygon_near;
  return is_opengl ? Problem::polygon_opengl : Problem::polygon_homogeneous;
}

// A ray tracer tests one ray against many boxes.
Specification ray_test(Specification test) {
  test.subject = {.stops_at_p2 = false,
                  .gives_step = true,
                  .words = {.noun = "ray",
                            .flag = "--ray",
                            .drawn = "rays through two points",
                            .sampled = "rays, each from one random point through another",
                            .if_invalid = "a ray's step must not be all 0",
                            .on_outcodes = " A ray's second end is at infinity.",
                            .on_two_points =
                                "This tests a ray, so the numbers of --segment were read as its origin and its step."}};
  test.answer = &whether_visible();
  test.shared_work = {.count = 2 * test.region->axes.size(),
                      .includes_constants = true,
                      .once = "ray",
                      .each = "box",
                      .many = "boxes",
                      .who_shares_it = "A ray tracer tests one ray against many boxes"};
  test.telling_parameter = "dx";
  return test;
}

Specification segment_test(Specification test) {
  test.answer = &whether_visible();
  test.if_misread = "It was read as a test of a segment. If it takes a ray, name the first number of the step dx.";
  return test;
}

// With `flat`, the two bounds of a range may be equal. The plane's cases are only for windows with area.
Specification specification_of(Problem key, const Variation& variation) {
  const bool flat = variation.may_be_flat;
  constexpr std::size_t z = 2, w = 3, hither = 3, yon = 4;
  const auto window = box_region("xy", flat), box = box_region("xyz", flat);
  const std::string windows = flat ? " and every window, flat ones too" : " and every window with area",
                    boxes = flat ? " and every box, flat ones too" : " and every box with volume";
  const auto in_the_plane = flat ? Specification::Shortcut::crossing_orders : Specification::Shortcut::cases;
  const SharedWork on_the_window{.first = 4, .count = 4, .is_slight = true};
  switch (key) {
    case Problem::segment:
      return {.name = "segment",
              .inputs_in_words = "every real segment" + windows,
              .region = window,
              .shortcut = in_the_plane,
              .shared_work = on_the_window,
              .reference_algorithm = "liang-barsky"};
    case Problem::line:
      return {.name = "line",
              .inputs_in_words = "every real line" + windows,
              .subject = {.stops_at_p1 = false, .stops_at_p2 = false},
              .region = window,
              .shortcut = in_the_plane,
              .shared_work = on_the_window,
              .reference_algorithm = "liang-barsky-line"};
    case Problem::pyramid:
      return {.name = "pyramid",
              .inputs_in_words = "every real segment against the pyramid volume",
              .region = viewing_volume("xyz"),
              .reference_algorithm = "liang-barsky-3d"};
    case Problem::frustum:
      return {.name = "frustum",
              .inputs_in_words = "every real segment against the frustum volume, with hither " +
                                 std::string(flat ? "<= yon" : "< yon"),
              .region = viewing_volume("xyz", {{hither}, {yon}}, {{"hither", "yon", 1, 10}}, flat),
              .reference_algorithm = "liang-barsky-frustum",
              .telling_parameter = "hither"};
    case Problem::homogeneous:
      return {.name = "homogeneous",
              .inputs_in_words = "every real segment against the homogeneous volume",
              .region = viewing_volume("xyzw", {{z, 0}, {w}}),
              .reference_algorithm = "liang-barsky-4d",
              .telling_parameter = "w1"};
    case Problem::opengl:
      return {.name = "opengl",
              .inputs_in_words = "every real segment against OpenGL's homogeneous volume, with -w <= z <= w",
              .region = viewing_volume("xyzw", {{w, -1}, {w}}),
              .reference_algorithm = "liang-barsky-4d"};
    case Problem::box:
      return {.name = "box",
              .inputs_in_words = "every real segment" + boxes,
              .region = box,
              .reference_algorithm = "liang-barsky-box"};
    case Problem::segment_hits_window:
      return segment_test({.name = "segment-hits-window",
                           .inputs_in_words = "every real segment" + windows,
                           .region = window,
                           .shared_work = on_the_window,
                           .reference_algorithm = "separating-axes"});
    case Problem::ray_hits_window:
      return ray_test({.name = "ray-hits-window", .inputs_in_words = "every real ray" + windows, .region = window});
    case Problem::segment_hits_box:
      return segment_test({.name = "segment-hits-box", .inputs_in_words = "every real segment" + boxes, .region = box});
    case Problem::ray_hits_box:
      return ray_test({.name = "ray-hits-box",
                       .inputs_in_words = "every real ray" + boxes,
                       .region = box,
                       .reference_algorithm = "kay-kajiya"});
    case Problem::convex: return convex_window_specification(variation.sides);
    case Problem::polygon_rectangle: return polygon_in_rectangle(variation.sides);
    case Problem::polygon_homogeneous:
    case Problem::polygon_opengl:
    case Problem::polygon_near:
    case Problem::polygon_near_opengl:
      return triangle_in_volume(has_opengl_depth(key), is_near_only(key), variation.sides);
    default: throw std::logic_error("a problem has no specification");
  }
}

Specification up_to_scale(Specification clipping) {
  clipping.name += "-projective";
  clipping.answer = &visible_part_up_to_scale();
  clipping.reference_algorithm = "";
  return clipping;
}

// Each is a constant, built on first use. The variation has only what applies to the key, and is not in the key itself.
const ClipProblem& problem_made_for(Problem key, const Variation& variation) {
  static std::recursive_mutex mutex;
  static std::map<std::pair<Problem, Variation>, std::optional<ClipProblem>> made;
  const std::lock_guard lock(mutex);
  std::optional<ClipProblem>& problem = made[{key, variation}];
  if (problem) return *problem;
  Specification specification = specification_of(key, variation);
  for (std::size_t i = 0; variation.sides.size() > 1 && i < variation.sides.size(); ++i)
    specification.parts.push_back(&problem_made_for(key, {.sides = {variation.sides[i]}}));
  return problem.emplace(key, all_signatures.at(place_of_problem(key)).result,
                         variation.is_projective ? up_to_scale(specification) : specification);
}

bool is_homogeneous(Problem key) { return key == Problem::homogeneous || key == Problem::opengl; }

}  // namespace

const std::vector<const ClipProblem*>& all_problems() {
  static const std::vector<const ClipProblem*> all = [] {
    std::vector<const ClipProblem*> usual;
    for (const Signature& each : all_signatures)
      usual.push_back(&problem_made_for(
          each.key,
          {.sides = std::vector<std::size_t>(each.has_sizes() ? 1 : 0, each.takes_polygon ? 3 : usual_sides)}));
    return usual;
  }();
  return all;
}

std::string_view name_of(Problem key) {
  if (key == Problem::convex_window) return "convex-window";
  return key == Problem::polygon ? std::string_view("polygon") : problem_with(key).name;
}

const ClipProblem& varied(const ClipProblem& problem, Variation variation) {
  Problem key = problem.key;
  if (variation.clips_lines && key == Problem::segment) key = Problem::line;
  if (variation.has_opengl_depth && key == Problem::homogeneous) key = Problem::opengl;
  if (is_for_polygons_in_a_volume(key))
    key = key_for_polygons_in_a_volume(variation.has_opengl_depth || has_opengl_depth(key),
                                       variation.is_near_only || is_near_only(key));
  if (problem.takes_polygon)
    return problem_made_for(
        key, {.sides = variation.polygon_sides.empty() ? variation_in(problem).sides : variation.polygon_sides});
  if (problem.takes_vertices)
    return variation.sides.empty() ? problem : problem_made_for(key, {.sides = variation.sides});
  return problem_made_for(key, {.may_be_flat = variation.may_be_flat && problem.bound_count() > 0,
                                .is_projective = variation.is_projective && is_homogeneous(key)});
}

const ClipProblem& usual_form_of(const ClipProblem& problem) {
  if (is_for_polygons_in_a_volume(problem.key)) return problem_with(Problem::polygon_homogeneous);
  return problem_with(problem.key == Problem::opengl ? Problem::homogeneous : problem.key);
}

Variation variation_in(const ClipProblem& problem) {
  std::vector<std::size_t> sides;
  for (const ClipProblem* part : problem.parts) sides.push_back(part->vertex_count());
  if (problem.has_sizes() && sides.empty()) sides = {problem.vertex_count()};
  return {problem.key == Problem::line,
          has_opengl_depth(problem.key),
          problem.upright != nullptr && problem.upright->may_be_flat,
          problem.answer->is_up_to_scale,
          sides,
          sides,
          is_near_only(problem.key)};
}

std::string flags_for(const ClipProblem& problem) {
  const Variation variation = variation_in(problem);
  return std::string(variation.may_be_flat ? " --flat" : "") + (variation.has_opengl_depth ? " --depth opengl" : "") +
         (variation.is_projective ? " --projective" : "") + (variation.is_near_only ? " --near-only" : "");
}

std::vector<const ClipProblem*> other_readings_of(const ClipProblem& problem) {
  if (is_for_polygons_in_a_volume(problem.key)) {
    std::vector others{&problem_with(Problem::polygon_near), &problem_with(Problem::polygon_near_opengl)};
    std::erase(others, &problem);
    return others;
  }
  if (!is_homogeneous(problem.key)) return {};
  const Problem other_depth = problem.key == Problem::opengl ? Problem::homogeneous : Problem::opengl;
  if (problem.answer->is_up_to_scale) return {&problem_made_for(other_depth, {.is_projective = true})};
  return {&problem_with(other_depth), &problem_made_for(problem.key, {.is_projective = true}),
          &problem_made_for(other_depth, {.is_projective = true})};
}

const ClipProblem* volume_with_coordinates(std::size_t count) {
  for (const Problem volume : {Problem::frustum, Problem::homogeneous}) {
    if (problem_with(volume).coordinate_count() == count) return &problem_with(volume);
  }
  return nullptr;
}

const ClipProblem* problem_for_function(std::string_view name, const Strings& parameters, bool ends_with_a_value) {
  const ClipProblem* found = nullptr;
  for (const ClipProblem* problem : all_problems()) {
    const std::size_t for_points = problem->takes_polygon ? 3 : problem->coordinate_count();  // in, n and out
    const std::size_t for_bounds = problem->takes_vertices ? 2 : problem->bound_count();
    if (problem->function() != name || for_points + for_bounds != parameters.size()) continue;
    if (problem->takes_vertices && ends_with_a_value) return problem;
    const std::string& telling = problem->telling_parameter;
    if (telling.empty() ? found == nullptr : std::ranges::count(parameters, telling) > 0) found = problem;
  }
  return found;
}

}  // namespace clipcount::analysis
