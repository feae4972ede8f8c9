#pragma once

#include <optional>
#include <utility>

namespace clipcount::detail {

// The listings clip in place and then say whether to draw. Handing the result back is not part of their work.
template <class Shape>
std::optional<Shape> visible_if(bool visible, Shape& clipped) {
  return visible ? std::optional<Shape>(std::move(clipped)) : std::nullopt;
}

}  // namespace clipcount::detail
