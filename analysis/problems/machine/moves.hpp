// Ways to draw and to change an input on machine numbers that suit its problem.
#pragma once

#include "problems/definitions/timed_pass.hpp"
#include "problems/machine/dice.hpp"

namespace clipcount::analysis {

// Both draw whole numbers of up to about `reach`. The points are often on a boundary of the input's region.
void draw_bounds(MachineInput& input, int reach, Dice& dice);
// From turn 2 on, a segment passes through such a point instead, and in turn 3 its ends are up to a million steps away.
void draw_ends(MachineInput& input, int reach, std::size_t turn, Dice& dice);

// Bounds of a few units, which are whole numbers.
Rationals tiny_bounds(const ClipProblem& problem, Dice& dice);

// For integers: differences and their products are largest when coordinates are at the ends of the range.
MachineInput at_the_limits(const ClipProblem& problem, double range, Dice& dice);

// The numbers of the input that are a step, and not a point. None unless it is a ray.
std::span<MachineNumber> steps_of(MachineInput& input);

// The size of the numbers that a coordinate on this axis is compared with.
double size_of_region_along(std::size_t axis, const MachineInput& input);

// A place counts the ends and then the bounds.
inline std::size_t number_count(const MachineInput& input) { return ends_of(input).size() + bounds_of(input).size(); }
MachineNumber& number_at(MachineInput& input, std::size_t place);

// A fault often needs an end exactly on a boundary, so equal numbers may have to move together.
MachineInput with_number(MachineInput input, std::size_t place, MachineNumber number, bool with_its_equals);

// A subject is the coordinates of one segment or polygon.
void add_subject(TimedBatch& batch, std::span<const double> subject);
std::vector<std::span<const double>> subjects_in(const TimedBatch& batch);

inline bool can_be_mirrored(const TimedBatch& batch) {
  return batch.problem->upright != nullptr && !batch.problem->takes_polygon;
}

// Bits 0 and 1 of `image` reflect a segment of the batch in x and in y, so that its region stays as it is. Bit 2 turns
// it round, if it has two ends.
void mirror(const TimedBatch& batch, std::span<double> ends, std::size_t image);

// Whether two passes over the batch found the same, but for rounding.
bool passes_agree(const TimedPass& pass, const TimedPass& reference, const TimedBatch& batch);

}  // namespace clipcount::analysis
