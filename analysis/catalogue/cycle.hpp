#pragma once

#include <clipcount/counted/trace.hpp>
#include <optional>
#include <vector>

namespace clipcount::analysis {

// From the step at `start` to the last, each has the operands and result of the one `period` before it.
struct Repetition {
  std::size_t start = 0;
  std::size_t period = 0;
};

// The shortest period that fills at least the second half of the steps.
inline std::optional<Repetition> repetition_in(const std::vector<Step>& steps) {
  for (std::size_t period = 1; period < steps.size() / 4; ++period) {
    std::size_t start = steps.size() - period;
    while (start > 0 && steps[start - 1] == steps[start - 1 + period]) --start;
    if (start <= steps.size() / 2) return Repetition{start, period};
  }
  return std::nullopt;
}

}  // namespace clipcount::analysis
