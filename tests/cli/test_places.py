"""Holds the place of each step of a trace to the source, and its formula to the geometry."""
import random
import re
from pathlib import Path

import pytest

HEADERS = Path(__file__).parents[2] / "core/include"

# One clipper in three languages. Each comment numbers its line's steps, for a segment that crosses the left edge. It
# is no right clipper, which does not matter here.
SOURCES = {
    "mine.hpp": """
        template <class Num> Num slope_of(const Num& dx, const Num& dy) {
          return dy / dx;                                      // 4:div
        }
        template <class Num>
        bool clip(Num& x1, Num& y1, Num& x2, Num& y2, const Num& xmin, const Num&, const Num&, const Num&) {
          if (std::max(x1, x2) < xmin) return false;           // 0:compare 1:compare
          const Num dx = x2 - x1;                              // 2:sub
          const Num dy = y2 - y1;                              // 3:sub
          const Num slope = slope_of(dx, dy);
          y1 += (xmin - x1) * slope;                           // 5:sub 6:mul 7:add 8:assign
          std::swap(x1, x2);                                   // 9:assign 10:assign
          clipcount::Code<Num> code = 1;
          return !(code & 2);                                  // 11:code_op 12:code_test
        }""",
    "mine.c": """
        #include <math.h>
        static double slope_of(double dx, double dy) {
          return dy / dx;                                      // 4:div
        }
        int clip(double* x1, double* y1, double* x2, double* y2, double xmin, double ymin, double xmax, double ymax) {
          if (fmax(*x1, *x2) < xmin) return 0;                 // 0:compare 1:compare
          const double dx = *x2 - *x1;                         // 2:sub
          const double dy = *y2 - *y1;                         // 3:sub
          const double slope = slope_of(dx, dy);
          *y1 += (xmin - *x1) * slope;                         // 5:sub 6:mul 7:add
          return 1;
        }""",
    "mine.py": """
        import statistics
        def slope_of(dx, dy):
            return dy / dx                                     # 4:div
        def clip(x1, y1, x2, y2, xmin, ymin, xmax, ymax):
            if statistics.median_high([x1, x2]) < xmin:        # 0:compare 1:compare
                return None
            dx = x2 - x1                                       # 2:sub
            dy = y2 - y1                                       # 3:sub
            slope = slope_of(dx, dy)
            return xmin, y1 + (xmin - x1) * slope, x2, y2      # 5:sub 6:mul 7:add
        """}
SOURCES["mine.cpp"] = SOURCES["mine.c"].replace("<math.h>", "<algorithm>").replace("fmax", "std::max")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["mine.hpp", "mine.py"] + [
    pytest.param(name, marks=pytest.mark.needs("clang")) for name in ("mine.c", "mine.cpp")])
def test_each_step_of_a_users_file_is_at_its_line(clipcount, tmp_path, name):
    lines = [line[8:] for line in SOURCES[name].splitlines()]
    (tmp_path / name).write_text("\n".join(lines))
    marked = sorted((int(order), kind, f"{name}:{number}") for number, line in enumerate(lines, 1)
                    for order, kind in re.findall(r" (\d+):(\w+)", line))
    for numbers in ([], ["--number", "double"]):
        (row,) = clipcount.json("count", name, "--segment", "-2,0,0,1", "--trace", *numbers, cwd=tmp_path)["rows"]
        assert [(order, step["kind"], step["place"]) for order, step in enumerate(row["trace"])] == marked
        assert [step["formula"] for step in row["trace"][2:8]] == [
            "dx = x2 - x1", "dy = y2 - y1", "slope = dy / dx", "to_left = xmin - x1", "v1 = to_left * slope",
            "y_at_left = y1 + v1"]


