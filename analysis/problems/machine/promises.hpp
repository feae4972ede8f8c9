// What a programmer may want of a clipper on machine numbers, beyond a small error.
#pragma once

#include <cmath>

#include "problems/machine/error_measure.hpp"

namespace clipcount::analysis {

enum class Promise : std::uint8_t {
  inside,
  kept_ends,
  on_boundary,
  direction,
  reversible,
  tiles,
  far_ends,
  never_misses,
  has_area,
  vertex_count
};
inline constexpr std::array all_promises{
    Promise::inside, Promise::kept_ends, Promise::on_boundary,  Promise::direction, Promise::reversible,
    Promise::tiles,  Promise::far_ends,  Promise::never_misses, Promise::has_area,  Promise::vertex_count};

// As a user types it, such as "kept-ends".
std::string_view name_of(Promise promise);

// A line has no ends to keep, and a volume has neither tiles nor a size against which an end is far. Few machine
// numbers lie exactly on a slanted boundary.
bool applies_to(Promise promise, const ClipProblem& problem);

// Those that a table lists, and that `all` stands for: the seven of a clipper of segments, or those that apply to a yes
// or no or to a polygon.
std::vector<Promise> promises_for(const ClipProblem& problem);

// The error that `far-ends` allows, in last places of the nearer end or of the window.
inline constexpr double few_last_places = 16;

// A finite input and its run, which is a miss or has finite ends.
struct InputAndRun {
  const MachineInput& input;
  const MachineRun& run;
};

bool has_end_outside(const InputAndRun& clip);

class PromiseJudge {
 public:
  // Integers have no last places, so `far-ends` allows them the same error as any run.
  PromiseJudge(const ErrorMeasure& error, NumberType type, double allowed_error)
      : error_(error), type_(type), allowed_for_far_ends_(type.is_integer ? allowed_error : few_last_places) {}

  // `reversible` and `tiles` compare two runs. The others are about one.
  static bool compares_two_runs(Promise promise) { return promise == Promise::reversible || promise == Promise::tiles; }

  // The input of the second run: the ends swapped, or the tile from which the segment comes into the window. There is
  // no such tile unless the segment clearly crosses an edge, and its line clearly misses that edge's corners. For a
  // polygon it is the tile of its first edge that has one.
  [[nodiscard]] std::optional<MachineInput> second_input(Promise promise, const MachineInput& input) const;

  // A limit on the error that is already known may save measuring it again.
  [[nodiscard]] bool is_broken(Promise promise, const InputAndRun& clip, double error_at_most = HUGE_VAL) const;
  [[nodiscard]] bool is_broken(Promise promise, const InputAndRun& clip, const MachineRun& second_run) const;

 private:
  // The neighbouring tile, and where a segment crosses from it into the window, give or take `doubt` on each axis.
  struct TileCrossing {
    MachineInput tile;
    std::array<long double, 2> point;
    long double doubt;
  };

  [[nodiscard]] std::optional<TileCrossing> crossing_from_tile(const MachineInput& input) const;
  [[nodiscard]] std::optional<TileCrossing> crossing_of_segment(const MachineInput& input, double scale) const;

  ErrorMeasure error_;
  NumberType type_;
  double allowed_for_far_ends_;
};

}  // namespace clipcount::analysis
