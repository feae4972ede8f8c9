// One run of a clipper on machine numbers.
#pragma once

#include <array>
#include <clipcount/counted/detail/emulated.hpp>
#include <span>
#include <vector>

#include "problems/definitions/signatures.hpp"

namespace clipcount::analysis {

using detail::MachineNumber;

// How a run goes wrong, in the order in which `verify` and `stress` list them. The rest of a Failure is in failure.hpp.
enum class FailureKind : std::uint8_t {
  undefined_behaviour,
  crash,
  overflow,  // of a machine integer
  cycle,     // on machine numbers, the whole state of a run came again
  division_by_zero,
  infinite_operand,
  result_not_finite,
  runaway_numbers,
  over_budget,
  spin,
  overrun,  // a polygon has more vertices than there is room for
  wrong_result,
  wrong_on_boundary,  // the whole visible part lies on the window's boundary
  false_miss,         // these two are of an algorithm that answers yes or no
  false_hit,
};

enum class RunEnd : std::uint8_t { miss, visible, fault };

// Two points, or a low and a high bound for each axis. A problem with fewer numbers leaves the rest 0.
using MachineNumbers = std::array<MachineNumber, 2 * most_axes>;

struct MachineRun {
  MachineNumbers ends{};  // of the visible part
  RunEnd end = RunEnd::miss;
  FailureKind fault = FailureKind::crash;     // if it ends with one
  bool is_unrounded = false;                  // of a user's code: the processor rounded no floating-point operation
  std::optional<std::int32_t> exit_status{};  // of a crash that is no exception: the exit code, or minus the signal
  std::uint32_t work = 0;                     // of a header: the branches and calls that it ran
  std::vector<MachineNumber> vertices{};      // of a result that is a polygon, in place of `ends`

  [[nodiscard]] bool ends_with(FailureKind kind) const { return end == RunEnd::fault && fault == kind; }
};

// The first that this thread's emulated integers have had.
inline std::optional<FailureKind> emulated_fault() {
  if (detail::emulation.has_overflowed) return FailureKind::overflow;
  return detail::emulation.has_divided_by_zero ? std::optional(FailureKind::division_by_zero) : std::nullopt;
}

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
MachineRun run_on_machine(const Clip& clipper, std::span<const MachineNumber> all_ends,
                          std::span<const MachineNumber> all_bounds, const Extra&... extra) {
  constexpr Signature signature = Definition::signature;
  const auto convert = [](MachineNumber number) { return machine_number_as<Num>(number); };
  const auto ends = numbers_as<signature.coordinate_count(), Num>(all_ends.data(), all_ends.size(), convert);
  const auto bounds = numbers_as<signature.bound_count(), Num>(all_bounds.data(), all_bounds.size(), convert);
  if constexpr (!std::is_arithmetic_v<Num>) detail::emulation = {detail::emulation.arithmetic};
  const auto visible = Definition::call(clipper, Definition::subject_from(ends.data(), ends.size()),
                                        Definition::window_from(bounds.data(), bounds.size()), convert(extra)...);
  if constexpr (!std::is_arithmetic_v<Num>) {
    if (const std::optional<FailureKind> fault = emulated_fault()) return {.end = RunEnd::fault, .fault = *fault};
  }
  if (!visible) return {};
  MachineRun run{.end = RunEnd::visible};
  const auto coordinates = coordinates_of(*visible);
  if constexpr (signature.takes_polygon) {
    if (coordinates.size() > signature.with_vertices(ends.size() / signature.axes).result_count())
      return {.end = RunEnd::fault, .fault = FailureKind::overrun};
    run.vertices.resize(coordinates.size());
  }
  MachineNumber* const result = signature.takes_polygon ? run.vertices.data() : run.ends.data();
  const std::size_t count = coordinates.size();
#pragma GCC unroll 8
  for (std::size_t i = 0; i != count; ++i) {
    if constexpr (std::is_arithmetic_v<Num>) {
      result[i] = coordinates[i];
    } else {
      result[i] = coordinates[i].value().value();
    }
  }
  return run;
}

}  // namespace clipcount::analysis
