// Adds plus and minus infinity to an exact type. They are bounds: they can be compared and negated, nothing more.
#pragma once

#include <clipcount/counted/detail/meter.hpp>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace clipcount::detail {

template <class T>
class Extended {
 public:
  Extended() = default;
  explicit Extended(T value) : value_(std::move(value)) {}

  template <class Literal>
    requires std::is_arithmetic_v<Literal>
  explicit Extended(Literal literal) {
    if constexpr (std::is_floating_point_v<Literal>) {
      constexpr Literal largest = (std::numeric_limits<Literal>::max)();
      if (literal > largest || literal < -largest) {
        infinite_ = literal > 0 ? 1 : -1;
        return;
      }
      if (!(literal <= largest)) throw std::invalid_argument("NaN has no exact value");
    }
    value_ = T(literal);
  }

  // +1 or -1 for an infinity, otherwise 0.
  [[nodiscard]] int infinite() const { return infinite_; }

  [[nodiscard]] const T& finite() const {
    if (infinite_ != 0) raise(FaultKind::infinite_operand);
    return value_;
  }

  friend Extended operator+(const Extended& a, const Extended& b) { return Extended(T(a.finite() + b.finite())); }
  friend Extended operator-(const Extended& a, const Extended& b) { return Extended(T(a.finite() - b.finite())); }
  friend Extended operator*(const Extended& a, const Extended& b) { return Extended(T(a.finite() * b.finite())); }
  friend Extended operator/(const Extended& a, const Extended& b) {
    if (b.finite() == T(0)) raise(FaultKind::division_by_zero);
    return Extended(T(a.finite() / b.finite()));
  }
  friend Extended operator-(const Extended& a) {
    Extended negated{T(-a.value_)};
    negated.infinite_ = -a.infinite_;
    return negated;
  }
  friend Extended abs(const Extended& a) { return a < Extended() ? -a : a; }

  friend bool operator<(const Extended& a, const Extended& b) {
    return a.infinite_ != 0 || b.infinite_ != 0 ? a.infinite_ < b.infinite_ : a.value_ < b.value_;
  }
  friend bool operator==(const Extended& a, const Extended& b) {
    return a.infinite_ != 0 || b.infinite_ != 0 ? a.infinite_ == b.infinite_ : a.value_ == b.value_;
  }
  friend bool operator>(const Extended& a, const Extended& b) { return b < a; }
  friend bool operator<=(const Extended& a, const Extended& b) { return !(b < a); }
  friend bool operator>=(const Extended& a, const Extended& b) { return !(a < b); }

 private:
  T value_{};
  int infinite_ = 0;
};

// What a Counted<T> holds.
template <class T>
using Stored = std::conditional_t<std::numeric_limits<T>::has_infinity, T, Extended<T>>;

}  // namespace clipcount::detail
