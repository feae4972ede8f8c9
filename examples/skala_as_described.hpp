// Faulty on purpose: Skala's algorithm as described, where a corner on the line counts as being on its left.
// With the whole window on that side, it loses corner touches and segments along an edge.
#pragma once

#include <clipcount/core/skala.hpp>

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> segment, const clipcount::Window<Num>& window) {
  const auto classify = [](const auto& values) {
    return clipcount::detail::corner_bits(values, std::greater_equal<>());
  };
  if (!clipcount::detail::clip_by_corner_signs(segment, window, classify)) return std::nullopt;
  return segment;
}
