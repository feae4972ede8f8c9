"""Boxes, rays, yes-or-no tests, OpenGL's volume and flat windows, in users' files and in each command."""
import shlex
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow
EXAMPLES = Path(__file__).parents[2] / "examples"
FEW = ("--inputs", 20_000)
SLABS = """template <class Num>
bool hits(const clipcount::Ray3<Num>& r, const clipcount::Box<Num>& b) {
  const Num from[] = {r.x, r.y, r.z}, step[] = {r.dx, r.dy, r.dz};
  const Num low[] = {b.xmin, b.ymin, b.zmin}, high[] = {b.xmax, b.ymax, b.zmax};
  Num enter = 0, leave = INFINITY;
  for (int i = 0; i < 3; ++i) {
    const Num times = 1 / step[i], p = (low[i] - from[i]) * times, q = (high[i] - from[i]) * times;
    NARROW
  }
  return enter <= leave;
}"""
PYTHON = """def {function}({names}):
    start, step, low, high = {parts}
    enter, leave = 0, {end}
    for a, d, lowest, highest in zip(start, step, low, high):
        if d == 0 and not lowest <= a <= highest:
            return None
        if d != 0:
            near, far = (lowest, highest) if d > 0 else (highest, lowest)
            enter, leave = max(enter, (near - a) / d), min(leave, (far - a) / d)
    return [[a + t * d for a, d in zip(start, step)] for t in (enter, leave)] if enter <= leave else None
"""


def written(folder, name, text):
    (folder / name).write_text(text)
    return folder / name


def test_nan_gives_a_false_miss_and_a_false_hit(clipcount, tmp_path):
    file = written(tmp_path, "nan.hpp", SLABS.replace(
        "NARROW", "enter = std::max(std::min(p, q), enter), leave = std::min(std::max(p, q), leave);"))
    result = clipcount.json("verify", file, "--ieee", code=1)
    assert {fault["kind"] for fault in result["faults"]} == {"false miss", "false hit"}
    for fault in result["faults"]:
        [row] = clipcount.json(*shlex.split(fault["commands"][0])[1:])["rows"]
        assert row["hits"] == (fault["kind"] == "false hit") != bool(fault["expected"])
    assert [result[key]["div"] for key in ("worst", "worst_for_ray", "worst_for_box")] == [3, 3, 0]
    assert [result[key]["mul"] for key in ("worst", "worst_for_ray", "worst_for_box")] == [6, 0, 6]
    assert {fault["kind"] for fault in clipcount.json("stress", file, *FEW, code=1)["faults"]} == {
        "false miss", "false hit"}


def test_stress_finds_a_step_of_minus_zero(clipcount, tmp_path):
    file = written(tmp_path, "sign.hpp", SLABS.replace("NARROW", """const bool falls = step[i] < 0;
        enter = std::max(enter, falls ? q : p), leave = std::min(leave, falls ? p : q);"""))
    result = clipcount.json("verify", file, "--ieee")
    assert "-0" in result["on_double"]["counterexample"]["segment"]


def test_a_ray_that_only_touches_may_be_allowed_to_miss(clipcount):
    given = ("--ieee", "--given", "dx > 0, dy > 0, dz > 0")
    assert [fault["loses"] for fault in clipcount.json("verify", "williams", *given, code=1)["faults"]] == [
        "a single point"]
    clipcount.run("verify", "williams", *given, "--allow-missed-points")
    assert "give --ieee" in clipcount.run("verify", "williams", code=1).stdout
    assert "straight through a flat" in clipcount.run("verify", "kay-kajiya", "--flat", "--allow-missed-points").stdout
    assert "For branchless-ray, the only fault found is one that --ieee allows." in clipcount.run(
        "rank", "kay-kajiya", "branchless-ray", code=1).stdout


@pytest.mark.release
def test_only_ize_never_misses(clipcount):
    results = clipcount.json("stress", "branchless-ray", EXAMPLES / "ize.hpp", "--require", "never-misses", "--flat",
                             "--number", "float", "--inputs", 100_000, code=1)["algorithms"]
    assert [result["verdict"] for result in results] == ["refuted", "survived"]
    assert "does not apply" in clipcount.refusal("stress", "nln", "--require", "never-misses")


