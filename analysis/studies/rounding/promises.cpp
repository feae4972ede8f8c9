#include "studies/rounding/promises.hpp"

#include <cmath>
#include <stdexcept>

#include "problems/exact_clip.hpp"

namespace clipcount::analysis {
namespace {

// Filled up with zeros.
using End = std::array<MachineNumber, most_axes>;

std::array<End, 2> both_ends(std::span<const MachineNumber> ends) {
  std::array<End, 2> both{};
  std::ranges::copy(ends.first(ends.size() / 2), both[0].begin());
  std::ranges::copy(ends.last(ends.size() / 2), both[1].begin());
  return both;
}

std::array<End, 2> given_ends(const InputAndRun& clip) { return both_ends(ends_of(clip.input)); }
std::array<End, 2> returned_ends(const InputAndRun& clip) { return both_ends(ends_of(clip.run, clip.input)); }

// The sign of one sum or difference is never rounded wrongly.
template <class Test>
bool has_clearance(const End& end, const MachineInput& input, Test test) {
  return std::ranges::any_of(input.problem->boundaries, [&](const ClipProblem::Boundary& boundary) {
    return test(clearance(boundary, *input.problem, end.data(), input.bounds.data()));
  });
}

bool is_outside(const End& end, const MachineInput& input) {
  return has_clearance(end, input, [](MachineNumber inside_by) { return inside_by < 0; });
}

bool is_on_a_boundary(const End& end, const MachineInput& input) {
  return has_clearance(end, input, [](MachineNumber inside_by) { return inside_by == 0; });
}

bool has_changed_end(const InputAndRun& clip) {
  const std::array<End, 2> returned = returned_ends(clip);
  return std::ranges::any_of(given_ends(clip), [&](const End& end) {
    return !is_outside(end, clip.input) && (clip.run.end == RunEnd::miss || (end != returned[0] && end != returned[1]));
  });
}

long double distance_between(const End& a, const End& b) {
  long double largest = 0;
  for (std::size_t axis = 0; axis < a.size(); ++axis) largest = std::max(largest, std::abs(a[axis] - b[axis]));
  return largest;
}

// The ends may come back in either order, so beside an end that is inside, the cut end is the one further from it.
bool has_cut_end_off_boundary(const InputAndRun& clip) {
  const auto [first, second] = returned_ends(clip);
  const bool is_first_off = !is_on_a_boundary(first, clip.input), is_second_off = !is_on_a_boundary(second, clip.input);
  const auto [p1, p2] = given_ends(clip);
  const bool is_p1_cut = !clip.input.problem->stops_at_p1 || is_outside(p1, clip.input);
  const bool is_p2_cut = !clip.input.problem->stops_at_p2 || is_outside(p2, clip.input);
  if (is_p1_cut == is_p2_cut) return is_p1_cut && (is_first_off || is_second_off);
  const End& inside = is_p1_cut ? p2 : p1;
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
    product += (Rational(p2[axis]) - Rational(p1[axis])) * (Rational(q2[axis]) - Rational(q1[axis]));
  return product < 0;
}

}  // namespace

std::string_view name_of(Promise promise) {
  constexpr std::array<std::string_view, all_promises.size()> in_order_of_enum{
      "inside", "kept-ends", "on-boundary", "direction", "reversible", "tiles", "far-ends"};
  return in_order_of_enum.at(static_cast<std::size_t>(promise));
}

bool applies_to(Promise promise, const ClipProblem& problem) {
  if (promise == Promise::kept_ends) return !problem.is_endless();
  if (promise == Promise::tiles) return problem.is_box() && problem.dimension() == 2;
  return promise != Promise::far_ends || problem.is_box();
}

bool has_end_outside(const InputAndRun& clip) {
  if (clip.run.end != RunEnd::visible) return false;
  const auto [first, second] = returned_ends(clip);
  return is_outside(first, clip.input) || is_outside(second, clip.input);
}

std::optional<MachineInput> PromiseJudge::second_input(Promise promise, const MachineInput& input) const {
  return promise == Promise::tiles ? tile_before(input) : swapped_ends(input);
}

// "Clearly" is by more than the error that `far-ends` allows, so the rounding here does not matter.
std::optional<MachineInput> PromiseJudge::tile_before(const MachineInput& input) const {
  const MachineNumber margin = error_.length_of(allowed_for_far_ends_, nearer_scale(input));
  const MachineInput outwards = with_nearer_end_first(input);
  const auto& [ends, bounds, problem] = input;
  for (const std::size_t axis : {0U, 1U}) {
    const std::size_t other = 1 - axis;
    const bool is_rising = ends[axis] < ends[axis + 2];
    const std::size_t edge = is_rising ? axis : axis + 2, opposite = is_rising ? axis + 2 : axis;
    const MachineNumber before = bounds[edge] - ends[axis], after = ends[axis + 2] - bounds[edge];
    if (std::min(is_rising ? before : -before, is_rising ? after : -after) <= margin) continue;

    const MachineNumber slope = (ends[other + 2] - ends[other]) / (ends[axis + 2] - ends[axis]);
    const MachineNumber crossing = outwards.ends[other] + (slope * (bounds[edge] - outwards.ends[axis]));
    if (std::min(crossing - bounds[other], bounds[other + 2] - crossing) <= margin * (1 + std::abs(slope))) continue;

    MachineInput tile = input;
    tile.bounds[opposite] = bounds[edge];
    const auto shared = static_cast<double>(bounds[edge]);
    tile.bounds[edge] = nearest_in(type_, shared + (shared - static_cast<double>(bounds[opposite])));
    return tile;
  }
  return std::nullopt;
}

bool PromiseJudge::is_broken(Promise promise, const InputAndRun& clip, double error_at_most) const {
  const bool is_visible = clip.run.end == RunEnd::visible;
  switch (promise) {
    case Promise::inside: return has_end_outside(clip);
    case Promise::kept_ends: return has_changed_end(clip);
    case Promise::on_boundary: return is_visible && has_cut_end_off_boundary(clip);
    case Promise::direction: return is_visible && points_backwards(clip);
    case Promise::far_ends: {
      const double scale = nearer_scale(clip.input);
      return error_.length_of(error_at_most, largest_coordinate(clip.input)) >
                 error_.length_of(allowed_for_far_ends_, scale) &&
             !error_.is_at_most(allowed_for_far_ends_, clip.input, clip.run, scale);
    }
    case Promise::reversible:
    case Promise::tiles: break;
  }
  throw std::logic_error("this promise compares two runs");
}

// The ends may come in either order.
bool PromiseJudge::is_broken(Promise promise, const InputAndRun& clip, const MachineRun& second_run) {
  const std::array<End, 2> first = returned_ends(clip), second = returned_ends({clip.input, second_run});
  if (promise == Promise::reversible)
    return clip.run.end != second_run.end || !std::ranges::is_permutation(first, second);
  return clip.run.end == RunEnd::miss || second_run.end == RunEnd::miss ||
         std::ranges::find_first_of(first, second) == first.end();
}

}  // namespace clipcount::analysis
