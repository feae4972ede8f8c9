// The slab method's loop over many segments, compiled once for each width of vector.
#pragma once

#include <algorithm>
#include <array>
#include <clipcount/core/branchless.hpp>
#include <clipcount/core/detail/lanes.hpp>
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
  constexpr Float too_far = std::numeric_limits<Float>::max() / 4 * std::numeric_limits<Float>::epsilon();
  return std::max({window.xmin, window.ymin, -window.xmax, -window.ymax}) > too_far;
}

// Clips whole vectors of segments from row `first` on, for as long as every segment's stride is moderate. Returns the
// first row that is left.
template <std::size_t Count, class Float>
std::size_t clip_in_lanes(const SlabBatch<Float> batch, std::size_t first) {
  using Num = Lanes<Float, Count>;
  const auto& [segments, bounds, parts, visible] = batch;
  const Window<Num> window{Num(bounds.xmin), Num(bounds.ymin), Num(bounds.xmax), Num(bounds.ymax)};
  for (; visible.size() - first >= Count; first += Count) {
    const Slabs<Num> slabs({Num::loaded_from(segments.x1 + first), Num::loaded_from(segments.y1 + first),
                            Num::loaded_from(segments.x2 + first), Num::loaded_from(segments.y2 + first)},
                           window);
    const Stride<Num> stride(slabs.p1, slabs.p2);
    if (stride.is_moderate() != Num::every_lane) [[unlikely]]
      break;
    const SlabCutter<Num> cutter(slabs);
    const auto entries = cutter.entries(Crossings<Num>(slabs.p1, slabs.p2, stride));
    const Segment<Num> part = cutter.part(entries);
    part.x1.store_at(parts.x1 + first);
    part.y1.store_at(parts.y1 + first);
    part.x2.store_at(parts.x2 + first);
    part.y2.store_at(parts.y2 + first);
    store_as_bytes<Count>(slabs.is_upright_one_met() & cutter.leaves_a_part(entries), visible.data() + first);
  }
  return first;
}

template <std::size_t Bytes, class Float>
[[gnu::flatten]] void clip_in_vectors(const SlabBatch<Float>& batch) {
  constexpr std::size_t count = Bytes / sizeof(Float);
  const std::size_t rows = batch.visible.size();
  if (is_near_overflow(batch.window)) return clip_one_by_one(batch, 0, rows);
  for (std::size_t row = 0; row < rows; row += count) {
    row = clip_in_lanes<count>(batch, row);
    clip_one_by_one(batch, row, std::min(row + count, rows));
  }
}

enum class Vectors : std::uint8_t { baseline, avx2, avx512 };

#if defined(__x86_64__) || defined(__i386__)

template <class Float>
[[gnu::flatten, gnu::target("avx2")]] void clip_with_avx2(const SlabBatch<Float>& batch) {
  clip_in_vectors<32>(batch);
}

// AVX-512 brings fused multiply-add with it. Clang fuses only within one expression, and Lanes has no such.
template <class Float>
#ifndef __clang__
[[gnu::optimize("fp-contract=off")]]
#endif
[[gnu::flatten, gnu::target("avx512f,avx512dq,avx512bw,avx512vl")]] void
clip_with_avx512(const SlabBatch<Float>& batch) {
  clip_in_vectors<64>(batch);
}

inline Vectors widest_vectors() {
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl"))
    return Vectors::avx512;
  return __builtin_cpu_supports("avx2") ? Vectors::avx2 : Vectors::baseline;
}

#else

inline Vectors widest_vectors() { return Vectors::baseline; }

#endif

template <class Float>
void clip_batch(const SlabBatch<Float>& batch, [[maybe_unused]] Vectors vectors) {
#if defined(__x86_64__) || defined(__i386__)
  if (vectors == Vectors::avx512) return clip_with_avx512(batch);
  if (vectors == Vectors::avx2) return clip_with_avx2(batch);
#endif
  clip_in_vectors<16>(batch);
}

}  // namespace clipcount::detail