@pytest.mark.release
@pytest.mark.parametrize("function, names, parts, end, problem", [
    ("hits", "x, y, dx, dy, a, b, c, d", "(x, y), (dx, dy), (a, b), (c, d)", "float('inf')", "ray-hits-window"),
    ("hits", "x, y, u, v, a, b, c, d", "(x, y), (u - x, v - y), (a, b), (c, d)", "1", "segment-hits-window"),
    ("clip", "x, y, z, u, v, w, a, b, c, d, e, f", "(x, y, z), (u - x, v - y, w - z), (a, b, c), (d, e, f)", "1",
     "box")])
def test_the_forms_in_python(clipcount, tmp_path, function, names, parts, end, problem):
    result = clipcount.json("verify", written(tmp_path, "a.py", PYTHON.format(**locals())), "--flat")
    assert (result["problem"], result["on_double"]["verdict"]) == (problem, "survived")


@pytest.mark.release
@pytest.mark.needs("clang", "llvm-config")
def test_the_forms_in_c(clipcount, tmp_path):
    slab = """#include <math.h>
        static int slab(double a, double d, double low, double high, double* t) {
          if (d == 0) return low <= a && a <= high;
          t[0] = fmax(t[0], ((d > 0 ? low : high) - a) / d), t[1] = fmin(t[1], ((d > 0 ? high : low) - a) / d);
          return t[0] <= t[1];
        }
        typedef double T;\n"""
    ray = written(tmp_path, "ray.cpp", slab + """
        bool hits(const T& x, T y, T z, T dx, T dy, T dz, T a, T b, T c, T d, T e, T f) {
          T t[] = {0, INFINITY};
          return slab(x, dx, a, d, t) && slab(y, dy, b, e, t) && slab(z, dz, c, f, t);
        }""")
    box = written(tmp_path, "box.c", slab + """
        int clip(T* x, T* y, T* z, T* u, T* v, T* w, T a, T b, T c, T d, T e, T f) {
          T t[] = {0, 1}, i = *u - *x, j = *v - *y, k = *w - *z;
          if (!slab(*x, i, a, d, t) || !slab(*y, j, b, e, t) || !slab(*z, k, c, f, t)) return 0;
          *u = *x + t[1] * i, *v = *y + t[1] * j, *w = *z + t[1] * k, *x += t[0] * i, *y += t[0] * j, *z += t[0] * k;
          return 1;
        }""")
    assert [each["problem"] for each in clipcount.json("verify", ray, box)["algorithms"]] == ["ray-hits-box", "box"]
    for file, rival in (ray, "williams"), (box, "liang-barsky-box"):
        own, other = clipcount.json("time", file, rival, "--repeats", 1)["algorithms"].values()
        assert own["visible"] == other["visible"] > 0 and own["checksum"] == pytest.approx(other["checksum"])


@pytest.mark.release
@pytest.mark.parametrize("depth, flags, advice", [("opengl", [], "give --depth opengl"),
                                                  ("direct3d", ["--depth", "opengl"], "leave out --depth")])
def test_a_header_for_the_other_depth_is_told_so(clipcount, tmp_path, depth, flags, advice):
    file = written(tmp_path, "depth.hpp", f"""#include <clipcount/core/cohen_sutherland_4d.hpp>
        template <class Num> auto clip(clipcount::Segment4<Num> s) {{
          return clipcount::cohen_sutherland_4d<Num, clipcount::DepthConvention::{depth}>(s);
        }}""")
    assert advice in clipcount.run("verify", file, *flags, code=1).stdout


