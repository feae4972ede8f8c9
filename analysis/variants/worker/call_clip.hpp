// Calls a user's `clip` in whichever form it has. Included after the user's header.
#pragma once

namespace clipcount::worker {

template <class Num>
::std::optional<Segment<Num>> call_clip(Segment<Num> s, const Window<Num>& w) {
  if constexpr (requires { clip(s, w); }) {
    return clip(s, w);
  } else if constexpr (requires { static_cast<bool>(clip(s.x1, s.y1, s.x2, s.y2, w.xmin, w.ymin, w.xmax, w.ymax)); }) {
    if (clip(s.x1, s.y1, s.x2, s.y2, w.xmin, w.ymin, w.xmax, w.ymax)) return s;
  } else {
    static_assert(sizeof(Num) == 0, "the header defines no usable clip");
  }
  return ::std::nullopt;
}

}  // namespace clipcount::worker
