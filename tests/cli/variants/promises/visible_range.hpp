// What the headers in this folder share. Each is right for real numbers, and breaks the promise that it is named for.
#pragma once

#include <algorithm>
#include <clipcount/core/geometry.hpp>
#include <optional>

// The visible part is P1 + t (P2 - P1), for t from `enter` to `leave`.
template <class Num>
struct VisibleRange {
  VisibleRange(const clipcount::Segment<Num>& segment, const clipcount::Window<Num>& w) : s(segment) {
    narrow(s.x1, s.x2, w.xmin, w.xmax);
    narrow(s.y1, s.y2, w.ymin, w.ymax);
  }

  void narrow(const Num& from, const Num& to, const Num& low, const Num& high) {
    if (from == to) {
      if (from < low || from > high) leave = -1;
      return;
    }
    enter = std::max(enter, ((from < to ? low : high) - from) / (to - from));
    leave = std::min(leave, ((from < to ? high : low) - from) / (to - from));
  }

  [[nodiscard]] clipcount::Point<Num> at(const Num& t) const {
    return {s.x1 + (t * (s.x2 - s.x1)), s.y1 + (t * (s.y2 - s.y1))};
  }

  [[nodiscard]] std::optional<clipcount::Segment<Num>> part() const {
    if (enter > leave) return std::nullopt;
    return clipcount::Segment<Num>{at(enter).x, at(enter).y, at(leave).x, at(leave).y};
  }

  clipcount::Segment<Num> s;
  Num enter = 0, leave = 1;
};
