// One run of a clipper on machine numbers. The program and compiled headers exchange these structs as they are.
#pragma once

#include <array>
#include <clipcount/core/about.hpp>
#include <cstdint>

namespace clipcount::detail {

enum class NumberType : std::uint8_t { float64, float32, int32, int16 };

constexpr bool is_integer(NumberType type) { return type == NumberType::int32 || type == NumberType::int16; }

// For an integer type. The least is one further from 0.
constexpr double largest_integer(NumberType type) { return type == NumberType::int32 ? INT32_MAX : INT16_MAX; }

struct Arithmetic {
  NumberType type = NumberType::float64;
  bool fused = false;  // a product that is added or subtracted is not rounded first
};

// A double holds any number of any of the types exactly. A problem with fewer numbers leaves the rest 0.
struct MachineInput {
  std::array<double, 8> ends{};
  std::array<double, 4> bounds{};
  Problem problem = Problem::segment;
};

enum class RunEnd : std::uint8_t {
  miss,
  visible,
  overflow,          // of an integer
  division_by_zero,  // likewise
  cycle,             // the whole state of the run came again
  over_budget,       // it was stopped, and no cycle was shown
  crash,
};

struct MachineRun {
  std::array<double, 8> ends{};  // of the visible part
  RunEnd end = RunEnd::miss;
  std::int32_t exit_status = 0;  // of a crash: the exit code, or minus the signal
  std::uint32_t work = 0;        // of a header: the branches and calls that it ran
};

}  // namespace clipcount::detail
