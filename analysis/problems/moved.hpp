#pragma once

#include <algorithm>

#include "problems/problem.hpp"

namespace clipcount::analysis {

// `moved` in a claim: how many ends the exact answer moves. A miss moves none. In the plane the case settles it.
template <class Num>
int moved_ends(Problem problem, const Input<Num>& input) {
  const Clipped<Num> visible = exact_clip(problem, input);
  if (!visible) return 0;
  int moved = 0;
  for (const std::size_t first : {std::size_t{0}, input.dimension()}) {
    const Num* end = &input.ends[first];
    // A segment's end moves just if it is outside, which takes a proof far fewer branches to see.
    const auto is_negative = [](const Num& clearance) { return clearance < Num(0); };
    const bool is_moved = problem == Problem::line
                              ? !std::equal(end, end + input.dimension(), &(*visible)[first])
                              : std::ranges::any_of(clearances(problem, end, input.bounds), is_negative);
    moved += is_moved ? 1 : 0;
  }
  return moved;
}

}  // namespace clipcount::analysis
