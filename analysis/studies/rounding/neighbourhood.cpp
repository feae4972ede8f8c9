#include "studies/rounding/neighbourhood.hpp"

#include <cmath>

namespace clipcount::analysis {
namespace {

// The neighbours of 0 are so near to it that they would all look alike, so it moves by the largest coordinate's ulps.
MachineNumber moved_by(int steps, MachineNumber coordinate, const MachineInput& input, NumberType type) {
  if (coordinate != 0 || !all_finite(ends_of(input))) return stepped(coordinate, steps, type);
  return nearest_in(type, steps * ulp_of(largest_coordinate(input), type));
}

// Around a broken promise, a run that breaks it is wrong too.
Neighbourhood::Pixel pixel_for(const MachineJudge& judge, const MachineInput& input, std::optional<Promise> promise,
                               std::int64_t& work_left) {
  using Pixel = Neighbourhood::Pixel;
  const bool is_past_the_type = judge.type().is_integer && !all_finite(ends_of(input));
  if (work_left <= 0 || is_past_the_type || !judge.takes(input)) return Pixel::not_tried;
  const MachineRun run = judge.run({&input, 1}, work_left).front();
  const std::optional<Failure> failure = judge.failure_in(input, run);
  if (failure) return failure->has_result() ? Pixel::wrong : Pixel::no_result;
  if (promise && judge.breaks(*promise, {input, run})) return Pixel::wrong;
  return run.end == RunEnd::miss ? Pixel::miss : Pixel::visible;
}

}  // namespace

Neighbourhood neighbourhood_of(const Stress& stress) {
  constexpr int reach = Neighbourhood::reach;
  Neighbourhood around{stress.counted().faults.at(0), {}};
  const MachineInput& centre = around.fault.example.input;
  const MachineJudge judge(stress.algorithm->part_for(*centre.problem), stress.settings, stress.contract);
  for (const std::size_t end : {0U, 1U}) {
    std::int64_t work_left = std::int64_t{1} << 32;  // some seconds
    for (int row = -reach; row <= reach; ++row) {
      std::vector<Neighbourhood::Pixel>& pixels = around.by_end[end].emplace_back();
      for (int column = -reach; column <= reach; ++column) {
        MachineInput input = centre;
        input.ends[2 * end] = moved_by(column, centre.ends[2 * end], centre, judge.type());
        input.ends[(2 * end) + 1] = moved_by(row, centre.ends[(2 * end) + 1], centre, judge.type());
        pixels.push_back(pixel_for(judge, input, around.fault.promise, work_left));
      }
    }
  }
  return around;
}

}  // namespace clipcount::analysis
