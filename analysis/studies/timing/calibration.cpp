#include "studies/timing/calibration.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <functional>
#include <random>
#include <vector>

namespace clipcount::analysis {
namespace {

// A processor overlaps steps that do not need each other's results, so there are as many chains of steps as a segment
// has coordinates.
template <class Value, class Step>
[[gnu::noinline]] double nanoseconds_per_step(const std::vector<Value>& operands, Step step) {
  const auto start = std::chrono::steady_clock::now();
  Value a = operands[0], b = operands[1], c = operands[2], d = operands[3];
  for (std::size_t i = 0; i + 4 <= operands.size(); i += 4) {
    a = step(a, operands[i]);
    b = step(b, operands[i + 1]);
    c = step(c, operands[i + 2]);
    d = step(d, operands[i + 3]);
  }
  const std::array results{a, b, c, d};
  asm volatile("" : : "m"(results) : "memory");
  const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
  return time.count() / static_cast<double>(operands.size());
}

// The empty statements keep a real branch, and keep the compiler from merging steps.
template <class Value>
Value branch_if(bool condition, Value value) {
  if (condition) asm volatile("");
  return value;
}

unsigned opaque(unsigned value) {
  asm volatile("" : "+r"(value));
  return value;
}

class Calibrator {
 public:
  Calibrator() {
    std::mt19937 random(1);
    std::ranges::generate(reals_, [&] { return std::uniform_real_distribution(0.999, 1.001)(random); });
    std::ranges::generate(codes_, [&] { return static_cast<unsigned>(random()) | 1U; });
  }

  // Assignments and flag tests stay at 0: an optimising compiler removes them. Each branch here is always guessed
  // right.
  [[nodiscard]] PerKind<double> operations() const {
    PerKind<double> time;
    time[Kind::add] = nanoseconds_per_step(reals_, std::plus<>());
    time[Kind::sub] = nanoseconds_per_step(reals_, std::minus<>());
    time[Kind::mul] = nanoseconds_per_step(reals_, std::multiplies<>());
    time[Kind::div] = nanoseconds_per_step(reals_, std::divides<>());
    time[Kind::abs] =
        nanoseconds_per_step(reals_, [](double a, double b) { return std::abs(a - b); }) - time[Kind::sub];
    time[Kind::neg] = time[Kind::abs];  // both change the sign bit alone
    time[Kind::compare] = nanoseconds_per_step(reals_, [](double a, double b) { return branch_if(b < 2, a); });
    time[Kind::code_test] =
        nanoseconds_per_step(codes_, [](unsigned a, unsigned b) { return branch_if((b & 1U) != 0, a); });
    time[Kind::code_add] = nanoseconds_per_step(codes_, [](unsigned a, unsigned b) { return opaque(a + b); });
    time[Kind::code_op] = nanoseconds_per_step(codes_, [](unsigned a, unsigned b) { return opaque(a ^ b); });
    return time;
  }

  // A wrong guess also wastes the arithmetic that its test waits for: here a difference and a product, as in a test of
  // a corner. With a bound of 0 the test is a toss, which is guessed wrongly half the time.
  [[nodiscard]] double branch_miss() const {
    const auto test_below = [this](double bound) {
      return nanoseconds_per_step(reals_, [bound](double a, double b) { return branch_if((b - 1) * b < bound, a); });
    };
    return 2 * (test_below(0) - test_below(1));
  }

 private:
  static constexpr std::size_t steps = 1 << 17;  // too many for a predictor to learn
  std::vector<double> reals_ = std::vector<double>(steps);
  std::vector<unsigned> codes_ = std::vector<unsigned>(steps);
};

Rational median_to_two_decimals(std::vector<double> times) {
  std::ranges::sort(times);
  return {static_cast<int>(std::lround(100 * std::max(0.0, times[times.size() / 2]))), 100};
}

}  // namespace

// The kinds take turns, so that a change in the machine's speed falls on all alike.
WorkloadCostModel measure_operations() {
  constexpr int passes = 501;
  const Calibrator calibrator;
  PerKind<std::vector<double>> operations;
  std::vector<double> misses;
  for (int pass = 0; pass < passes; ++pass) {
    const PerKind<double> time = calibrator.operations();
    for (const Kind kind : all_kinds) operations[kind].push_back(time[kind]);
    misses.push_back(calibrator.branch_miss());
  }
  WorkloadCostModel model;
  for (const Kind kind : all_kinds) model.weights[kind] = median_to_two_decimals(operations[kind]);
  model.per_branch_miss = median_to_two_decimals(misses);
  return model;
}

}  // namespace clipcount::analysis
