// One call that runs counted code and returns its result with its tally.
#pragma once

#include <clipcount/counted/detail/meter.hpp>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace clipcount {

// The most operations of any one kind that a measurement allows, unless it is given another budget.
inline constexpr std::int64_t default_budget = 10'000'000;

template <class Result>
struct Measured {
  Result result;
  Tally tally;
};

template <>
struct Measured<void> {
  Tally tally;
};

// Counts what `run()` does on this thread. Measurements nest: the outer one includes the inner one's operations.
// Throws Fault on an exact division by zero or past the budget. Other exceptions pass through unchanged.
template <class Run>
auto measure(Run&& run, std::int64_t budget = default_budget) {
  using Result = std::remove_cvref_t<std::invoke_result_t<Run>>;
  if (budget < 0) throw std::invalid_argument("an operation budget cannot be negative");
  const detail::Meter meter(budget);
  try {
    if constexpr (std::is_void_v<Result>) {
      std::forward<Run>(run)();
      return Measured<void>{meter.final_tally()};
    } else {
      return Measured<Result>{std::forward<Run>(run)(), meter.final_tally()};
    }
  } catch (const Fault& fault) {
    throw Fault(fault.kind(), meter.tally());
  }
}

}  // namespace clipcount
