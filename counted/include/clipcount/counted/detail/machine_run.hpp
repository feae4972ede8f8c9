// The kinds of machine number, and the ways in which a run on them can end.
#pragma once

#include <cstdint>

namespace clipcount::detail {

enum class NumberType : std::uint8_t { float64, float32, int32, int16 };

constexpr bool is_integer(NumberType type) { return type == NumberType::int32 || type == NumberType::int16; }

// For an integer type. The least is one further from 0.
constexpr double largest_integer(NumberType type) { return type == NumberType::int32 ? INT32_MAX : INT16_MAX; }

struct Arithmetic {
  NumberType type = NumberType::float64;
  bool fused = false;  // a product that is added or subtracted is not rounded first

  // Whether it is that of this built-in type, and so needs no emulation.
  [[nodiscard]] constexpr bool is_native(NumberType built_in) const { return type == built_in && !fused; }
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

}  // namespace clipcount::detail
