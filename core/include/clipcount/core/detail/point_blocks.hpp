// Looks at a polyline's points 32 at a time, in vectors whose lanes hold x, y, x, y and so on.
#pragma once

#include <algorithm>
#include <clipcount/core/detail/lanes.hpp>
#include <clipcount/core/geometry.hpp>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace clipcount::detail {

inline constexpr std::size_t points_in_block = 32;
inline constexpr std::uint64_t x_bits = 0x5555'5555'5555'5555;

// An infinite point is outside this, even where the window is open.
template <class Float>
Window<Float> finite_part_of(const Window<Float>& window) {
  constexpr Float most = (std::numeric_limits<Float>::max)();
  return {(std::max)(window.xmin, -most), (std::max)(window.ymin, -most), (std::min)(window.xmax, most),
          (std::min)(window.ymax, most)};
}

// Bits 2i and 2i + 1 are for the x and the y of a block's point i. NaN is beyond both bounds.
struct BlockOutcodes {
  std::uint64_t below = 0, above = 0;

  // Bit 2i is set unless the segment that ends at point i is wholly inside or wholly beyond one boundary.
  [[nodiscard]] std::uint64_t segments_to_cut(const BlockOutcodes& before) const {
    const std::uint64_t starts_below = (below << 2) | (before.below >> 62),
                        starts_above = (above << 2) | (before.above >> 62);
    const std::uint64_t either_beyond = below | above | starts_below | starts_above;
    const std::uint64_t both_beyond = (below & starts_below) | (above & starts_above);
    return (either_beyond | (either_beyond >> 1)) & ~(both_beyond | (both_beyond >> 1)) & x_bits;
  }
};

// Clang would not inline these by itself, and they must be compiled for their caller's width of vector.
template <class Float, std::size_t Count>
class BlockReader {
  using Num = Lanes<Float, Count>;
  using Block = const Point<Float>*;
  static_assert(sizeof(Point<Float>) == 2 * sizeof(Float));

 public:
  [[gnu::always_inline]] explicit BlockReader(const Window<Float>& finite)
      : low_(Num::alternating(finite.xmin, finite.ymin)), high_(Num::alternating(finite.xmax, finite.ymax)) {}

  [[nodiscard, gnu::always_inline]] BlockOutcodes outcodes_of(Block block) const {
    std::uint64_t not_below = 0, not_above = 0;
#pragma GCC unroll 32
    for (std::size_t first = 0; first < 2 * points_in_block; first += Count) {
      const Num some = Num::loaded_from(&block->x + first);
      not_below |= std::uint64_t{where_at_most(low_.values, some.values)} << first;
      not_above |= std::uint64_t{where_at_most(some.values, high_.values)} << first;
    }
    return {~not_below, ~not_above};
  }

  // Passes over the blocks that are all inside if the point before them is, or else all beyond a boundary that it is
  // beyond. Returns the first block that is left. `before` keeps only the bits that still hold.
  [[gnu::always_inline]] Block past_those_like(BlockOutcodes& before, Block block, Block end) const {
    const auto below = static_cast<unsigned>(before.below >> 62), above = static_cast<unsigned>(before.above >> 62);
    const std::uint64_t axis = x_bits << (((below != 0 ? below : above) & 1) ^ 1);
    if (below != 0) {
      before = {axis, 0};
      while (block != end && (where_at_most(low_.values, extreme_of<true>(block).values) & axis) == 0)
        block += points_in_block;
    } else if (above != 0) {
      before = {0, axis};
      while (block != end && (where_at_most(extreme_of<false>(block).values, high_.values) & axis) == 0)
        block += points_in_block;
    } else {
      while (block != end && is_inside(block)) block += points_in_block;
    }
    return block;
  }

 private:
  // In each lane, leaving out NaN.
  template <bool IsGreatest>
  [[gnu::always_inline]] static Num extreme_of(Block block) {
    Num extreme(IsGreatest ? -std::numeric_limits<Float>::infinity() : std::numeric_limits<Float>::infinity());
#pragma GCC unroll 32
    for (std::size_t first = 0; first < 2 * points_in_block; first += Count) {
      const Num some = Num::loaded_from(&block->x + first);
      extreme = IsGreatest ? Selector<Num>::greater(extreme, some) : Selector<Num>::lesser(extreme, some);
    }
    return extreme;
  }

  // Pinning a point to the window changes no bit of it. It turns NaN into a bound.
  [[nodiscard, gnu::always_inline]] bool is_inside(Block block) const {
    using Word = std::conditional_t<sizeof(Float) == 8, std::uint64_t, std::uint32_t>;
    using Bits = typename VectorOf<Word, sizeof(Num)>::Type;
    Bits changed{};
#pragma GCC unroll 32
    for (std::size_t first = 0; first < 2 * points_in_block; first += Count) {
      const Num some = Num::loaded_from(&block->x + first);
      const Num pinned = Selector<Num>::lesser(high_, Selector<Num>::greater(low_, some));
      changed |= reinterpret_cast<Bits>(some.values) ^ reinterpret_cast<Bits>(pinned.values);
    }
    const Bits any = changed | -changed;  // its sign is set in each lane that is not 0
    return signs_of(reinterpret_cast<typename Num::Vector>(any)) == 0;
  }

  Num low_, high_;
};

}  // namespace clipcount::detail
