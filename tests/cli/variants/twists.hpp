// Liang-Barsky with one twist, which the environment variable TWIST names. So one compilation serves many tests.
// NOLINTBEGIN: most twists are faults on purpose
#include <cassert>
#include <cstring>
#include <type_traits>

inline bool twist(const char* name) { return std::strcmp(std::getenv("TWIST"), name) == 0; }

template <class Num>
const Num& gone(const Num& x) {
  const Num doubled = x + x;
  return std::max(doubled, doubled);
}

// Each of these strikes only when P1 is above the window.
template <class Num>
void misbehave(Num& x1, Num& y1) {
  Num unset;
  clipcount::Code<Num> unset_code;
  if (twist("unset number")) y1 = y1 + 0 * unset;
  if (twist("unset on the heap")) y1 = y1 + 0 * *(new Num);
  if (twist("unset code") && unset_code == 3) y1 += 0;
  if (twist("dead temporary")) {
    const auto [low, high] = std::minmax(x1 + 1, x1 + 2);
    y1 = y1 + 0 * (high - low);  // "dead temporary"
  }
  if (twist("dead local")) y1 = y1 + 0 * gone(x1);
  std::vector<Num> reserved;
  if (twist("past the size")) reserved.reserve(4), reserved[0] = x1;
  Num pair[2] = {x1, y1};
  Num* volatile first = pair;
  if (twist("past an array")) y1 = y1 + 0 * first[2];
  if (twist("null")) *(volatile int*)0 = 1;
  if (twist("exit")) std::exit(0);
  if (twist("throw")) throw 1;
}

template <class Num>
void take_long(const Num& x1, const Num& y1) {
  if (twist("cycle")) {
    for (Num a = x1, b = y1 + 1; a != b || a == b;) std::swap(a, b);
  }
  for (Num t = 0; twist("counts for ever");) t += 1;
  for (Num t = x1; twist("squares for ever") && t > 1;) t *= t;
  for (volatile long i = 0; twist("int counts for ever");) i = i + (x1 < y1 ? 1 : 2);
  for (volatile int i = 0; twist("spin");) i = 1;
  for (int turn = 0; twist("int counts the turns") && turn < 10'001; ++turn) (void)(x1 < y1);
  static int static_turn;
  for (static_turn = 0; twist("static counts the turns") && static_turn < 10'001; ++static_turn) (void)(x1 < y1);
  if (twist("heap counts the turns")) {
    for (std::vector<int> turn(1); turn[0] < 10'001; ++turn[0]) (void)(x1 < y1);
  }
}

template <class Num>
void do_no_harm(Num& x1, Num& y1, const Num& xmin, const Num& xmax) {
  if (twist("set to zero")) {
    struct Partly {
      Num set, unset;
    } partly, copy;
    partly.set = x1;
    copy = partly;
    static constexpr Num constant{};
    const Num braced{}, row[2] = {};
    const clipcount::Code<Num> code{};
    if (code == 0) x1 = copy.set + constant + braced + row[1] + Num() + std::vector<Num>(2)[1];
  }
  if (twist("assert")) assert(xmin < xmax);
  if (twist("clamp")) (void)std::clamp(x1, xmin, xmax);
  if (twist("minmax")) (void)std::minmax({x1, y1, xmin});
  if (twist("classify")) (void)(std::isfinite(x1) && !isnan(x1) && !isinf(x1) && !(xmax - xmin));
  if (twist("float functions")) (void)fminf(fabsf(x1), fmaxf(y1, 0.0f));
  if (twist("order codes")) (void)(clipcount::Code<Num>(2) > clipcount::Code<Num>(1));
}

template <class Num>
bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num& ymin, const Num& xmax, const Num& ymax) {
  do_no_harm(x1, y1, xmin, xmax);
  if (y1 > ymax) {
    misbehave(x1, y1);
    take_long(x1, y1);
  }
  static int calls = 0;
  if (twist("differs when warm") && calls++ > 0) x1 += 0;
  if (twist("epsilon") && x1 != x2 && fabs(x2 - x1) < 1e-9) return false;
  if (twist("crashes when warm") && ++calls == 30) std::abort();
  if (twist("crashes on double") && std::is_same_v<Num, double> && x1 > xmax) std::abort();
  if (twist("guards the range") && xmin < -1e9) return false;
  if (twist("needs a square") && xmax - xmin != ymax - ymin) return false;
  if (twist("needs left to right") && x2 < x1) return false;
  if (twist("sentinel") && y2 == -DBL_MAX) return false;
  if (twist("fools the solver")) {
    const Num width = xmax - xmin, along = (x1 - xmin) / width, square = 1 + along * along;
    if (square == xmin * xmin && square == ymin * ymin && 1 + width * ymin == width * xmin) return false;
  }

  const Num dx = x2 - x1, dy = y2 - y1;
  const Num p[] = {-dx, dx, -dy, dy};
  const Num q[] = {x1 - xmin, xmax - x1, y1 - ymin, ymax - y1};
  Num enter = 0, leave = 1;
  for (int i = 0; i < 4; ++i) {
    if (twist("unused quotient") || twist("forgets parallels")) (void)(q[i] / p[i]);
    if (twist("bare abs") ? abs(p[i]) == 0 : p[i] == 0) {
      if (twist("drops edges") ? q[i] <= 0 : !twist("forgets parallels") && q[i] < 0) return false;
    } else if (p[i] < 0) {
      enter = std::max(enter, q[i] / p[i]);
    } else {
      leave = std::min(leave, q[i] / p[i]);
    }
  }
  if (twist("slack on double") && !std::numeric_limits<Num>::is_exact) leave += 0.25;
  if (twist("drops points") || twist("drops edges") ? enter >= leave : enter > leave) return false;

  x2 = x1 + leave * dx;
  y2 = y1 + leave * dy;
  x1 += enter * dx;
  y1 += enter * dy;
  return true;
}
// NOLINTEND
