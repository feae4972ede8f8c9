#include "studies/timing/calibration.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <functional>
#include <limits>
#include <random>
#include <vector>

namespace clipcount::analysis {
namespace {

// The least time of several passes, for each step of a chain in which every step needs the last one's result.
template <class Value, class Step>
[[gnu::noinline]] double nanoseconds_per_step(const std::vector<Value>& operands, Step step) {
  double least = std::numeric_limits<double>::infinity();
  for (int pass = 0; pass < 25; ++pass) {
    const auto start = std::chrono::steady_clock::now();
    Value value = operands.front();
    for (const Value operand : operands) value = step(value, operand);
    asm volatile("" : : "m"(value) : "memory");
    least = std::min(least, std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count());
  }
  return least / static_cast<double>(operands.size());
}

}  // namespace

PerKind<double> measure_operations() {
  constexpr std::size_t steps = 1 << 17;
  std::mt19937 random(1);
  std::vector<double> reals(steps);
  std::vector<unsigned> codes(steps);
  std::ranges::generate(reals, [&] { return std::uniform_real_distribution(0.999, 1.001)(random); });
  std::ranges::generate(codes, [&] { return static_cast<unsigned>(random()); });

  // The empty statements keep a real branch, and keep the compiler from merging or vectorising steps.
  const auto branch_if = [](bool condition, auto value) {
    if (condition) asm volatile("");
    return value;
  };
  const auto opaque = [](unsigned value) {
    asm volatile("" : "+r"(value));
    return value;
  };
  PerKind<double> time;
  time[Kind::add] = nanoseconds_per_step(reals, std::plus<>());
  time[Kind::sub] = nanoseconds_per_step(reals, std::minus<>());
  time[Kind::mul] = nanoseconds_per_step(reals, std::multiplies<>());
  time[Kind::div] = nanoseconds_per_step(reals, std::divides<>());
  time[Kind::abs] =
      std::max(0.0, nanoseconds_per_step(reals, [](double a, double b) { return std::abs(a - b); }) - time[Kind::sub]);
  time[Kind::neg] = time[Kind::abs];  // both change the sign bit alone
  time[Kind::compare] = nanoseconds_per_step(reals, [&](double a, double b) { return branch_if(b < 1, a); });
  time[Kind::code_test] =
      nanoseconds_per_step(codes, [&](unsigned a, unsigned b) { return branch_if((b & 1U) != 0, a); });
  time[Kind::code_add] = nanoseconds_per_step(codes, [&](unsigned a, unsigned b) { return opaque(a + b); });
  time[Kind::code_op] = nanoseconds_per_step(codes, [&](unsigned a, unsigned b) { return opaque(a ^ b); });
  return time;  // assignments and flag tests stay at 0: an optimising compiler removes them
}

}  // namespace clipcount::analysis
