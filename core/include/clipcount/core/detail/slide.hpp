#pragma once

#include <clipcount/core/view.hpp>

namespace clipcount::detail {

// Slides the view's P1 along the segment until x1 = boundary, with the differences taken afresh from both ends.
template <class V, class Num>
void slide_to(const V& view, const Num& boundary) {
  view.y1 += (view.y2 - view.y1) * (boundary - view.x1) / (view.x2 - view.x1);
  view.x1 = boundary;
}

}  // namespace clipcount::detail
