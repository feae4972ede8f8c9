// The procedures of Nicholl, Lee and Nicholl's section VII, under the paper's names, callees first.
//
// `Turn` carries out the paper's rotations and reflections: Turn::rotate90c(view, body) calls body on the turned view.
// Each procedure returns the paper's `display`, which the paper does not count as a test.
#pragma once

#include <clipcount/core/view.hpp>

namespace clipcount::detail::nicholl {

// The ending that leftbottomregion and p2bottom share: the line enters on the left, and P2 is below the window.
template <class V, class Num>
void leave_by_bottom_or_right(const V& view, const Num& relx2, const Num& rely2, const Num& bottomproduct) {
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  if (V::right_of(x2, xright)) {
    Num rightproduct{};
    rightproduct = (xright - x1) * rely2;
    if (!V::exceeds(bottomproduct, rightproduct)) {
      y2 = y1 + rightproduct / relx2;  // transcribed in p2bottom as `/ rely2`
      x2 = xright;
      return;
    }
  }
  x2 = x1 + bottomproduct / rely2;
  y2 = ybottom;
}

// P1 is in the top left corner, and the line passes below the window's top left corner.
template <class V, class Num>
bool leftbottomregion(const V& view, const Num& relx2, const Num& rely2, const Num& leftproduct) {
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  if (!V::below(y2, ybottom)) {
    if (V::right_of(x2, xright)) {
      y2 = y1 + (xright - x1) * rely2 / relx2;
      x2 = xright;
    }
  } else {
    Num bottomproduct{};
    bottomproduct = (ybottom - y1) * relx2;
    if (V::exceeds(bottomproduct, leftproduct)) return false;
    leave_by_bottom_or_right(view, relx2, rely2, bottomproduct);
  }
  y1 = y1 + leftproduct / relx2;
  x1 = xleft;
  return true;
}

// P1 is in the top left corner, and P2 is not left of the window.
template <class Turn, class V>
bool topleftcorner(const V& view) {
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  if (V::above(y2, ytop)) return false;
  typename V::Number relx2{}, rely2{}, topproduct{}, leftproduct{};
  relx2 = x2 - x1;
  rely2 = y2 - y1;
  topproduct = (ytop - y1) * relx2;
  leftproduct = (xleft - x1) * rely2;
  if (V::exceeds(topproduct, leftproduct)) return leftbottomregion(view, relx2, rely2, leftproduct);
  return Turn::reflectxminusy(view, [&](const auto& turned) {
    return leftbottomregion(turned, Turn::negated(rely2), Turn::negated(relx2), topproduct);
  });
}

// P1 is in the left edge region; P2 is below the window and not left of it.
template <class V>
bool p2bottom(const V& view) {
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  typename V::Number relx2{}, rely2{}, leftproduct{}, bottomproduct{};
  relx2 = x2 - x1;
  rely2 = y2 - y1;
  leftproduct = (xleft - x1) * rely2;
  bottomproduct = (ybottom - y1) * relx2;
  if (V::exceeds(bottomproduct, leftproduct)) return false;
  leave_by_bottom_or_right(view, relx2, rely2, bottomproduct);
  y1 = y1 + leftproduct / relx2;  // transcribed as `/ rely2`
  x1 = xleft;
  return true;
}

// P1 is in the left edge region.
template <class Turn, class V>
bool leftedge(const V& view) {
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  if (V::left_of(x2, xleft)) return false;
  if (V::below(y2, ybottom)) return p2bottom(view);
  if (V::above(y2, ytop)) return Turn::reflectxaxis(view, [](const auto& turned) { return p2bottom(turned); });
  typename V::Number relx2{}, rely2{};
  relx2 = x2 - x1;
  rely2 = y2 - y1;
  if (V::right_of(x2, xright)) {
    y2 = y1 + rely2 * (xright - x1) / relx2;
    x2 = xright;
  }
  y1 = y1 + rely2 * (xleft - x1) / relx2;
  x1 = xleft;
  return true;
}

// P1 is left of the window.
template <class Turn, class V>
bool leftcolumn(const V& view) {
  if (V::left_of(view.x2, view.xmin)) return false;
  if (V::above(view.y1, view.ymax)) return topleftcorner<Turn>(view);
  if (V::below(view.y1, view.ymin)) {
    return Turn::reflectxaxis(view, [](const auto& turned) { return topleftcorner<Turn>(turned); });
  }
  return leftedge<Turn>(view);
}

// P1 is in the window and P2 in the top left corner.
template <class V>
bool p2lefttop(const V& view) {
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  typename V::Number relx2{}, rely2{}, leftproduct{}, topproduct{};
  relx2 = x2 - x1;
  rely2 = y2 - y1;
  leftproduct = rely2 * (xleft - x1);
  topproduct = relx2 * (ytop - y1);
  if (V::exceeds(topproduct, leftproduct)) {
    x2 = x1 + topproduct / rely2;
    y2 = ytop;
  } else {
    y2 = y1 + leftproduct / relx2;
    x2 = xleft;
  }
  return true;
}

// P1 is in the window and P2 left of it.
template <class Turn, class V>
bool p2left(const V& view) {
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  if (V::above(y2, ytop)) return p2lefttop(view);
  if (V::below(y2, ybottom)) return Turn::rotate90c(view, [](const auto& turned) { return p2lefttop(turned); });
  y2 = y1 + (y2 - y1) * (xleft - x1) / (x2 - x1);
  x2 = xleft;
  return true;
}

// P1 is in the window.
template <class Turn, class V>
bool inside(const V& view) {
  const auto& [x1, y1, x2, y2, xleft, ybottom, xright, ytop] = view;
  if (V::left_of(x2, xleft)) return p2left<Turn>(view);
  if (V::right_of(x2, xright)) return Turn::rotate180c(view, [](const auto& turned) { return p2left<Turn>(turned); });
  if (V::above(y2, ytop)) {
    x2 = x1 + (x2 - x1) * (ytop - y1) / (y2 - y1);
    y2 = ytop;
  } else if (V::below(y2, ybottom)) {
    x2 = x1 + (x2 - x1) * (ybottom - y1) / (y2 - y1);
    y2 = ybottom;
  }
  return true;
}

// P1 is between the left and right boundaries.
template <class Turn, class V>
bool centrecolumn(const V& view) {
  const auto as_left_edge = [](const auto& turned) { return leftedge<Turn>(turned); };
  if (V::above(view.y1, view.ymax)) return Turn::rotate270c(view, as_left_edge);
  if (V::below(view.y1, view.ymin)) return Turn::rotate90c(view, as_left_edge);
  return inside<Turn>(view);
}

template <class Turn, class V>
bool clip(const V& view) {
  if (V::left_of(view.x1, view.xmin)) return leftcolumn<Turn>(view);
  if (V::right_of(view.x1, view.xmax)) {
    return Turn::rotate180c(view, [](const auto& turned) { return leftcolumn<Turn>(turned); });
  }
  return centrecolumn<Turn>(view);
}

}  // namespace clipcount::detail::nicholl
