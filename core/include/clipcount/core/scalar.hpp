// What an algorithm may ask of its number type. docs/library.md describes the concept in full.
#pragma once

#include <concepts>
#include <limits>

namespace clipcount {

// An ordered field, or a floating-point approximation of one. Integers are excluded: their division truncates.
template <class Num>
concept Scalar = std::semiregular<Num> && std::totally_ordered<Num> && std::constructible_from<Num, int> &&
                 !std::numeric_limits<Num>::is_integer && requires(const Num a, const Num b) {
                   { a + b } -> std::convertible_to<Num>;
                   { a - b } -> std::convertible_to<Num>;
                   { a* b } -> std::convertible_to<Num>;
                   { a / b } -> std::convertible_to<Num>;
                   { -a } -> std::convertible_to<Num>;
                 };

// A scalar that can also be built from double's infinities. They are only ever copied and compared.
template <class Num>
concept ScalarWithInfinity = Scalar<Num> && std::numeric_limits<Num>::has_infinity;

// A scalar that counts specialises this, so that work on outcodes and flags is counted too.
template <class Num>
struct ScalarTraits {
  using Code = int;
  using Flag = bool;
};

template <class Num>
using Code = typename ScalarTraits<Num>::Code;

template <class Num>
using Flag = typename ScalarTraits<Num>::Flag;

namespace detail {

// How a helper takes a number. A scalar that notes the line of each operation has it passed with the helper's caller.
template <class Num>
struct Passed {
  using Type = const Num&;
};

// How a scalar picks one of two values without a branch. select.hpp is the way to use it.
template <class Num>
struct Selector {
  using Mask = bool;
  static Num select(Mask condition, const Num& a, const Num& b) { return condition ? a : b; }
  static Num lesser(const Num& a, const Num& b) { return b < a ? b : a; }
  static Num greater(const Num& a, const Num& b) { return a < b ? b : a; }
};

}  // namespace detail

// Write `switch (case_of(code))`: a many-way branch on an outcode is one test.
constexpr int case_of(int code) { return code; }

}  // namespace clipcount
