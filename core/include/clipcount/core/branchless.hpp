// The slab method on selects, with the ends pinned to the window. It branches only to return nothing.
// Needs + - * /, comparisons and the constant 0.5. Keeps the direction.
//
// This is the one to use if you just want a clipper. On double and float it returns an inside end unchanged, never
// returns an end outside the window, and rejects a segment with NaN or an infinity. Any finite coordinates will do.
// branchless_batch.hpp clips many segments at once.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/slabs.hpp>
#include <optional>

namespace clipcount {

inline constexpr About about_branchless{
    .name = "branchless",
    .problem = Problem::segment,
    .source = "Ours: the slab method of ray tracing, written on selects",
    .follows_source = true,
    .departures = "",
    .origin = Origin::ours,
};

template <Scalar Num>
std::optional<Segment<Num>> branchless(Segment<Num> segment, const Window<Num>& window) {
  const detail::Slabs<Num> slabs(segment, window);
  // Most misses are known here, long before the divisions end, so a wrong guess at this branch costs less.
  if (!slabs.are_both_met()) return std::nullopt;
  const auto cut = slabs.cut();
  if (!cut.leaves_a_part) return std::nullopt;
  return slabs.part_left_by(cut);
}

}  // namespace clipcount
