// Lets code written for double keep its `std::abs(x)` and `std::max(x, 0.0)` when x is counted.
//
// A qualified call finds only what was declared before it, so include this first. The standard reserves namespace
// std, which is why these overloads are apart from counted.hpp; GCC and Clang accept them.
#pragma once

#include <algorithm>
#include <clipcount/counted/counted.hpp>
#include <cmath>

namespace clipcount::detail {

template <class Value>
inline constexpr bool is_counted = false;
template <class T>
inline constexpr bool is_counted<Counted<T>> = true;

template <class... Values>
concept SomeCounted = (is_counted<Values> || ...) && ((is_counted<Values> || std::is_arithmetic_v<Values>) && ...);

// std's own templates serve when no literal is among them.
template <class... Values>
concept CountedAndLiteral = SomeCounted<Values...> && (std::is_arithmetic_v<Values> || ...);

// Not counted: it is a part of the one comparison that fmin or fmax is.
template <class T>
bool holds_nan(const Counted<T>& x) {
  if constexpr (std::is_floating_point_v<T>) {
    return std::isnan(x.value());
  } else if constexpr (requires { x.value().is_nan(); }) {
    return x.value().is_nan();
  } else {
    return false;
  }
}

}  // namespace clipcount::detail

namespace std {

template <class T>
clipcount::Counted<T> abs(const clipcount::Counted<T>& x) {
  return fabs(x);
}

template <class T>
clipcount::Counted<T> fabs(const clipcount::Counted<T>& x) {
  return abs(x);
}

template <class A, class B>
  requires clipcount::detail::SomeCounted<A, B>
common_type_t<A, B> fmin(const A& a, const B& b) {
  const common_type_t<A, B> first(a), second(b);
  return second < first || clipcount::detail::holds_nan(first) ? second : first;
}

template <class A, class B>
  requires clipcount::detail::SomeCounted<A, B>
common_type_t<A, B> fmax(const A& a, const B& b) {
  const common_type_t<A, B> first(a), second(b);
  return first < second || clipcount::detail::holds_nan(first) ? second : first;
}

template <class A, class B>
  requires clipcount::detail::CountedAndLiteral<A, B>
common_type_t<A, B>(min)(const A& a, const B& b) {
  return b < a ? common_type_t<A, B>(b) : common_type_t<A, B>(a);
}

template <class A, class B>
  requires clipcount::detail::CountedAndLiteral<A, B>
common_type_t<A, B>(max)(const A& a, const B& b) {
  return a < b ? common_type_t<A, B>(b) : common_type_t<A, B>(a);
}

// Standard libraries differ in how many comparisons the next three take. These take 2, 2 and 2(n - 1).
template <class T, class Less>
const clipcount::Counted<T>& clamp(const clipcount::Counted<T>& value, const clipcount::Counted<T>& low,
                                   const clipcount::Counted<T>& high, Less less) {
  const clipcount::Counted<T>& raised = less(value, low) ? low : value;
  return less(high, raised) ? high : raised;  // NOLINT(bugprone-return-const-ref-from-parameter): as std::clamp
}

template <class T>
const clipcount::Counted<T>& clamp(const clipcount::Counted<T>& value, const clipcount::Counted<T>& low,
                                   const clipcount::Counted<T>& high) {
  return std::clamp(value, low, high, less<>());
}

template <class T>
pair<clipcount::Counted<T>, clipcount::Counted<T>> minmax(initializer_list<clipcount::Counted<T>> values) {
  return {(std::min)(values), (std::max)(values)};
}

template <class A, class B, class C>
  requires clipcount::detail::CountedAndLiteral<A, B, C>
auto clamp(const A& value, const B& low, const C& high) {
  using Num = common_type_t<A, B, C>;
  return Num(std::clamp(Num(value), Num(low), Num(high)));
}

// One comparison.
template <class T>
bool isnan(const clipcount::Counted<T>& x) {
  return x != x;
}

// Each compares with one infinity and then, if need be, with the other.
template <class T>
bool isinf(const clipcount::Counted<T>& x) {
  return x == HUGE_VAL || x == -HUGE_VAL;
}

template <class T>
bool isfinite(const clipcount::Counted<T>& x) {
  return x < HUGE_VAL && x > -HUGE_VAL;
}

}  // namespace std

namespace clipcount {

// For unqualified calls.
using std::fmax;
using std::fmin;
using std::isfinite;
using std::isinf;
using std::isnan;

template <class T>
bool operator!(const Counted<T>& x) {
  return x == 0;
}

}  // namespace clipcount
