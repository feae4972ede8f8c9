// The steps of one run, with where each operand came from and where each step is in the source.
#pragma once

#include <clipcount/counted/trace.hpp>
#include <optional>
#include <string>
#include <vector>

namespace clipcount::analysis {

// An input, such as "x1"; a constant, such as "1/2" or "inf"; or an operator, with the indices of earlier formulas.
struct Formula {
  std::string text;
  std::vector<std::size_t> operands{};

  friend auto operator<=>(const Formula&, const Formula&) = default;
};

// Two are equal if they look alike as Steps. Work on an outcode or a flag has no formulas.
struct TracedStep : Step {
  std::vector<std::size_t> operand_formulas{};
  std::optional<std::size_t> result_formula{};
  std::string place{};
};

struct TracedRun {
  std::vector<Formula> formulas;
  std::vector<TracedStep> steps;
  std::vector<std::size_t> result;  // the formulas of the visible part
  std::vector<bool> answers;        // to all the comparisons, those that are not counted too
  bool has_nan_literal = false;
};

// From the step at `start` to the last, each has the operands and result of the one `period` before it.
struct Repetition {
  std::size_t start = 0;
  std::size_t period = 0;
};

// The shortest period that fills at least the second half of the steps.
inline std::optional<Repetition> repetition_in(const std::vector<TracedStep>& steps) {
  for (std::size_t period = 1; period < steps.size() / 4; ++period) {
    std::size_t start = steps.size() - period;
    while (start > 0 && steps[start - 1] == steps[start - 1 + period]) --start;
    if (start <= steps.size() / 2) return Repetition{start, period};
  }
  return std::nullopt;
}

}  // namespace clipcount::analysis
