// One run of a clipper on machine numbers.
#pragma once

#include <array>
#include <clipcount/counted/detail/emulated.hpp>

#include "problems/definitions/list.hpp"

namespace clipcount::analysis {

using detail::MachineNumber;
using detail::RunEnd;

// Two points, or a low and a high bound for each axis. A problem with fewer numbers leaves the rest 0.
using MachineNumbers = std::array<MachineNumber, 2 * most_axes>;

struct MachineInput {
  MachineNumbers ends{};
  MachineNumbers bounds{};
  const ClipProblem* problem = &segment_problem;
};

struct MachineRun {
  MachineNumbers ends{};  // of the visible part
  RunEnd end = RunEnd::miss;
  bool is_unrounded = false;     // of a user's code: the processor rounded no floating-point operation
  std::int32_t exit_status = 0;  // of a crash: the exit code, or minus the signal
  std::uint32_t work = 0;        // of a header: the branches and calls that it ran
};

template <class Num>
Num machine_number_as(MachineNumber number) {
  if constexpr (std::is_arithmetic_v<Num>) {
    return static_cast<Num>(number.nearest());
  } else {
    return Num(detail::Emulated::exactly(number));
  }
}

// Num is double, float, int, or Counted<Emulated> with the thread's arithmetic set. The loops are unrolled because a
// user's code is watched at every branch, and these would be among them.
template <class Definition, class Num, class Clip, class... Extra>
MachineRun run_on_machine(const Clip& clipper, const MachineInput& input, const Extra&... extra) {
  std::array<Num, Definition::problem.coordinate_count()> ends;
  std::array<Num, Definition::problem.bound_count()> bounds;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < ends.size(); ++i) ends[i] = machine_number_as<Num>(input.ends[i]);
#pragma GCC unroll 8
  for (std::size_t i = 0; i != bounds.size(); ++i) bounds[i] = machine_number_as<Num>(input.bounds[i]);

  MachineRun run;
  detail::emulation.fault.reset();
  const auto visible = Definition::call(clipper, ends.data(), bounds.data(), machine_number_as<Num>(extra)...);
  run.end = detail::emulation.fault.value_or(visible ? RunEnd::visible : RunEnd::miss);
  if (run.end != RunEnd::visible) return run;
  const auto coordinates = coordinates_of(*visible);
#pragma GCC unroll 8
  for (std::size_t i = 0; i != coordinates.size(); ++i) {
    if constexpr (std::is_arithmetic_v<Num>) {
      run.ends[i] = coordinates[i];
    } else {
      run.ends[i] = coordinates[i].value().value();
    }
  }
  return run;
}

}  // namespace clipcount::analysis
