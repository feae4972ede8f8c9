// The part of a segment that lies in the viewing pyramid, -z <= x <= z and -z <= y <= z.
#pragma once

#include "problems/definitions/flat_call.hpp"

namespace clipcount::analysis {

struct SegmentInPyramid : CalledWith<Segment3> {
  enum Number : std::uint8_t { x, y, z };

  static constexpr ClipProblem problem{
      .key = Problem::pyramid,
      .name = "pyramid",
      .inputs_in_words = "every real segment against the pyramid volume",
      .axes = "xyz",
      .boundaries = {at_least('L', x, {z, -1}), at_most('R', x, {z}), at_least('B', y, {z, -1}), at_most('T', y, {z})},
      .shortcuts = {ClipProblem::Shortcut::crossing_orders},
      .reference_algorithm = "liang-barsky-3d",
  };
};

}  // namespace clipcount::analysis
