// A clipper for the homogeneous volume, which the environment variable TWIST makes wrong in one way.
#include <string_view>

template <class Num>
std::optional<clipcount::Segment4<Num>> clip(clipcount::Segment4<Num> s) {
  const std::string_view twist = std::getenv("TWIST");
  const auto clearances = [&](const Num& x, const Num& y, const Num& z, const Num& w) {
    return std::array<Num, 6>{w + x, w - x, w + y, w - y, twist == "OpenGL's depth" ? w + z : z, w - z};
  };
  const std::array<Num, 6> first = clearances(s.x1, s.y1, s.z1, s.w1), last = clearances(s.x2, s.y2, s.z2, s.w2);
  Num enter = 0, leave = 1;
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i] < 0 && last[i] < 0) return std::nullopt;
    if (first[i] < 0) enter = std::max(enter, first[i] / (first[i] - last[i]));
    if (last[i] < 0) leave = std::min(leave, first[i] / (first[i] - last[i]));
  }
  if (enter > leave + (twist == "epsilon" ? 1e-9 : 0)) return std::nullopt;
  const auto at = [](const Num& t, const Num& a, const Num& b) { return a + (t * (b - a)); };
  return clipcount::Segment4<Num>{at(enter, s.x1, s.x2), at(enter, s.y1, s.y2), at(enter, s.z1, s.z2),
                                  at(enter, s.w1, s.w2), at(leave, s.x1, s.x2), at(leave, s.y1, s.y2),
                                  at(leave, s.z1, s.z2), at(leave, s.w1, s.w2)};
}
