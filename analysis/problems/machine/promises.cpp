#include "problems/machine/promises.hpp"

#include <cmath>
#include <stdexcept>

#include "problems/machine/polygon_error.hpp"
#include "problems/polygon/outline.hpp"

namespace clipcount::analysis {
namespace {

using End = std::span<const MachineNumber>;

std::array<End, 2> both_ends(End ends) { return {ends.first(ends.size() / 2), ends.last(ends.size() / 2)}; }

std::array<End, 2> given_ends(const InputAndRun& clip) { return both_ends(ends_of(clip.input)); }
std::array<End, 2> returned_ends(const InputAndRun& clip) { return both_ends(ends_of(clip.run, clip.input)); }

bool is_same_end(End a, End b) { return std::ranges::equal(a, b); }

bool is_outside(End end, const MachineInput& input) { return input.problem->region->leaves_out(end, bounds_of(input)); }
bool is_on_a_boundary(End end, const MachineInput& input) {
  const UprightRegion& region = upright_region_of(*input.problem);
  return std::ranges::any_of(region.boundaries, [&](const UprightRegion::Boundary& boundary) {
    return end[boundary.axis] == region.value_of(boundary.limit, end.data(), input.bounds.data());
  });
}

bool has_changed_end(const InputAndRun& clip) {
  const std::array<End, 2> returned = returned_ends(clip);
  return std::ranges::any_of(given_ends(clip), [&](End end) {
    return (clip.run.end == RunEnd::miss || (!is_same_end(end, returned[0]) && !is_same_end(end, returned[1]))) &&
           !is_outside(end, clip.input);
  });
}

// The ends may come back in either order, so beside an end that is inside, the cut end is the one further from it.
bool has_cut_end_off_boundary(const InputAndRun& clip) {
  const auto [first, second] = returned_ends(clip);
  const bool is_first_off = !is_on_a_boundary(first, clip.input), is_second_off = !is_on_a_boundary(second, clip.input);
  const auto [p1, p2] = given_ends(clip);
  const bool is_p1_cut = !clip.input.problem->subject.stops_at_p1 || is_outside(p1, clip.input);
  const bool is_p2_cut = !clip.input.problem->subject.stops_at_p2 || is_outside(p2, clip.input);
  if (is_p1_cut == is_p2_cut) return is_p1_cut && (is_first_off || is_second_off);
  const End inside = is_p1_cut ? p2 : p1;
  const long double to_first = distance_between(first, inside), to_second = distance_between(second, inside);
  return (is_first_off || to_first < to_second) && (is_second_off || to_second < to_first);
}

// Whether the scalar product of the two steps is negative.
bool points_backwards(const InputAndRun& clip) {
  const auto [p1, p2] = given_ends(clip);
  const auto [q1, q2] = returned_ends(clip);
  bool goes_along = false, goes_against = false;
  for (std::size_t axis = 0; axis < p1.size(); ++axis) {
    if (p1[axis] != p2[axis] && q1[axis] != q2[axis])
      ((p1[axis] < p2[axis]) == (q1[axis] < q2[axis]) ? goes_along : goes_against) = true;
  }
  if (!goes_along || !goes_against) return goes_against;
  Rational product;
  for (std::size_t axis = 0; axis < p1.size(); ++axis)
    product += (exact_value(p2[axis]) - exact_value(p1[axis])) * (exact_value(q2[axis]) - exact_value(q1[axis]));
  return product < 0;
}

// Only a ring whose area in x and y is close to 0 needs exact arithmetic.
bool has_no_area(const InputAndRun& clip) {
  const End ring = clip.run.vertices;
  const std::size_t axes = clip.input.problem->dimension();
  long double area = 0, size = 0;
  for (std::size_t first = axes; first + axes < ring.size(); first += axes) {
    const auto from_start = [&](std::size_t place) { return ring[place].exact() - ring[place % axes].exact(); };
    const long double left = from_start(first) * from_start(first + axes + 1),
                      right = from_start(first + 1) * from_start(first + axes);
    area += left - right;
    size += std::abs(left) + std::abs(right);
  }
  if (std::abs(area) > 1e-12L * size) return false;
  Rationals exact;
  std::ranges::transform(ring, std::back_inserter(exact), exact_value);
  return encloses_nothing(exact, axes);
}

// Each boundary adds at most one vertex to a convex polygon. Each edge of another gives at most two cuts and a corner.
bool has_too_many_vertices(const InputAndRun& clip) {
  const ClipProblem& problem = *clip.input.problem;
  const std::size_t count = clip.run.vertices.size() / problem.dimension();
  if (count <= problem.points + problem.region->sides.size()) return false;
  return problem.points == 3 || count > 3 * problem.points || is_convex_ring(ends_of(clip.input));
}

std::vector<End> vertices_near(const std::array<long double, 2>& point, long double distance, const MachineRun& run) {
  std::vector<End> near;
  for (std::size_t x = 0; x < run.vertices.size(); x += 2) {
    const End vertex = End(run.vertices).subspan(x, 2);
    if (std::abs(vertex[0].exact() - point[0]) <= distance && std::abs(vertex[1].exact() - point[1]) <= distance)
      near.push_back(vertex);
  }
  return near;
}

}  // namespace

std::string_view name_of(Promise promise) {
  constexpr std::array<std::string_view, all_promises.size()> in_order_of_enum{
      "inside", "kept-ends", "on-boundary",  "direction", "reversible",
      "tiles",  "far-ends",  "never-misses", "has-area",  "vertex-count"};
  return in_order_of_enum.at(static_cast<std::size_t>(promise));
}

std::vector<Promise> promises_for(const ClipProblem& problem) {
  std::vector<Promise> promises;
  std::ranges::copy_if(all_promises, std::back_inserter(promises), [&](Promise promise) {
    return problem.is_yes_or_no() || problem.takes_polygon ? applies_to(promise, problem)
                                                           : promise < Promise::never_misses;
  });
  return promises;
}

bool applies_to(Promise promise, const ClipProblem& problem) {
  if (promise == Promise::has_area || promise == Promise::vertex_count) return problem.takes_polygon;
  if (problem.takes_polygon)
    return promise == Promise::inside || promise == Promise::direction ||
           (promise == Promise::tiles && problem.is_a_box());
  if (promise == Promise::never_misses) return problem.is_yes_or_no();
  if (problem.answer->is_up_to_scale) return promise == Promise::inside;
  if (problem.is_yes_or_no())
    return !problem.subject.is_endless() && (promise == Promise::reversible || promise == Promise::far_ends);
  if (promise == Promise::kept_ends) return !problem.subject.is_endless();
  if (promise == Promise::tiles) return problem.is_a_box() && problem.dimension() == 2;
  if (promise == Promise::on_boundary) return problem.upright != nullptr;
  return promise != Promise::far_ends || problem.is_a_box();
}

bool has_end_outside(const InputAndRun& clip) {
  if (clip.run.end != RunEnd::visible || clip.input.problem->is_yes_or_no()) return false;
  const End points = ends_of(clip.run, clip.input);
  for (std::size_t first = 0, axes = clip.input.problem->dimension(); first < points.size(); first += axes) {
    if (is_outside(points.subspan(first, axes), clip.input)) return true;
  }
  return false;
}

std::optional<MachineInput> PromiseJudge::second_input(Promise promise, const MachineInput& input) const {
  if (promise != Promise::tiles) return swapped_ends(input);
  const std::optional<TileCrossing> crossing = crossing_from_tile(input);
  return crossing ? std::optional(crossing->tile) : std::nullopt;
}

// A polygon's edge may be cut from an end that was itself a cut, so its error goes by the largest coordinate.
std::optional<PromiseJudge::TileCrossing> PromiseJudge::crossing_from_tile(const MachineInput& input) const {
  if (!input.problem->takes_polygon) return crossing_of_segment(input, nearer_scale(input));
  const End ring = ends_of(input);
  for (std::size_t x = 0; x < ring.size(); x += 2) {
    const std::array edge{ring[x], ring[x + 1], ring[(x + 2) % ring.size()], ring[(x + 3) % ring.size()]};
    if (auto crossing =
            crossing_of_segment(machine_input(segment_problem, edge, bounds_of(input)), largest_coordinate(input))) {
      const MachineInput::Numbers bounds = std::exchange(crossing->tile, input).bounds;
      crossing->tile.bounds = bounds;
      return crossing;
    }
  }
  return std::nullopt;
}

// "Clearly" is by more than the error that `far-ends` allows, so the rounding here does not matter.
std::optional<PromiseJudge::TileCrossing> PromiseJudge::crossing_of_segment(const MachineInput& input,
                                                                            double scale) const {
  const long double margin = error_.length_of(allowed_for_far_ends_, scale);
  const auto end = [&](std::size_t place) { return input.ends[place].exact(); };
  const auto bound = [&](std::size_t place) { return input.bounds[place].exact(); };
  for (const std::size_t axis : {0U, 1U}) {
    const std::size_t other = 1 - axis;
    const bool is_rising = end(axis) < end(axis + 2);
    const std::size_t edge = is_rising ? axis : axis + 2, opposite = is_rising ? axis + 2 : axis;
    const long double before = bound(edge) - end(axis), after = end(axis + 2) - bound(edge);
    if (std::min(is_rising ? before : -before, is_rising ? after : -after) <= margin) continue;

    const long double slope = (end(other + 2) - end(other)) / (end(axis + 2) - end(axis));
    const std::size_t nearer = 2 * nearer_end(input);
    const long double crossing = end(nearer + other) + (slope * (bound(edge) - end(nearer + axis)));
    const long double doubt = margin * (1 + std::abs(slope));
    if (std::min(crossing - bound(other), bound(other + 2) - crossing) <= doubt) continue;

    MachineInput tile = input;
    tile.bounds[opposite] = input.bounds[edge];
    const double shared = input.bounds[edge].nearest();
    tile.bounds[edge] = nearest_in(type_, shared + (shared - input.bounds[opposite].nearest()));
    return TileCrossing{tile, axis == 0 ? std::array{bound(edge), crossing} : std::array{crossing, bound(edge)}, doubt};
  }
  return std::nullopt;
}

bool PromiseJudge::is_broken(Promise promise, const InputAndRun& clip, double error_at_most) const {
  const bool is_visible = clip.run.end == RunEnd::visible;
  switch (promise) {
    case Promise::inside: return has_end_outside(clip);
    case Promise::kept_ends: return has_changed_end(clip);
    case Promise::on_boundary: return is_visible && has_cut_end_off_boundary(clip);
    case Promise::direction:
      if (!clip.input.problem->takes_polygon) return is_visible && points_backwards(clip);
      return is_visible && is_turned_round(error_.length_of(allowed_for_far_ends_, largest_coordinate(clip.input)),
                                           clip.input, clip.run);
    case Promise::far_ends: {
      const double scale = nearer_scale(clip.input);
      return error_.length_of(error_at_most, largest_coordinate(clip.input)) >
                 error_.length_of(allowed_for_far_ends_, scale) &&
             !error_.is_at_most(allowed_for_far_ends_, clip.input, clip.run, scale);
    }
    case Promise::never_misses:  // only a close call needs exact arithmetic
      return !is_visible && error_.is_at_most(1, clip.input, {.end = RunEnd::visible}) &&
             clip.input.problem->exact_answer(exact_input(clip.input));
    case Promise::has_area: return is_visible && has_no_area(clip);
    case Promise::vertex_count: return has_too_many_vertices(clip);
    case Promise::reversible:
    case Promise::tiles: break;
  }
  throw std::logic_error("this promise compares two runs");
}

// The ends may come in either order. A polygon that has no vertex near the crossing has dropped a sliver, or has an
// error.
bool PromiseJudge::is_broken(Promise promise, const InputAndRun& clip, const MachineRun& second_run) const {
  if (clip.input.problem->takes_polygon) {
    const auto [tile, point, doubt] = crossing_from_tile(clip.input).value();
    const auto own = vertices_near(point, doubt, clip.run), other = vertices_near(point, doubt, second_run);
    return !own.empty() && !other.empty() && std::ranges::find_first_of(own, other, is_same_end) == own.end();
  }
  const std::array<End, 2> first = returned_ends(clip), second = returned_ends({clip.input, second_run});
  if (promise == Promise::reversible)
    return clip.run.end != second_run.end || !std::ranges::is_permutation(first, second, is_same_end);
  return clip.run.end == RunEnd::miss || second_run.end == RunEnd::miss ||
         std::ranges::find_first_of(first, second, is_same_end) == first.end();
}

}  // namespace clipcount::analysis
