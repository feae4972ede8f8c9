// The signs that a triangle can have against a rectangle or one plane.
//
// A side's clearances at the three vertices are a vector in space. So are the three unit vectors, and (1, 1, 1), which
// two opposite sides add up to a multiple of. Nearly every branch of a clipper tests the determinant of three of those:
//
//   two unit vectors and a side          which side of it a vertex is on
//   a unit vector, (1, 1, 1) and a side  which way an edge runs along an axis
//   a unit vector and two sides          on which side of an edge a corner is
//   (1, 1, 1) and two sides              which way round the triangle runs
//
// For any five vectors, [a b c][a d e] - [a b d][a c e] + [a b e][a c d] = 0, where [ ] is the determinant. So signs
// for which those three terms cannot add up to 0 have no triangle, and that is all that a proof rests on. The converse
// keeps each worst case one that an input reaches. It holds because a rectangle gives only eight vectors, and every
// arrangement of eight pseudolines is stretchable (Goodman and Pollack, 1980).
#pragma once

#include "problems/regions/upright.hpp"

namespace clipcount::analysis {

std::unique_ptr<SignSearch> triangle_sign_search(const UprightRegion& region);

}  // namespace clipcount::analysis
