// Exact questions about a segment's run on machine numbers, where rounding may or may not be to blame. A polygon that
// only touches its window has nothing to lose, so for a polygon each answer is false or 0.
#pragma once

#include "problems/machine/promises.hpp"

namespace clipcount::analysis {

// The run is a miss, and the exact clip is a single point.
bool drops_a_point(const InputAndRun& clip);

// The segment is parallel to a boundary, and outside it.
bool runs_outside_an_edge(const MachineInput& input);

// How far the result's ends are from the exact ones, in either order. If only one of the two is a miss, it is the
// other's length.
long double distance_from_exact_clip(const InputAndRun& clip, const Clipped<Rational>& exact_clip, NumberType type);

}  // namespace clipcount::analysis