def test_the_catalogue_takes_opengls_depth(clipcount):
    segment = ("--segment", "0,0,-3,1,0,0,0,1")
    assert clipcount.json("count", "liang-barsky-4d", *segment)["rows"][0]["clipped"][2] == "0"
    assert clipcount.json("count", "liang-barsky-4d", *segment, "--depth", "opengl")["rows"][0]["clipped"][2] == "-1"
    claim = clipcount.json("check", "neg(liang-barsky-4d) <= neg(*)", "--depth", "opengl", code=1)
    assert all("--depth opengl" in command for command in claim["counterexample"]["commands"])
    space = ("--space", "-1,-1,-1,0,1,1,1,1", "--repeats", 1)
    assert all(opengl["visible"] > usual["visible"] for opengl, usual in zip(*(
        clipcount.json("time", *space, *more)["algorithms"].values() for more in (["--depth", "opengl"], []))))
    assert "homogeneous" in clipcount.refusal("verify", "nln", "--depth", "opengl")


def test_flat_windows(clipcount, tmp_path):
    file = written(tmp_path, "unit.py", (EXAMPLES / "starter.py").read_text().replace(
        "    dx, dy =", "    aspect = (xmax - xmin) / (ymax - ymin)\n    dx, dy ="))
    clipcount.run("verify", file)
    example = clipcount.json("verify", file, "--flat", code=1)["counterexample"]
    assert example["window"][1] == example["window"][3]
    clipcount.run(*shlex.split(example["commands"][0])[1:], code=1)
    clipcount.run("stress", file, "--flat", *FEW, code=1)
    assert "--flat" in clipcount.refusal("count", "nln", "--segment", "0,0,1,1", "--window", "0,0,0,1")
    assert "--flat" in clipcount.refusal("verify", "nln", "--given", "xmin == xmax")
    clipcount.run("verify", "nln", "--given", "xmin == xmax", "--flat")
    [row] = clipcount.json("count", "liang-barsky-frustum", "--flat", "--window", "2,2", "--segment", "0,0,0,1,1,4")[
        "rows"]
    assert row["clipped"] == ["1/2", "1/2", "2"] * 2


def test_the_other_commands_take_rays(clipcount, tmp_path):
    rivals = ("kay-kajiya", "branchless-ray", "--ieee")
    table = written(tmp_path, "rays.csv", "dz,dy,dx,z,y,x\n0,0,1,0,0,-5\n0,0,-1,0,0,-5\n")
    assert [row["hits"] for row in clipcount.json("count", rivals[0], "--input", table)["rows"]] == [True, False]
    mean = clipcount.json("expect", *rivals, "--input", table)["algorithms"]["branchless-ray"]
    assert (mean["mean_for_ray"]["compare"], mean["mean_for_box"]["compare"]) == (3, 7)
    assert "once for a ray" in clipcount.run("rank", *rivals).stdout
    assert clipcount.json("table", "--algorithms", *rivals)["classes"]
    assert "must not be all 0" in clipcount.refusal("count", rivals[0], "--ray", "1,2,3,0,0,0")
    assert "needs a table" in clipcount.refusal("count", rivals[0], "--input", "-", input="LINESTRING (0 0, 1 1)")
    assert "give --segment" in clipcount.refusal("count", "liang-barsky-box", "--ray", "0,0,0,1,1,1")
    assert "origin and its step" in clipcount.run("count", rivals[0], "--segment", "0,0,0,1,1,1").stdout


def test_signbit_and_a_ray_that_is_taken_for_a_segment(clipcount, tmp_path):
    text = """#include <math.h>
        int hits(double x, double y, double dx, double dy, double a, double b, double c, double d) {
          const double xs[] = {a, c}, ys[] = {b, d};
          const int i = signbit(dx) != 0, j = signbit(dy) != 0;
          return fmax(fmax(0, (xs[i] - x) / dx), (ys[j] - y) / dy) <= fmin((xs[!i] - x) / dx, (ys[!j] - y) / dy);
        }"""
    result = clipcount.json("verify", written(tmp_path, "sign.c", text), "--ieee")
    assert (result["worst_for_ray"]["compare"], result["on_double"]["verdict"]) == (2, "survived")
    other = written(tmp_path, "other.c", text.replace("dx", "along"))
    assert "read as a test of a segment" in clipcount.run("verify", other, "--ieee", code=1).stdout
