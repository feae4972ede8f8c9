// The exact clip of a segment, a line or a ray, to any region.
#pragma once

#include "problems/problem.hpp"

namespace clipcount::analysis {

// The points P1 + t (P2 - P1) at these two values of t, laid out as Input::ends.
template <class Num>
std::vector<Num> points_at(const Num& first, const Num& second, const Input<Num>& input) {
  std::vector<Num> points;
  for (const Num* t : {&first, &second}) {
    for (std::size_t axis = 0; axis < input.dimension(); ++axis) {
      points.push_back(input.ends[axis] + (*t * (input.ends[input.dimension() + axis] - input.ends[axis])));
    }
  }
  return points;
}

// The first and the last t at which P1 + t (P2 - P1) is visible. Num is exact, and `input` has two points. Each
// clearance is linear in t. The visible part of a line must be finite. With a margin, each clearance may fall to minus
// that.
template <class Num>
std::optional<std::pair<Num, Num>> visible_span(const ClipProblem& problem, const Input<Num>& input,
                                                const Num* margin = nullptr) {
  std::vector<Num> at_start = problem.region->clearances(input.ends.data(), input.bounds);
  std::vector<Num> at_end = problem.region->clearances(input.ends.data() + input.dimension(), input.bounds);
  for (std::size_t i = 0; margin != nullptr && i < at_start.size(); ++i) {
    at_start[i] = at_start[i] + *margin;
    at_end[i] = at_end[i] + *margin;
  }

  std::optional<Num> enters, leaves;
  if (problem.subject.stops_at_p1) enters = Num(0);
  if (problem.subject.stops_at_p2) leaves = Num(1);
  for (std::size_t i = 0; i < at_start.size(); ++i) {
    // A boundary that a segment does not cross needs no parameter. Proofs have far fewer branches for it.
    const bool is_not_crossed = !problem.subject.is_endless() && (at_start[i] < Num(0)) == (at_end[i] < Num(0));
    const Num loss = is_not_crossed ? Num(0) : at_start[i] - at_end[i];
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
  return std::pair(*enters, *leaves);
}

// The ends of the visible part, even if the problem asks only whether there is one.
template <class Num>
Clipped<Num> exact_clip(const ClipProblem& problem, const Input<Num>& input) {
  const auto clip = [&](const Input<Num>& two_points) -> Clipped<Num> {
    const auto span = visible_span(problem, two_points);
    return span ? Clipped<Num>(points_at(span->first, span->second, two_points)) : std::nullopt;
  };
  return problem.subject.gives_step ? clip(with_two_points(problem, input)) : clip(input);
}

// `moved` in a claim: how many ends the exact answer moves. A miss moves none, and nor does a yes or no. Of a polygon
// it is the number of vertices that are outside.
template <class Num>
int moved_ends(const ClipProblem& problem, const Input<Num>& input) {
  const auto is_outside = [&](const Num* point) {
    return std::ranges::any_of(problem.region->clearances(point, input.bounds),
                               [](const Num& inside_by) { return inside_by < Num(0); });
  };
  int moved = 0;
  for (std::size_t first = 0; problem.takes_polygon && first < input.ends.size(); first += problem.dimension())
    moved += is_outside(&input.ends[first]) ? 1 : 0;
  if (problem.takes_polygon) return moved;
  if (problem.is_yes_or_no()) return 0;
  const Clipped<Num> visible = exact_clip(problem, input);
  if (!visible) return 0;
  for (const std::size_t first : {std::size_t{0}, input.dimension()}) {
    const Num* end = &input.ends[first];
    // A segment's end moves just if it is outside, which takes a proof far fewer branches to see.
    const bool is_moved =
        problem.subject.is_endless() ? !std::equal(end, end + input.dimension(), &(*visible)[first]) : is_outside(end);
    moved += is_moved ? 1 : 0;
  }
  return moved;
}

// The clearances that decide an end's outcode. A ray's P2 is at infinity, where only the step matters.
template <class Num>
std::vector<Num> clearances_of_end(const ClipProblem& problem, const Input<Num>& input, std::size_t end) {
  const bool is_at_infinity = end == 1 && problem.subject.gives_step;
  return problem.region->clearances(&input.ends[end * input.dimension()],
                                    is_at_infinity ? std::vector<Num>(input.bounds.size()) : input.bounds);
}

// The ends to draw: a segment's own, or those of a line where it leaves the frame.
inline Rationals ends_to_draw(const ClipProblem& problem, const Rationals& ends, const Rationals& frame) {
  return problem.subject.is_endless() ? exact_clip(problem, Input<Rational>{ends, frame}).value() : ends;
}

}  // namespace clipcount::analysis
