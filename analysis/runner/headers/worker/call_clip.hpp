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

// Calls use(definition, clipper), with the first of the problems from `Place` on whose arguments `clip` takes.
template <class Num, ::std::size_t Place = 0, class Use>
void with_users_clip(Use use) {
  if constexpr (Place == analysis::all_problems.size()) {
    use(analysis::SegmentInWindow(), UsersClipInPlace());
  } else if constexpr (::std::tuple_element_t<Place, analysis::ProblemDefinitions>::template can_call<UsersClip, Num>) {
    use(::std::tuple_element_t<Place, analysis::ProblemDefinitions>(), UsersClip());
  } else {
    with_users_clip<Num, Place + 1>(use);
  }
}

}  // namespace clipcount::worker
