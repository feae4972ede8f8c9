// The thread's counters. They run down from the budget, so that one decrement both counts and checks it.
#pragma once

#include <clipcount/counted/fault.hpp>
#include <clipcount/counted/tally.hpp>
#include <limits>
#include <type_traits>

namespace clipcount::detail {

inline constinit thread_local Tally operations_left = [] {
  Tally unlimited;
  unlimited.values.fill((std::numeric_limits<std::int64_t>::max)());
  return unlimited;
}();

[[noreturn, gnu::cold, gnu::noinline]] inline void raise(FaultKind kind) { throw Fault(kind); }

// Floating-point runs check the budget only where they branch, which lets the compiler merge the other decrements.
template <class T>
inline void count(Kind kind) {
  const bool branches = kind == Kind::compare || kind == Kind::code_test || kind == Kind::flag_test;
  if (--operations_left[kind] < 0 && (branches || !std::is_floating_point_v<T>)) raise(FaultKind::over_budget);
}

// Narrows the budget for one measurement, and afterwards charges its operations to the enclosing one.
class Meter {
 public:
  explicit Meter(std::int64_t budget) : outer_(operations_left) {
    for (auto& left : operations_left.values) left = budget < left ? budget : left;
    start_ = operations_left;
  }
  Meter(const Meter&) = delete;
  Meter& operator=(const Meter&) = delete;
  ~Meter() {
    for (const Kind kind : all_kinds) operations_left[kind] += outer_[kind] - start_[kind];
  }

  [[nodiscard]] Tally tally() const {
    Tally used;
    for (const Kind kind : all_kinds) used[kind] = start_[kind] - operations_left[kind];
    return used;
  }

  // The tally of a run that has ended. Catches an overdraft that no branch was there to see.
  [[nodiscard]] Tally final_tally() const {
    for (const Kind kind : all_kinds) {
      if (operations_left[kind] < 0) raise(FaultKind::over_budget);
    }
    return tally();
  }

 private:
  Tally outer_;
  Tally start_;
};

}  // namespace clipcount::detail
