// Point clipping and window-to-viewport mapping, after sections 5.2 and 5.1 of the textbook chapter.
#pragma once

#include <clipcount/core/geometry.hpp>
#include <clipcount/core/scalar.hpp>

namespace clipcount {

// At most four comparisons.
template <Scalar Num>
bool is_in_window(const Point<Num>& point, const Window<Num>& window) {
  return window.xmin <= point.x && point.x <= window.xmax && window.ymin <= point.y && point.y <= window.ymax;
}

// Keeps a point's relative place. The two scale factors are divided out once, on construction.
template <Scalar Num>
class ViewportMapping {
 public:
  ViewportMapping(const Window<Num>& window, const Window<Num>& viewport)
      : from_{window.xmin, window.ymin},
        to_{viewport.xmin, viewport.ymin},
        scale_{(viewport.xmax - viewport.xmin) / (window.xmax - window.xmin),
               (viewport.ymax - viewport.ymin) / (window.ymax - window.ymin)} {}

  Point<Num> operator()(const Point<Num>& point) const {
    return {scale_.x * (point.x - from_.x) + to_.x, scale_.y * (point.y - from_.y) + to_.y};
  }

 private:
  Point<Num> from_, to_, scale_;
};

}  // namespace clipcount
