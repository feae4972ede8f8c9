// A scalar that computes as any of the machine's number types would, and notices what integers leave undefined.
//
// It works in double if that holds the type, as C++ does when such a number meets a literal. Rounding a double's sum,
// product or quotient to float gives float's own, because double has more than twice the digits.
#pragma once

#include <array>
#include <charconv>
#include <clipcount/counted/counted.hpp>
#include <clipcount/counted/detail/machine_run.hpp>
#include <cmath>
#include <optional>
#include <string>

namespace clipcount::detail {

// The shortest decimal that reads back to it.
inline std::string shortest_text(MachineNumber number, NumberType type) {
  const long double value = number.exact();
  if (std::isnan(value)) return "nan";  // its sign differs between processors
  std::array<char, 32> text{};
  char* const end = text.data() + text.size();
  if (!type.is_integer && type.fits_in_float())
    return {text.data(), std::to_chars(text.data(), end, static_cast<float>(value)).ptr};
  if (type.is_integer && value == std::trunc(value) && value >= -0x1p63L && value < 0x1p63L) {
    return {text.data(), std::to_chars(text.data(), end, static_cast<std::int64_t>(value)).ptr};
  }
  return {text.data(), std::to_chars(text.data(), end, number.nearest()).ptr};
}

// This thread's arithmetic, and the first fault of its integers. The run goes on after a fault, with numbers that fit.
struct Emulation {
  Arithmetic arithmetic{};
  bool has_overflowed = false, has_divided_by_zero = false;
};

inline constinit thread_local Emulation emulation;

// A literal keeps its value, as 1e-9 does in `dx < 1e-9` whatever the type of dx.
class Emulated {
 public:
  constexpr Emulated() = default;
  template <class Literal>
    requires std::is_arithmetic_v<Literal>
  constexpr explicit Emulated(Literal literal) : value_(static_cast<double>(literal)) {}

  static Emulated exactly(MachineNumber value) {
    Emulated number;
    number.value_ = value;
    return number;
  }

  [[nodiscard]] MachineNumber value() const { return value_; }
  [[nodiscard]] bool is_nan() const { return std::isnan(value_.nearest()); }

  friend Emulated operator+(const Emulated& a, const Emulated& b) { return sum(a, b, 1); }
  friend Emulated operator-(const Emulated& a, const Emulated& b) { return sum(a, b, -1); }
  friend Emulated operator*(const Emulated& a, const Emulated& b) {
    Emulated product = computed(a, b, [](auto x, auto y) { return x * y; });
    if (emulation.arithmetic.fused) product.factors_ = {a.value_.nearest(), b.value_.nearest()};
    return product;
  }
  friend Emulated operator/(const Emulated& a, const Emulated& b) {
    if (b.value_ != 0 || !emulation.arithmetic.type.is_integer)
      return computed(a, b, [](auto x, auto y) { return x / y; });
    emulation.has_divided_by_zero = !emulation.has_overflowed;
    return {};
  }
  friend Emulated operator-(const Emulated& a) {
    Emulated negated =
        std::isinf(a.value_.nearest()) ? exactly(-a.value_) : computed(a, a, [](auto x, auto /*same*/) { return -x; });
    negated.factors_ = {-a.factors_[0], a.factors_[1]};
    return negated;
  }
  friend Emulated abs(const Emulated& a) {
    return computed(a, a, [](auto x, auto /*same*/) { return std::abs(x); });
  }

  friend bool operator==(const Emulated& a, const Emulated& b) { return a.value_ == b.value_; }
  friend std::partial_ordering operator<=>(const Emulated& a, const Emulated& b) { return a.value_ <=> b.value_; }

 private:
  template <class Operation>
  static Emulated computed(const Emulated& a, const Emulated& b, Operation operation) {
    return emulation.arithmetic.type.fits_in_double() ? fitted(operation(a.value_.nearest(), b.value_.nearest()))
                                                      : fitted(operation(a.value_.exact(), b.value_.exact()));
  }

  template <class Real>
  static Emulated fitted(Real result) {
    const NumberType& type = emulation.arithmetic.type;
    if (!type.is_integer) return type.fits_in_float() ? Emulated(static_cast<float>(result)) : Emulated(result);
    const auto largest = static_cast<Real>(type.largest_integer());
    if (result < largest + 1 && result > -largest - 2)
      return exactly(static_cast<Real>(static_cast<std::int64_t>(result)));
    emulation.has_overflowed = !emulation.has_divided_by_zero;
    return exactly(result > 0 ? largest : -largest);
  }

  // Of two products, the left one is fused.
  static Emulated sum(const Emulated& a, const Emulated& b, double sign_of_b) {
    if (a.factors_[0] != 0) return fused(a.factors_[0], a.factors_[1], sign_of_b * b.value_.nearest());
    if (b.factors_[0] != 0) return fused(sign_of_b * b.factors_[0], b.factors_[1], a.value_.nearest());
    return computed(a, b, [=](auto x, auto y) { return x + (sign_of_b * y); });
  }

  static Emulated fused(double a, double b, double c) {
    if (!emulation.arithmetic.type.fits_in_float()) return Emulated(std::fma(a, b, c));
    return Emulated(std::fma(static_cast<float>(a), static_cast<float>(b), static_cast<float>(c)));
  }

  MachineNumber value_;
  std::array<double, 2> factors_{};  // of a product that can be fused; one with a factor of 0 has nothing to round
};

}  // namespace clipcount::detail

template <>
class std::numeric_limits<clipcount::detail::Emulated> : public std::numeric_limits<double> {};
