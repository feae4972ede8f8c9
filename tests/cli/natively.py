"""Runs clippers as a user's own program would, and judges results without clipcount."""
import subprocess
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).parents[2]

PROGRAM = """
#include <cstdio>
#include <cstdlib>
#include <string>
#include <sys/time.h>
%(includes)s

// An int that the core's templates accept. The compiler's sanitizer watches its arithmetic.
struct Int {
  int n = 0;
  Int(int whole = 0) : n(whole) {}
  explicit operator double() const { return n; }
  friend Int operator+(Int a, Int b) { return a.n + b.n; }
  friend Int operator-(Int a, Int b) { return a.n - b.n; }
  friend Int operator*(Int a, Int b) { return a.n * b.n; }
  friend Int operator/(Int a, Int b) { return a.n / b.n; }
  friend Int operator-(Int a) { return -a.n; }
  friend auto operator<=>(const Int&, const Int&) = default;
};

template <class Num, class Clip>
void run(Clip clip, char** words) {
  Num n[8];
  for (int i = 0; i < 8; ++i) n[i] = sizeof(Num) == 8 ? Num(std::strtod(words[i], nullptr))
      : std::is_same_v<Num, float> ? Num(std::strtof(words[i], nullptr)) : Num(std::atoi(words[i]));
  const auto s = clip(clipcount::Segment<Num>{n[0], n[1], n[2], n[3]}, clipcount::Window<Num>{n[4], n[5], n[6], n[7]});
  if (s) std::printf("%%a %%a %%a %%a", double(s->x1), double(s->y1), double(s->x2), double(s->y2));
}

int main(int, char** words) {
  const itimerval one_second{{}, {1, 0}};
  setitimer(ITIMER_PROF, &one_second, nullptr);
  const std::string chosen = words[1];
%(calls)s
}
"""


def compile_clippers(folder, headers, calls):
    """`calls` are pairs of a function and a number type. Returns a function that runs one on an example."""
    (folder / "native.cpp").write_text(PROGRAM % {
        "includes": "\n".join(f'#include "{header}"' for header in headers),
        "calls": "\n".join(f'  if (chosen == "{name} {number}") run<{number}>({name}<{number}>, words + 2);'
                           for name, number in calls)})
    subprocess.run(["c++", "-std=c++20", "-ffp-contract=off", "-fsanitize=signed-integer-overflow",
                    "-fno-sanitize-recover=all", "-I", ROOT / "core/include", "native.cpp", "-o", "native"],
                   cwd=folder, check=True)
    return lambda name, number, example: subprocess.run(
        [folder / "native", f"{name} {number}", *example["segment"], *example["window"]],
        capture_output=True, text=True)


def visible_part(ends, window, grown_by, is_line):
    x1, y1, x2, y2 = ends
    first, last = (-10 ** 30, 10 ** 30) if is_line else (0, 1)
    for start, step, low, high in ((x1, x2 - x1, window[0], window[2]), (y1, y2 - y1, window[1], window[3])):
        low, high = low - grown_by, high + grown_by
        if step == 0 and not low <= start <= high:
            return []
        if step != 0:
            enters, leaves = sorted([(low - start) / step, (high - start) / step])
            first, last = max(first, enters), min(last, leaves)
    return [value for t in (first, last) for value in (x1 + t * (x2 - x1), y1 + t * (y2 - y1))] if first <= last else []


def is_grossly_wrong(printed, example, is_line):
    """By more than a two-hundredth of the window, which is far more than reading the decimals exactly could matter."""
    result = [Fraction(float.fromhex(text)) for text in printed.split()]
    ends, window = ([Fraction(text) for text in example[key]] for key in ("segment", "window"))
    d = min(window[2] - window[0], window[3] - window[1]) / 200

    def lies_near(part, other):
        return all(other and visible_part(other, [x, y, x, y], d, False) for x, y in zip(part[::2], part[1::2]))
    return not (lies_near(visible_part(ends, window, -d, is_line), result)
                and lies_near(result, visible_part(ends, window, d, is_line)))
