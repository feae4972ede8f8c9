// Cohen-Sutherland with no limit on its moves, as people spell it. Each spelling is right for real numbers, and on
// double goes round a corner for ever. The environment variable TWIST names the formula, and where it measures from.
#include <string_view>

template <class Num>
// NOLINTNEXTLINE(readability-function-cognitive-complexity): it holds every spelling
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num& ymin, const Num& xmax, const Num& ymax) {
  const std::string_view twist = std::getenv("TWIST");
  const auto has = [&](std::string_view word) { return twist.find(word) != std::string_view::npos; };
  const bool uses_parameter = has("parameter"), uses_slope = has("slope"), uses_intercept = has("intercept");
  const bool keeps_step = has("first step"), keeps_start = has("first end"), starts_at_mover = has("moving end");
  const bool tests_top_first = has("top");
  const auto code_of = [&](const Num& x, const Num& y) {
    const int across = x < xmin ? 1 : static_cast<int>(x > xmax) * 2;
    return across + (y < ymin ? 4 : static_cast<int>(y > ymax) * 8);
  };
  // The b at which the line through (a, b) with the step (da, db) has this a.
  const auto crossing = [&](const Num& to, const Num& a, const Num& b, const Num& da, const Num& db) -> Num {
    if (uses_parameter) return b + ((to - a) / da * db);
    if (uses_slope) return b + (db / da * (to - a));
    return uses_intercept ? (db / da * to) + (b - (db / da * a)) : b + (db * (to - a) / da);
  };
  const clipcount::Segment<Num> first{x1, y1, x2, y2};
  for (int code1 = code_of(x1, y1), code2 = code_of(x2, y2); (code1 | code2) != 0;) {
    if ((code1 & code2) != 0) return false;
    const int code = code1 != 0 ? code1 : code2;
    Num &x = code1 != 0 ? x1 : x2, &y = code1 != 0 ? y1 : y2;
    const clipcount::Segment<Num> line = keeps_step ? first : clipcount::Segment<Num>{x1, y1, x2, y2};
    using Point = clipcount::Point<Num>;
    const Point from = starts_at_mover ? Point{x, y} : keeps_start ? Point{first.x1, first.y1} : Point{x1, y1};
    const Num dx = line.x2 - line.x1, dy = line.y2 - line.y1;
    if (tests_top_first ? code >= 4 : code % 4 == 0) {
      y = code >= 8 ? ymax : ymin;
      x = crossing(y, from.y, from.x, dy, dx);
    } else {
      x = code % 4 == 2 ? xmax : xmin;
      y = crossing(x, from.x, from.y, dx, dy);
    }
    (code1 != 0 ? code1 : code2) = code_of(x, y);
  }
  return true;
}
