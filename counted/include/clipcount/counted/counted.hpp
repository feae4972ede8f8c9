// A scalar that tallies its own operations. T is a floating-point type, or an exact one such as a rational.
//
// Literals convert to it, but it converts to nothing, so no operation escapes the count. Over a floating-point type
// it computes exactly what that type does. Over an exact type a division by zero is a Fault.
#pragma once

#include <array>
#include <clipcount/core/scalar.hpp>
#include <clipcount/counted/detail/mask.hpp>
#include <clipcount/counted/measure.hpp>
#include <cmath>
#include <functional>
#include <limits>
#include <type_traits>
#include <utility>

namespace clipcount {

template <class T>
class Counted {
  using Stored = detail::Stored<T>;
  using Observer = detail::Observer<T>;

 public:
  // Initialisation is free.
  constexpr Counted() = default;
  constexpr Counted(const Counted&) = default;
  constexpr Counted(Counted&&) noexcept = default;
  constexpr explicit Counted(T value)
    requires(!std::is_arithmetic_v<T>)
      : stored_(std::move(value)) {}

  template <class Literal>
    requires std::is_arithmetic_v<Literal>
  constexpr Counted(Literal literal) : stored_(static_cast<Stored>(literal)) {}

  // The way out, for reading a result. An exact infinity has no value, and asking for it is a Fault.
  [[nodiscard]] const T& value() const {
    if constexpr (std::is_same_v<Stored, T>) {
      return stored_;
    } else {
      return stored_.finite();
    }
  }

  Counted& operator=(const Counted& other) {
    begin(Kind::assign, ":=", other, nullptr);
    stored_ = other.stored_;
    return *this;
  }

  // `a += b` counts as `a = a + b`.
  Counted& operator+=(const Counted& other) { return *this = *this + other; }
  Counted& operator-=(const Counted& other) { return *this = *this - other; }
  Counted& operator*=(const Counted& other) { return *this = *this * other; }
  Counted& operator/=(const Counted& other) { return *this = *this / other; }

  friend Counted operator+(const Counted& a, const Counted& b) { return binary<std::plus<>>(Kind::add, "+", a, b); }
  friend Counted operator-(const Counted& a, const Counted& b) { return binary<std::minus<>>(Kind::sub, "-", a, b); }
  friend Counted operator*(const Counted& a, const Counted& b) {
    return binary<std::multiplies<>>(Kind::mul, "*", a, b);
  }
  friend Counted operator/(const Counted& a, const Counted& b) { return binary<std::divides<>>(Kind::div, "/", a, b); }

  friend Counted operator+(const Counted& a) { return a; }
  friend Counted operator-(const Counted& a) {
    begin(Kind::neg, "-", a, nullptr);
    return finish(-a.stored_);
  }
  friend Counted abs(const Counted& a) {
    using std::abs;
    begin(Kind::abs, "abs", a, nullptr);
    return finish(abs(a.stored_));
  }
  friend Counted fabs(const Counted& a) { return abs(a); }

  friend bool operator<(const Counted& a, const Counted& b) { return compare<std::less<>>("<", a, b); }
  friend bool operator>(const Counted& a, const Counted& b) { return compare<std::greater<>>(">", a, b); }
  friend bool operator<=(const Counted& a, const Counted& b) { return compare<std::less_equal<>>("<=", a, b); }
  friend bool operator>=(const Counted& a, const Counted& b) { return compare<std::greater_equal<>>(">=", a, b); }
  friend bool operator==(const Counted& a, const Counted& b) { return compare<std::equal_to<>>("==", a, b); }
  friend bool operator!=(const Counted& a, const Counted& b) { return compare<std::not_equal_to<>>("!=", a, b); }

 private:
  static void begin(Kind kind, std::string_view symbol, const Counted& left, const Stored* right) {
    detail::count<T>(kind);
    Observer::notify([&](auto& observer) { observer.attempt(kind, symbol, left.stored_, right); });
  }

  static Counted finish(Stored value) {
    Observer::notify([&](auto& observer) { observer.result(value); });
    return Counted(std::in_place, std::move(value));
  }

  template <class Operation>
  static Counted binary(Kind kind, std::string_view symbol, const Counted& a, const Counted& b) {
    begin(kind, symbol, a, &b.stored_);
    return finish(Operation{}(a.stored_, b.stored_));
  }

  template <class Relation>
  static bool compare(std::string_view symbol, const Counted& a, const Counted& b) {
    begin(Kind::compare, symbol, a, &b.stored_);
    const bool truth = Relation{}(a.stored_, b.stored_);
    Observer::notify([&](auto& observer) { observer.result(truth); });
    return truth;
  }

  Counted(std::in_place_t /*tag*/, Stored value) : stored_(std::move(value)) {}

  Stored stored_{};
};

template <class T>
struct ScalarTraits<Counted<T>> {
  using Code = detail::CountedCode<T>;
  using Flag = detail::CountedFlag<T>;
};

template <class T>
struct detail::Selector<Counted<T>> {
  using Num = Counted<T>;
  using Mask = CountedMask<T>;
  // It has no branch of its own, so that a header's branches can be told by the code that runs.
  static Num select(const Mask& condition, const Num& a, const Num& b) {
    return *std::array{&b, &a}[static_cast<std::size_t>(condition.selects_first())];
  }
  static Num lesser(const Num& a, const Num& b) { return select(b < a, b, a); }
  static Num greater(const Num& a, const Num& b) { return select(a < b, b, a); }
};

}  // namespace clipcount

// An exact type has no limits of its own. It takes double's, so that code written for double keeps its meaning.
template <class T>
class std::numeric_limits<clipcount::Counted<T>>
    : public std::numeric_limits<std::conditional_t<std::is_floating_point_v<T>, T, double>> {
  using Num = clipcount::Counted<T>;
  using Base = std::numeric_limits<std::conditional_t<std::is_floating_point_v<T>, T, double>>;

 public:
  static constexpr bool is_exact = !std::is_floating_point_v<T>;
  static constexpr bool is_iec559 = !is_exact && Base::is_iec559;
  static constexpr bool has_quiet_NaN = !is_exact && Base::has_quiet_NaN;

  static constexpr Num(min)() { return (Base::min)(); }
  static constexpr Num(max)() { return (Base::max)(); }
  static constexpr Num lowest() { return Base::lowest(); }
  static constexpr Num epsilon() { return Base::epsilon(); }
  static constexpr Num infinity() { return Base::infinity(); }
};
