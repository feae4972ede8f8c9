// No clipper: it tests x1 < xmin, and selects on the answer. The environment variable TWIST says by what route.
#include <string_view>

template <class Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num& /*ymin*/, const Num& /*xmax*/,
          const Num& /*ymax*/) {
  const std::string_view twist = std::getenv("TWIST");
  int side = 0;
  if (twist == "straight") {
    x1 = clipcount::select(x1 < xmin, 0, x1) + clipcount::max(y1, y2);
  } else if (twist == "negated") {
    x1 = clipcount::select(!(x1 < xmin), x1, xmin);
  } else if (twist == "through an int") {
    if (x1 < xmin) side = 1;
    x1 = clipcount::select(side == 1, xmin, x1);
  } else if (twist == "on something else") {
    if (x1 < xmin) x2 = x2 + y2;
    x1 = clipcount::select(side == 0, xmin, x1);
  } else if (twist == "into a mask") {
    const clipcount::SelectMask<Num> is_left = (x1 < xmin ? twist.size() : 0) > 0;
    x1 = clipcount::select(is_left, xmin, x1);
  } else if (twist == "and branches later") {
    side = static_cast<int>(x1 < xmin);
    x1 = clipcount::select(side == 1, xmin, x1) + y1;
    if (side == 1) std::swap(x1, x2);
  }
  return true;
}
