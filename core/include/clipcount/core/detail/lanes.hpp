// Several doubles or floats that act as one number, on the vector types of GCC and Clang.
#pragma once

#include <clipcount/core/scalar.hpp>
#include <cstddef>
#include <cstdint>

namespace clipcount::detail {

// GCC would copy a plain struct, or by memcpy, in pieces that are slow to join again. Hence the copies written out.
// NOLINTBEGIN(modernize-use-equals-default)
template <class Float, std::size_t Count>
struct Lanes {
  using Vector [[gnu::vector_size(Count * sizeof(Float))]] = Float;
  using Unaligned [[gnu::vector_size(Count * sizeof(Float)), gnu::aligned(alignof(Float)), gnu::may_alias]] = Float;

  // All ones in each lane where a comparison holds.
  struct Mask {
    using Bits = decltype(Vector{} < Vector{});
    Bits bits;

    Mask(const Bits& answers) : bits(answers) {}
    Mask(const Mask& other) : bits(other.bits) {}
    Mask& operator=(const Mask& other) {
      bits = other.bits;
      return *this;
    }
    friend Mask operator&(const Mask& a, const Mask& b) {
      // GCC would turn an & of comparisons this wide into one comparison for each lane.
      if constexpr (sizeof(Bits) == 64) return (a.bits + b.bits + 1) >> 1;
      return a.bits & b.bits;
    }

    // A byte for each lane: 1 or 0.
    void store_at(std::uint8_t* first) const {
      for (std::size_t lane = 0; lane < Count; ++lane) first[lane] = bits[lane] & 1;
    }
  };

  Vector values;

  explicit Lanes(Float each) : values(each - Vector{}) {}
  Lanes(const Vector& vector) : values(vector) {}
  Lanes(const Lanes& other) : values(other.values) {}
  Lanes& operator=(const Lanes& other) {
    values = other.values;
    return *this;
  }

  static Lanes loaded_from(const Float* first) { return Vector(*reinterpret_cast<const Unaligned*>(first)); }
  void store_at(Float* first) const { *reinterpret_cast<Unaligned*>(first) = values; }

  friend Lanes operator+(const Lanes& a, const Lanes& b) { return a.values + b.values; }
  friend Lanes operator-(const Lanes& a, const Lanes& b) { return a.values - b.values; }
  friend Lanes operator*(const Lanes& a, const Lanes& b) { return a.values * b.values; }
  friend Lanes operator/(const Lanes& a, const Lanes& b) { return a.values / b.values; }
  friend Mask operator<=(const Lanes& a, const Lanes& b) { return a.values <= b.values; }
  friend Mask operator!=(const Lanes& a, const Lanes& b) { return a.values != b.values; }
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
