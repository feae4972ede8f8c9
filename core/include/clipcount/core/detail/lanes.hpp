// Several doubles or floats that act as one number, on the vector types of GCC and Clang.
#pragma once

#include <clipcount/core/scalar.hpp>
#include <cstddef>
#include <type_traits>

namespace clipcount::detail {

template <class Float, std::size_t Bytes>
struct VectorOf {
  using Type [[gnu::vector_size(Bytes)]] = Float;
};

// A bit for each lane, the first lane's lowest, which is set if that lane's sign bit is.
template <class Vector>
unsigned signs_of(const Vector& lanes) {
  unsigned signs = 0;
  for (std::size_t lane = 0; lane < sizeof(Vector) / sizeof(lanes[0]); ++lane)
    signs |= (__builtin_signbit(lanes[lane]) ? 1U : 0U) << lane;
  return signs;
}

#ifdef __SSE2__
// These processors have an instruction for it, which the compilers do not find by themselves.
inline unsigned signs_of(const VectorOf<double, 16>::Type& lanes) {
  return static_cast<unsigned>(__builtin_ia32_movmskpd(lanes));
}
inline unsigned signs_of(const VectorOf<float, 16>::Type& lanes) {
  return static_cast<unsigned>(__builtin_ia32_movmskps(lanes));
}
[[gnu::target("avx")]] inline unsigned signs_of(const VectorOf<double, 32>::Type& lanes) {
  return static_cast<unsigned>(__builtin_ia32_movmskpd256(lanes));
}
[[gnu::target("avx")]] inline unsigned signs_of(const VectorOf<float, 32>::Type& lanes) {
  return static_cast<unsigned>(__builtin_ia32_movmskps256(lanes));
}
[[gnu::target("avx512dq")]] inline unsigned signs_of(const VectorOf<double, 64>::Type& lanes) {
  return __builtin_ia32_cvtq2mask512(reinterpret_cast<VectorOf<long long, 64>::Type>(lanes));
}
[[gnu::target("avx512dq")]] inline unsigned signs_of(const VectorOf<float, 64>::Type& lanes) {
  return __builtin_ia32_cvtd2mask512(reinterpret_cast<VectorOf<int, 64>::Type>(lanes));
}
#endif

// A bit for each lane in which a <= b.
template <class Vector>
unsigned where_at_most(const Vector& a, const Vector& b) {
  return signs_of(reinterpret_cast<Vector>(a <= b));
}

#ifdef __SSE2__
// AVX-512 compares straight into bits.
inline constexpr int less_or_equal = 2, usual_rounding = 4;
[[gnu::target("avx512f")]] inline unsigned where_at_most(const VectorOf<double, 64>::Type& a,
                                                         const VectorOf<double, 64>::Type& b) {
  return __builtin_ia32_cmppd512_mask(a, b, less_or_equal, 0xff, usual_rounding);
}
[[gnu::target("avx512f")]] inline unsigned where_at_most(const VectorOf<float, 64>::Type& a,
                                                         const VectorOf<float, 64>::Type& b) {
  return __builtin_ia32_cmpps512_mask(a, b, less_or_equal, 0xffff, usual_rounding);
}
#endif

// GCC would copy a plain struct, or by memcpy, in pieces that are slow to join again. Hence the copies written out.
// NOLINTBEGIN(modernize-use-equals-default)
template <class Float, std::size_t Count>
struct Lanes {
  using Vector = typename VectorOf<Float, Count * sizeof(Float)>::Type;
  using Unaligned [[gnu::vector_size(Count * sizeof(Float)), gnu::aligned(alignof(Float)), gnu::may_alias]] = Float;

  // All ones in each lane where a comparison holds. Two cannot be joined, since GCC would do that lane by lane.
  struct Mask {
    using Bits = decltype(Vector{} < Vector{});
    Bits bits;

    Mask(const Bits& answers) : bits(answers) {}
    Mask(const Mask& other) : bits(other.bits) {}
    Mask& operator=(const Mask& other) = delete;

    // A bit for each lane.
    [[nodiscard]] unsigned answers() const { return signs_of(reinterpret_cast<Vector>(bits)); }
  };

  static constexpr unsigned every_lane = (1U << Count) - 1;

  Vector values;

  template <class Number>
    requires std::is_arithmetic_v<Number>
  explicit Lanes(Number each) : values(static_cast<Float>(each) - Vector{}) {}
  Lanes(const Vector& vector) : values(vector) {}
  Lanes(const Lanes& other) : values(other.values) {}
  Lanes& operator=(const Lanes& other) {
    values = other.values;
    return *this;
  }

  static Lanes alternating(Float even, Float odd) {
    Vector vector{};
    for (std::size_t lane = 0; lane < Count; ++lane) vector[lane] = lane % 2 == 0 ? even : odd;
    return vector;
  }

  static Lanes loaded_from(const Float* first) { return Vector(*reinterpret_cast<const Unaligned*>(first)); }
  void store_at(Float* first) const { *reinterpret_cast<Unaligned*>(first) = values; }

  friend Lanes operator+(const Lanes& a, const Lanes& b) { return a.values + b.values; }
  friend Lanes operator-(const Lanes& a, const Lanes& b) { return a.values - b.values; }
  friend Lanes operator*(const Lanes& a, const Lanes& b) { return a.values * b.values; }
  friend Lanes operator/(const Lanes& a, const Lanes& b) { return a.values / b.values; }
  friend Lanes operator-(const Lanes& a) { return -a.values; }
  friend Mask operator<(const Lanes& a, const Lanes& b) { return a.values < b.values; }
  friend Mask operator<=(const Lanes& a, const Lanes& b) { return a.values <= b.values; }
  friend Mask operator==(const Lanes& a, const Lanes& b) { return a.values == b.values; }
};
// NOLINTEND(modernize-use-equals-default)

template <class Float, std::size_t Count>
struct Selector<Lanes<Float, Count>> {
  using Num = Lanes<Float, Count>;
  using Mask = typename Num::Mask;
  static Num select(const Mask& condition, const Num& a, const Num& b) { return condition.bits ? a.values : b.values; }
  static Num lesser(const Num& a, const Num& b) { return b.values < a.values ? b.values : a.values; }
  static Num greater(const Num& a, const Num& b) { return a.values < b.values ? b.values : a.values; }
};

}  // namespace clipcount::detail
