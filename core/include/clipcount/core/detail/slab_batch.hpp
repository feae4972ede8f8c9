// The slab method's loop over many segments, compiled once for each width of vector.
#pragma once

#include <algorithm>
#include <clipcount/core/detail/lanes.hpp>
#include <clipcount/core/detail/slabs.hpp>
#include <cstdint>
#include <span>

namespace clipcount::detail {

template <class Float>
struct SlabBatch {
  Segment<const Float*> segments;
  Window<Float> window;
  Segment<Float*> parts;
  std::span<std::uint8_t> visible;
};

// From segment `first`, for as long as the lanes can be filled. Returns the first that is left.
template <std::size_t Count, class Float>
std::size_t clip_in_lanes(const SlabBatch<Float> batch, std::size_t first) {
  using Num = Lanes<Float, Count>;
  const auto& [segments, bounds, parts, visible] = batch;
  const Window<Num> window{Num(bounds.xmin), Num(bounds.ymin), Num(bounds.xmax), Num(bounds.ymax)};
  const auto slabs_at = [&, &from = segments](std::size_t row) {
    return Slabs<Num>({Num::loaded_from(from.x1 + row), Num::loaded_from(from.y1 + row),
                       Num::loaded_from(from.x2 + row), Num::loaded_from(from.y2 + row)},
                      window);
  };
  if (visible.size() - first < Count) return first;

  // The next cut is begun before this one is used, so that the processor has work while it divides.
  for (auto cut = slabs_at(first).cut(); visible.size() - first >= Count; first += Count) {
    const auto next = slabs_at(std::min(first + Count, visible.size() - Count)).cut();
    const Slabs<Num> slabs = slabs_at(first);
    const Segment<Num> part = slabs.part_left_by(cut);
    part.x1.store_at(parts.x1 + first);
    part.y1.store_at(parts.y1 + first);
    part.x2.store_at(parts.x2 + first);
    part.y2.store_at(parts.y2 + first);
    (slabs.are_both_met() & cut.leaves_a_part).store_at(visible.data() + first);
    cut = next;
  }
  return first;
}

template <std::size_t Bytes, class Float>
[[gnu::flatten]] void clip_in_vectors(const SlabBatch<Float>& batch) {
  clip_in_lanes<1>(batch, clip_in_lanes<Bytes / sizeof(Float)>(batch, 0));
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
