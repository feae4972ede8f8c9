#pragma once

#include <algorithm>

#include "base/problem.hpp"

namespace clipcount::analysis {

// `moved` in a claim: how many ends the exact answer moves. A miss moves none. In the plane the case settles it.
template <class Num>
int moved_ends(Problem problem, const Input<Num>& input) {
  const Clipped<Num> visible = exact_clip(problem, input);
  if (!visible) return 0;
  int moved = 0;
  for (const std::size_t first : {std::size_t{0}, input.dimension()}) {
    const Num* end = &input.ends[first];
    moved += std::equal(end, end + input.dimension(), &(*visible)[first]) ? 0 : 1;
  }
  return moved;
}

}  // namespace clipcount::analysis