@pytest.mark.parametrize("parameters, expression, ends, formulas", [
    ("x, y, z, dx, dy, dz, a, b, c, d, e, f", "y + (f - z) / dz * dy", "--ray=0,0,0,1,2,3",
     ["to_zmax = zmax - z", "t_zmax = to_zmax / dz", "v1 = t_zmax * dy", "y_at_zmax = y + v1", "y_at_zmax < 0"]),
    ("a, b, c, d, e, f, g, h", "abs(c - a) * 0.5 - (a - c) + 1e-300", "--segment=0,0,1,1",
     ["dx = x2 - x1", "v1 = abs(dx)", "v2 = v1 * (1/2)", "-dx = x1 - x2", "v3 = v2 - (-dx)", "v4 = v3 + (1e-300)",
      "v4 < 0"]),
    ("a, b, c, d, e, f, g, h", "a + (c - a) + 1 / (b - b)", "--segment=0,0,0,0",
     ["dx = x2 - x1", "x1 + dx, which is x2", "v1 = y1 - y1", "1 / v1"])])
def test_a_value_is_named_for_what_it_is_on_every_input(clipcount, tmp_path, parameters, expression, ends, formulas):
    (tmp_path / "mine.py").write_text(f"def hits({parameters}):\n    return {expression} < 0\n")
    (row,) = clipcount.json("count", "mine.py", ends, "--trace", cwd=tmp_path, code=None)["rows"]
    assert [step["formula"] for step in row["trace"]] == formulas


def source_at(place):
    header, number = place.split(":")
    return (HEADERS / header).read_text().splitlines()[int(number) - 1].strip()


def test_a_run_of_the_catalogue_is_followed_through_its_header(clipcount):
    (row,) = clipcount.json("count", "kay-kajiya", "--ray", "2,0,0,-1,1,1", "--trace")["rows"]
    expected = [("compare", "if (step == Num(0))"), *2 * [("sub", "Num first = "), ("div", "Num first = ")],
                ("compare", "if (first > last)"), *2 * [("assign", "if (first > last) std::swap")],
                ("compare", "if (first > enter)"), ("assign", "if (first > enter)")]
    assert [(step["kind"], source_at(step["place"])[:len(start)])
            for step, (_, start) in zip(row["trace"], expected)] == expected


# What a line may have in place of the operator: a helper of View or select.hpp, or an operator passed as an argument.
# The compiler puts a struct's own assignment at the line that opens the struct.
HELPERS = {"compare": r"left_of|right_of|below|above|exceeds|\bmin\)|\bmax\)|lesser|greater|test\(|is_before",
           "assign": r"swap|return|^struct", "code_op": r"Join|return", "code_add": r"Join"}


def test_each_step_of_the_catalogue_is_at_a_line_that_has_its_operator(clipcount, tmp_path):
    dice = random.Random(1)
    sizes = {"segment": 4, "line": 4, "segment-hits-window": 4, "convex": 4, "homogeneous": 8,
             "polygon-homogeneous": 12}
    for algorithm in clipcount.json("list")["algorithms"]:
        name, problem = algorithm["name"], algorithm["problem"]
        rows = [",".join(str(dice.randint(-40, 60) / 20) for _ in range(sizes.get(problem, 6))) for _ in range(40)]
        (tmp_path / "rows.csv").write_text("\n".join(rows))
        takes_a_ring = problem in ("convex-window", "polygon", "polygon-rectangle")
        inputs = ["--polygon", "POLYGON ((-2 0, 0 -2, 2 1, 0 1, 0 0, -2 0))"] if takes_a_ring else [
            "--input", tmp_path / "rows.csv", "--ieee"]
        steps = {(step["kind"], step["operator"], step["place"])
                 for row in clipcount.json("count", name, *inputs, "--trace")["rows"] for step in row["trace"]}
        assert len(steps) > 5
        for kind, operator, place in steps:
            own = r"[^=!<>]=[^=]" if operator == ":=" else re.escape(operator)
            line = source_at(place)
            assert kind == "flag_test" or re.search(own, line) or re.search(HELPERS[kind], line), (name, kind, place)
