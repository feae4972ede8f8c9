#include "problems/machine/rescaling.hpp"

#include <cmath>

namespace clipcount::analysis {
namespace {

using Homogeneous = std::array<long double, most_axes>;

Homogeneous homogeneous_end(std::span<const MachineNumber> ends, std::size_t end) {
  Homogeneous point{};
  for (std::size_t axis = 0; axis < most_axes; ++axis) point[axis] = ends[(end * most_axes) + axis].exact();
  return point;
}

// If end = a P1 + b P2, then end / (a + b) is on the line. The two axes with the largest minor give a and b.
long double scale_onto_line(const Homogeneous& end, const Homogeneous& p1, const Homogeneous& p2) {
  long double largest_minor = 0, sum = 0;
  for (std::size_t i = 0; i < most_axes; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const long double step_i = p2[i] - p1[i], step_j = p2[j] - p1[j];
      const long double minor = std::abs(p1[i]) + std::abs(p1[j]) < std::abs(p2[i]) + std::abs(p2[j])
                                    ? (p1[i] * step_j) - (p1[j] * step_i)
                                    : (p2[i] * step_j) - (p2[j] * step_i);
      if (std::abs(minor) <= std::abs(largest_minor)) continue;
      largest_minor = minor;
      sum = (end[i] * step_j) - (end[j] * step_i);
    }
  }
  return largest_minor / sum;
}

std::vector<long double> scales_for(const Homogeneous& end, const MachineInput& input,
                                    const std::vector<long double>& sizes) {
  const long double own_size = std::abs(std::ranges::max(end, {}, [](long double part) { return std::abs(part); }));
  std::vector<long double> scales{
      scale_onto_line(end, homogeneous_end(ends_of(input), 0), homogeneous_end(ends_of(input), 1)), 1};
  for (const long double size : sizes) scales.push_back(size / own_size);
  std::erase_if(scales,
                [&](long double scale) { return scale < 0 || !std::isfinite(static_cast<double>(scale * own_size)); });
  return scales;
}

}  // namespace

std::vector<MachineRun> rescaled_runs(const MachineInput& input, const MachineRun& run,
                                      const std::vector<long double>& sizes_of_exact_ends) {
  const Homogeneous first = homogeneous_end(run.ends, 0), second = homogeneous_end(run.ends, 1);
  const std::vector<long double> for_second = scales_for(second, input, sizes_of_exact_ends);
  std::vector<MachineRun> runs;
  for (const long double first_scale : scales_for(first, input, sizes_of_exact_ends)) {
    for (const long double second_scale : for_second) {
      MachineRun& scaled = runs.emplace_back(run);
      for (std::size_t axis = 0; axis < most_axes; ++axis) {
        scaled.ends[axis] = first[axis] * first_scale;
        scaled.ends[most_axes + axis] = second[axis] * second_scale;
      }
    }
  }
  return runs;
}

}  // namespace clipcount::analysis
