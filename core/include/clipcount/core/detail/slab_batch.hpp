// The slab method's loop over many segments, compiled once for each width of vector.
#pragma once

#include <algorithm>
#include <array>
#include <clipcount/core/branchless.hpp>
#include <clipcount/core/detail/lanes.hpp>
#include <clipcount/core/detail/vector_widths.hpp>
#include <cstdint>
#include <cstring>
#include <limits>
#include <span>

namespace clipcount::detail {

template <class Float>
struct SlabBatch {
  Segment<const Float*> segments;
  Window<Float> window;
  Segment<Float*> parts;
  std::span<std::uint8_t> visible;

  template <std::size_t Bytes>
  void in_vectors_of() const;
};

// For the last few rows, and for a vector that holds an extreme segment.
template <class Float>
[[gnu::noinline]] void clip_one_by_one(const SlabBatch<Float>& batch, std::size_t first, std::size_t last) {
  const auto& [segments, window, parts, visible] = batch;
  for (std::size_t row = first; row < last; ++row) {
    const auto part =
        branchless<Float>({segments.x1[row], segments.y1[row], segments.x2[row], segments.y2[row]}, window);
    visible[row] = part ? 1 : 0;
    if (!part) continue;
    parts.x1[row] = part->x1;
    parts.y1[row] = part->y1;
    parts.x2[row] = part->x2;
    parts.y2[row] = part->y2;
  }
}

// Writes each of the lowest `Count` bits as a byte, four at a time.
template <std::size_t Count>
void store_as_bytes(unsigned bits, std::uint8_t* first) {
  static constexpr auto bytes_of_four = [] {
    std::array<std::array<std::uint8_t, 4>, 16> table{};
    for (std::size_t four = 0; four < 16; ++four) {
      for (std::size_t bit = 0; bit < 4; ++bit) table[four][bit] = (four >> bit) & 1;
    }
    return table;
  }();
  for (std::size_t lane = 0; lane < Count; lane += 4)
    std::memcpy(first + lane, bytes_of_four[(bits >> lane) & 15].data(), std::min<std::size_t>(Count, 4));
}

// A lane computes with a segment that misses too, and its distance from such a window could overflow.
template <class Float>
bool is_near_overflow(const Window<Float>& window) {
  constexpr Float too_far = (std::numeric_limits<Float>::max)() / 4 * std::numeric_limits<Float>::epsilon();
  return (std::max)({window.xmin, window.ymin, -window.xmax, -window.ymax}) > too_far;
}

// Clips whole vectors of segments from row `first` on, for as long as every segment's stride is moderate. Returns the
// first row that is left.
template <std::size_t Count, class Float>
std::size_t clip_in_lanes(const SlabBatch<Float> batch, std::size_t first) {
  using Num = Lanes<Float, Count>;
  const auto& [segments, bounds, parts, visible] = batch;
  const Num xmin(bounds.xmin), ymin(bounds.ymin), xmax(bounds.xmax), ymax(bounds.ymax);
  const Window<Num> window{xmin, ymin, xmax, ymax};
  const auto store = [&batch, &first](const Segment<Num>& part, unsigned visible_lanes) {
    part.x1.store_at(batch.parts.x1 + first);
    part.y1.store_at(batch.parts.y1 + first);
    part.x2.store_at(batch.parts.x2 + first);
    part.y2.store_at(batch.parts.y2 + first);
    store_as_bytes<Count>(visible_lanes, batch.visible.data() + first);
  };
  for (; visible.size() - first >= Count; first += Count) {
    const Slabs<Num> slabs({Num::loaded_from(segments.x1 + first), Num::loaded_from(segments.y1 + first),
                            Num::loaded_from(segments.x2 + first), Num::loaded_from(segments.y2 + first)},
                           window);
    // Along a polyline, most vectors are wholly outside or wholly inside.
    if (slabs.are_both_met() == 0) {
      store_as_bytes<Count>(0, visible.data() + first);
      continue;
    }
    if (slabs.is_boxed_in() == Num::every_lane && slabs.has_finite_ends() == Num::every_lane) {
      store({slabs.p1.x, slabs.p1.y, slabs.p2.x, slabs.p2.y}, Num::every_lane);
      continue;
    }
    const Stride<Num> stride(slabs.p1, slabs.p2);
    if (stride.is_moderate() != Num::every_lane) [[unlikely]]
      break;
    const SlabCutter<Num> cutter(slabs);
    const auto entries = cutter.entries(Crossings<Num>(slabs.p1, slabs.p2, stride));
    store(cutter.part(entries), slabs.is_upright_one_met() & cutter.leaves_a_part(entries));
  }
  return first;
}

template <class Float>
template <std::size_t Bytes>
[[gnu::flatten]] void SlabBatch<Float>::in_vectors_of() const {
  constexpr std::size_t count = Bytes / sizeof(Float);
  const std::size_t rows = visible.size();
  if (is_near_overflow(window)) return clip_one_by_one(*this, 0, rows);
  for (std::size_t row = 0; row < rows; row += count) {
    row = clip_in_lanes<count>(*this, row);
    clip_one_by_one(*this, row, (std::min)(row + count, rows));
  }
}

template <class Float>
void clip_batch(const SlabBatch<Float>& batch, Vectors vectors) {
  with_vectors(vectors, batch);
}

}  // namespace clipcount::detail
