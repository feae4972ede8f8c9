// How far a polygon on machine numbers is from the exact clip of the same input.
//
// Comparing vertices would be unfair: a sliver may be lost or turned over by the least rounding, and two right results
// need not have the same vertices. So the error is the width of the widest square in which the result winds wrongly and
// which no edge enters. Moving an edge by d makes it about d, and a sliver counts only with its thickness.
//
// In homogeneous coordinates that is done in the plane of each two axes. A triangle may lie almost in a plane of the
// volume, so there a point is wrong only if it is also wrong when each clearance may be off by that width.
//
// The squares that are tried are centred between the edges, on two vertical lines between each two vertices. So a
// square that is found is truly wrong, and the widest of all may be somewhat wider.
#pragma once

#include "problems/machine_input.hpp"

namespace clipcount::analysis {

// Whether no square of this width is found. The first rounds, which acts as a small shift of each edge.
bool covers_rightly(long double width, const MachineInput& input, const MachineRun& run);
bool covers_rightly(const Rational& width, const MachineInput& input, const MachineRun& run);

// Whether a square of this width is found, but none if the result is taken the other way round.
bool is_turned_round(long double width, const MachineInput& input, const MachineRun& run);

}  // namespace clipcount::analysis
