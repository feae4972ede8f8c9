// Calls a user's `clip` in whichever form it has, and tells its problem from that. Included after the user's header.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/geometry.hpp>
#include <clipcount/core/space.hpp>
#include <optional>
#include <type_traits>

namespace clipcount::worker {

struct UsersClip {
  template <class... Arguments>
    requires requires(Arguments... arguments) { clip(arguments...); }
  auto operator()(Arguments... arguments) const {
    return clip(arguments...);
  }
};

// The form with eight numbers, as the form with a segment and a window.
struct UsersClipInPlace {
  template <class Num>
  ::std::optional<Segment<Num>> operator()(Segment<Num> s, const Window<Num>& w) const {
    if constexpr (requires { static_cast<bool>(clip(s.x1, s.y1, s.x2, s.y2, w.xmin, w.ymin, w.xmax, w.ymax)); }) {
      if (clip(s.x1, s.y1, s.x2, s.y2, w.xmin, w.ymin, w.xmax, w.ymax)) return s;
    } else {
      static_assert(sizeof(Num) == 0, "the header defines no usable clip");
    }
    return ::std::nullopt;
  }
};

// Calls use(problem as a constant, clipper).
template <class Num, class Use>
void with_users_clip(Use use) {
  if constexpr (::std::is_invocable_v<UsersClip, Segment<Num>, Window<Num>>) {
    use(::std::integral_constant<Problem, Problem::segment>(), UsersClip());
  } else if constexpr (::std::is_invocable_v<UsersClip, Segment3<Num>>) {
    use(::std::integral_constant<Problem, Problem::pyramid>(), UsersClip());
  } else if constexpr (::std::is_invocable_v<UsersClip, Segment3<Num>, DepthRange<Num>>) {
    use(::std::integral_constant<Problem, Problem::frustum>(), UsersClip());
  } else if constexpr (::std::is_invocable_v<UsersClip, Segment4<Num>>) {
    use(::std::integral_constant<Problem, Problem::homogeneous>(), UsersClip());
  } else {
    use(::std::integral_constant<Problem, Problem::segment>(), UsersClipInPlace());
  }
}

}  // namespace clipcount::worker
