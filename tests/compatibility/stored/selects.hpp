// Liang-Barsky's parameters, narrowed by selects. Only returning nothing is a branch.
#pragma once

template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  using Mask = clipcount::SelectMask<Num>;
  const Num dx = s.x2 - s.x1, dy = s.y2 - s.y1;
  Num enter = 0, leave = 1;
  const auto narrow = [&](const Num& from, const Num& step, const Num& low, const Num& high) -> Mask {
    const Mask moves = step != 0;
    const Num divisor = select(moves, step, 1), a = (low - from) / divisor, b = (high - from) / divisor;
    enter = clipcount::max(enter, select(moves, clipcount::min(a, b), 0));
    leave = clipcount::min(leave, select(moves, clipcount::max(a, b), 1));
    return moves | (Mask(low <= from) & Mask(from <= high));
  };
  const Mask meets_x = narrow(s.x1, dx, w.xmin, w.xmax), meets_y = narrow(s.y1, dy, w.ymin, w.ymax);
  if (!(meets_x & meets_y & Mask(enter <= leave))) return std::nullopt;
  return clipcount::Segment<Num>{s.x1 + enter * dx, s.y1 + enter * dy, s.x1 + leave * dx, s.y1 + leave * dy};
}
