// An x and a y that act as one number: each operation is done on both.
#pragma once

#include <clipcount/core/select.hpp>
#include <concepts>

#ifdef __GNUC__
#include <clipcount/core/detail/lanes.hpp>
#endif

namespace clipcount::detail {

template <class Num>
struct Xy {
  struct Mask {
    SelectMask<Num> x, y;
  };

  Num x, y;

  friend Xy operator+(const Xy& a, const Xy& b) { return {a.x + b.x, a.y + b.y}; }
  friend Xy operator-(const Xy& a, const Xy& b) { return {a.x - b.x, a.y - b.y}; }
  friend Xy operator*(const Xy& a, const Xy& b) { return {a.x * b.x, a.y * b.y}; }
  friend Xy operator/(const Xy& a, const Xy& b) { return {a.x / b.x, a.y / b.y}; }
  friend Mask operator<=(const Xy& a, const Xy& b) { return {a.x <= b.x, a.y <= b.y}; }
  friend Mask operator!=(const Xy& a, const Xy& b) { return {a.x != b.x, a.y != b.y}; }
};

template <class Num>
struct Selector<Xy<Num>> {
  using Each = Selector<Num>;
  using Mask = typename Xy<Num>::Mask;
  static Xy<Num> select(const Mask& condition, const Xy<Num>& a, const Xy<Num>& b) {
    return {Each::select(condition.x, a.x, b.x), Each::select(condition.y, a.y, b.y)};
  }
  static Xy<Num> lesser(const Xy<Num>& a, const Xy<Num>& b) { return {Each::lesser(a.x, b.x), Each::lesser(a.y, b.y)}; }
  static Xy<Num> greater(const Xy<Num>& a, const Xy<Num>& b) {
    return {Each::greater(a.x, b.x), Each::greater(a.y, b.y)};
  }
};

template <class Num>
struct BothAxes {
  using Pair = Xy<Num>;
  static Pair of(const Num& x, const Num& y) { return {x, y}; }
  static Num x(const Pair& pair) { return pair.x; }
  static Num y(const Pair& pair) { return pair.y; }
  static SelectMask<Num> on_both(const SelectMask<Pair>& mask) { return static_cast<SelectMask<Num>>(mask.x & mask.y); }
};

#ifdef __GNUC__
// In one register. That halves the work, and keeps the compiler from turning a select back into a branch.
template <class Float>
  requires std::same_as<Float, double> || std::same_as<Float, float>
struct BothAxes<Float> {
  using Pair = Lanes<Float, 16 / sizeof(Float)>;
  static Pair of(Float x, Float y) { return typename Pair::Vector{x, y}; }
  static Float x(const Pair& pair) { return pair.values[0]; }
  static Float y(const Pair& pair) { return pair.values[1]; }
  static bool on_both(const SelectMask<Pair>& mask) { return (mask.bits[0] & mask.bits[1]) != 0; }
};
#endif

}  // namespace clipcount::detail
