// A slab test without a branch that is right for every ray and box, flat ones too, if nothing is rounded.
// Needs - * /, select, and IEEE's division by zero. Answers yes or no.
//
// A ray that is parallel to a slab crosses its faces at infinity. If it runs in a face, that crossing is 0 times
// infinity, or NaN. The face then sets no limit, so NaN must be dropped, and `min` and `max` drop it from their second
// place. The faces are sorted by the ray's direction beforehand, since sorting the crossings would spread the NaN.
#pragma once

#include <bit>
#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/ray_slabs.hpp>
#include <clipcount/core/select.hpp>
#include <cstdint>

namespace clipcount {

inline constexpr About about_branchless_ray{
    .name = "branchless-ray",
    .problem = Problem::ray_hits_box,
    .source = "Ours. It sorts the faces as Williams and others do, and drops NaN as Ize 2013 does",
    .departures = "",
    .origin = Origin::ours,
    .printed_name = "Branchless slabs",
    .publication = "clipcount",
};

namespace detail {

// As select. GCC would join two selects on one condition into a branch, so machine numbers are chosen by their bits.
template <class Num>
Num select_by_bits(const SelectMask<Num>& condition, const Num& a, const Num& b) {
  if constexpr (std::is_same_v<Num, double> || std::is_same_v<Num, float>) {
    using Bits = std::conditional_t<sizeof(Num) == 8, std::uint64_t, std::uint32_t>;
    const Bits first = std::bit_cast<Bits>(a), second = std::bit_cast<Bits>(b);
    return std::bit_cast<Num>(second ^ ((first ^ second) & (Bits{0} - condition)));
  } else {
    return select(condition, a, b);
  }
}

// GCC would also turn a min or a max with a constant that it knows into a branch.
template <class Num>
Num hidden_constant(double value) {
  const volatile double hidden = value;
  return Num(hidden);
}

}  // namespace detail

template <ScalarWithInfinity Num>
bool branchless_ray(const Ray3<Num>& ray, const Box<Num>& box) {
  Num enter = detail::hidden_constant<Num>(0),
      leave = detail::hidden_constant<Num>(std::numeric_limits<double>::infinity());
  for (const auto& [origin, step, low, high] : detail::slabs_of(ray, box)) {
    const Num reciprocal = Num(1) / step;
    const SelectMask<Num> falls = reciprocal < Num(0);
    enter = (clipcount::max)(enter, (detail::select_by_bits(falls, high, low) - origin) * reciprocal);
    leave = (clipcount::min)(leave, (detail::select_by_bits(falls, low, high) - origin) * reciprocal);
  }
  return enter <= leave;
}

}  // namespace clipcount
