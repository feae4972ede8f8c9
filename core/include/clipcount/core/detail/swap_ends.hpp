#pragma once

#include <clipcount/core/geometry.hpp>
#include <utility>

namespace clipcount::detail {

template <class Num>
void swap_ends(Segment<Num>& segment) {
  std::swap(segment.x1, segment.x2);
  std::swap(segment.y1, segment.y2);
}

}  // namespace clipcount::detail
