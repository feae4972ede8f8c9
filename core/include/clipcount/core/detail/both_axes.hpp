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
  friend Mask operator<(const Xy& a, const Xy& b) { return {a.x < b.x, a.y < b.y}; }
  friend Mask operator<=(const Xy& a, const Xy& b) { return {a.x <= b.x, a.y <= b.y}; }
  friend Mask operator==(const Xy& a, const Xy& b) { return {a.x == b.x, a.y == b.y}; }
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

// A Pair holds both coordinates, and a Single one of them. An answer can be joined with &. It is true or false, or for
// a vector of segments it has a bit for each.
template <class Num>
struct BothAxes {
  using Pair = Xy<Num>;
  using Single = Num;

  static Pair of(const Num& x, const Num& y) { return {x, y}; }
  static Pair joined(const Single& x, const Single& y) { return {x, y}; }
  static Pair swapped(const Pair& pair) { return {pair.y, pair.x}; }
  static Single x(const Pair& pair) { return pair.x; }
  static Single y(const Pair& pair) { return pair.y; }
  static Num value_of(const Single& single) { return single; }

  static auto answer(const SelectMask<Single>& mask) {
    if constexpr (requires { mask.answers(); }) {
      return mask.answers();
    } else {
      return mask;
    }
  }
  static auto on_both(const SelectMask<Pair>& mask) {
    const auto on_x = answer(mask.x), on_y = answer(mask.y);
    return on_x & on_y;
  }
  static auto on_both(const SelectMask<Pair>& first, const SelectMask<Pair>& second) {
    return on_both(first) & on_both(second);
  }
};

#ifdef __GNUC__
// In one register. That halves the work, and keeps the compiler from turning a select back into a branch.
// A Single is the first lane. The others hold coordinates too, so that no lane raises a floating-point exception.
template <class Float>
  requires std::same_as<Float, double> || std::same_as<Float, float>
struct BothAxes<Float> {
  using Pair = Lanes<Float, 16 / sizeof(Float)>;
  using Single = Pair;

  static Pair of(Float x, Float y) {
    if constexpr (std::same_as<Float, double>) {
      return typename Pair::Vector{x, y};
    } else {
      return typename Pair::Vector{x, y, x, y};
    }
  }
  static Pair joined(const Single& x, const Single& y) { return of(x.values[0], y.values[0]); }
  static Pair swapped(const Pair& pair) { return of(pair.values[1], pair.values[0]); }
  static Single x(const Pair& pair) { return pair; }
  static Single y(const Pair& pair) { return swapped(pair); }
  static Float value_of(const Single& single) { return single.values[0]; }

  static bool answer(const SelectMask<Single>& mask) { return (mask.answers() & 1) != 0; }
  static bool on_both(const SelectMask<Pair>& mask) { return mask.answers() == Pair::every_lane; }
  static bool on_both(const SelectMask<Pair>& first, const SelectMask<Pair>& second) {
    return (first.answers() & second.answers()) == Pair::every_lane;
  }
};
#endif

template <class Num>
typename BothAxes<Num>::Pair on_each_axis(double constant) {
  return BothAxes<Num>::of(Num(constant), Num(constant));
}

}  // namespace clipcount::detail
