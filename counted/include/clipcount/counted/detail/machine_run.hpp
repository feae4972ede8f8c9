// The kinds of machine number.
#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace clipcount::detail {

// A number of any of the types, exactly. A double cannot hold every 64-bit integer, so what it leaves over is kept too.
class MachineNumber {
 public:
  constexpr MachineNumber() = default;

  template <class Number>
    requires std::is_arithmetic_v<Number>
  constexpr MachineNumber(Number number) : nearest_(static_cast<double>(number)) {
    if constexpr (std::numeric_limits<Number>::digits > std::numeric_limits<double>::digits) {
      if (const long double rest = static_cast<long double>(number) - nearest_; rest < 0 || rest > 0)
        rest_ = static_cast<double>(rest);
    }
  }

  [[nodiscard]] constexpr double nearest() const { return nearest_; }
  [[nodiscard]] constexpr long double exact() const { return static_cast<long double>(nearest_) + rest_; }

  friend constexpr MachineNumber operator-(MachineNumber number) {
    number.nearest_ = -number.nearest_;
    if (number.rest_ != 0) number.rest_ = -number.rest_;
    return number;
  }
  friend constexpr auto operator<=>(const MachineNumber&, const MachineNumber&) = default;

 private:
  double nearest_ = 0;
  double rest_ = -0.0;  // adding this zero changes nothing, not even the sign of another zero
};

// All that the rest of the code knows of a type.
struct NumberType {
  const char* name = "";
  bool is_integer = false;             // a signed one; otherwise it is binary floating point, as in IEEE 754
  std::uint8_t digits = 0;             // binary ones, without the sign
  std::int16_t greatest_exponent = 0;  // in floating point, of the largest power of 2

  [[nodiscard]] constexpr bool fits_in_float() const { return digits <= 24; }
  [[nodiscard]] constexpr bool fits_in_double() const { return digits <= 53; }

  // The least integer is one further from 0.
  [[nodiscard]] constexpr std::int64_t largest_integer() const {
    return static_cast<std::int64_t>((std::uint64_t{1} << digits) - 1);
  }

  friend constexpr bool operator==(NumberType a, NumberType b) {
    return a.is_integer == b.is_integer && a.digits == b.digits;
  }

  static const NumberType float64, float32, int64, int32, int16, int8;
};

inline constexpr NumberType NumberType::float64{"double", false, 53, 1023};
inline constexpr NumberType NumberType::float32{"float", false, 24, 127};
inline constexpr NumberType NumberType::int64{"int64", true, 63};
inline constexpr NumberType NumberType::int32{"int32", true, 31};
inline constexpr NumberType NumberType::int16{"int16", true, 15};
inline constexpr NumberType NumberType::int8{"int8", true, 7};

struct Arithmetic {
  NumberType type = NumberType::float64;
  bool fused = false;  // a product that is added or subtracted is not rounded first

  // Whether it is that of this built-in type, and so needs no emulation.
  [[nodiscard]] constexpr bool is_native(NumberType built_in) const { return type == built_in && !fused; }
};

}  // namespace clipcount::detail
