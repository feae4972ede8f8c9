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
  return b < a ? common_type_t<A, B>(b) : common_type_t<A, B>(a);
}

template <class A, class B>
  requires clipcount::detail::SomeCounted<A, B>
common_type_t<A, B> fmax(const A& a, const B& b) {
  return a < b ? common_type_t<A, B>(b) : common_type_t<A, B>(a);
}

template <class A, class B>
  requires clipcount::detail::CountedAndLiteral<A, B>
common_type_t<A, B> min(const A& a, const B& b) {
  return std::fmin(a, b);
}

template <class A, class B>
  requires clipcount::detail::CountedAndLiteral<A, B>
common_type_t<A, B> max(const A& a, const B& b) {
  return std::fmax(a, b);
}

template <class A, class B, class C>
  requires clipcount::detail::CountedAndLiteral<A, B, C>
auto clamp(const A& value, const B& low, const C& high) {
  using Num = common_type_t<A, B, C>;
  return Num(std::clamp(Num(value), Num(low), Num(high)));
}

}  // namespace std

namespace clipcount {

// For unqualified calls.
using std::fmax;
using std::fmin;

}  // namespace clipcount
