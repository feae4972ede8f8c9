"""Code on integers is proved as geometry, and refuted only by whole numbers on which it really fails."""
import shlex

import pytest

from test_shipped_code import EXAMPLES, FEW, PIXELS, PROGRAMS, changed

pytestmark = [pytest.mark.slow, pytest.mark.needs("clang", "llvm-config")]
PIXEL_TEST = PROGRAMS / "pixel_test.c"


def starter_on_int(folder, old="", new=""):
    """The parameters stay on double, as they do in most clippers of pixels."""
    text = (EXAMPLES / "starter.c").read_text().replace("double*", "int*").replace("double x", "int x")
    text = text.replace("double y", "int y")
    assert old in text
    (folder / "a.c").write_text(text.replace(old, new))
    return folder / "a.c"


def assert_fails_on_its_own_type(clipcount, result):
    assert result["verdict"] == "refuted" and result["faults"]
    for fault in result["faults"]:
        [row] = clipcount.json(*shlex.split(fault["on_double"]["command"])[1:], code=None)["rows"]
        assert row["is_wrong"], row


def test_integers_are_read_as_real_numbers_and_run_as_they_are(clipcount):
    verdict, _, rest = clipcount.run("verify", PIXELS).stdout.partition("\n")
    assert verdict.endswith(f"with its integers read as real numbers; it overflows with coordinates past {2**30 - 1}")
    assert verdict.startswith("proved") and "fails" not in rest
    clipcount.run("stress", PIXELS, "--range", 1_000_000, *FEW)
    result = clipcount.json("stress", PIXELS, *FEW, code=1)
    assert (result["number"], result["counterexample"]["kind"]) == ("int32", "overflow")
    assert result["safe_range"] == 2**30 - 1


@pytest.mark.parametrize("flags, y1, is_read_as_real", [([], "7/2", True), (["--number", "int32"], "3", False)])
def test_a_count_says_that_integers_are_read_as_real_numbers_only_if_they_are(clipcount, flags, y1, is_read_as_real):
    result = clipcount.json("count", PIXELS, *flags, "--segment", "-5,0,5,7", "--window", "0,0,9,9")
    [row] = result["rows"]
    assert row["clipped"] == ["0", y1, "5", "7"]
    assert is_read_as_real or not row["counts_are_of_other_code"]
    assert any("read as real numbers" in caveat for caveat in result["caveats"]) == is_read_as_real


@pytest.mark.release
@pytest.mark.parametrize("flags, number, safe_range", [("-DT=long -DWIDE=__int128", "int64", 2**62),
                                                       ("-DT=int -DWIDE=int", "int32", 23170)])
def test_the_safe_range_follows_the_types(clipcount, flags, number, safe_range):
    result = clipcount.json("stress", PIXELS, "--cflags", flags, *FEW, code=1)
    assert result["number"] == number and result["safe_range"] == pytest.approx(safe_range, rel=0.05)


def test_the_exact_clip_of_large_integers_is_shown_with_all_its_digits(clipcount):
    odd = 2**53 + 1  # No double holds it.
    text = clipcount.run("count", "cs", "--number", "int64", "--segment", f"{odd - 2},1,{odd + 10},7",
                         "--window", f"{odd},0,{odd + 8},9").stdout
    assert text.count(f"({odd}, 2) to ({odd + 8}, 6)") == 2


def test_shifts_and_rounding_on_integers(clipcount, tmp_path):
    file = changed(tmp_path, "fixed.c", "(T)((WIDE)step[1] * (to - from[0]) / step[0])",
                   "(T)__builtin_floor(((((WIDE)step[1] << 8) * (to - from[0]) / step[0]) >> 4) / 16.0 + 0.5)", PIXELS)
    plain, fixed = clipcount.json("verify", PIXELS, file)["algorithms"]
    assert (fixed["worst"]["mul"], fixed["worst"]["div"]) == (2 * plain["worst"]["mul"], 3 * plain["worst"]["div"])


def test_a_half_that_is_added_for_rounding_is_a_part_of_it(clipcount, tmp_path):
    product = "(WIDE)step[1] * (to - from[0])"
    forms = [f"({product} + step[0] / 2) / step[0]", f"(2 * {product} - step[0]) / (2 * step[0])",
             f"((({product} << 8) / step[0]) + 128) >> 8", f"0.5 + (double)({product}) / step[0] + 0",
             f"({product} + step[0] / 4) / step[0]"]
    files = [changed(tmp_path, f"{place}.c", f"({product} / step[0])", f"({form})", PIXELS)
             for place, form in enumerate(forms)]
    results = clipcount.json("verify", *files, "--max-queries", 5, code=None)["algorithms"]
    assert [result["verdict"] == "proved" for result in results] == [True] * 4 + [False]


def test_bit_operations_that_only_test_signs(clipcount, tmp_path):
    """Each is held to the same test written out. A wrong answer for any signs would lose a segment."""
    forms = {"(*x1 | *y1 | *x2) >= 0": "*x1 >= 0 && *y1 >= 0 && *x2 >= 0", "(*x1 & *y1) < 0": "*x1 < 0 && *y1 < 0",
             "(*x1 ^ *y1) < 0": "(*x1 < 0) != (*y1 < 0)", "((0 | *x1) ^ -3) >= 0": "*x1 < 0"}
    opening = "  return slab"
    for short, written_out in forms.items():
        test = f"if (({short}) != ({written_out})) return 0;"
        clipcount.run("verify", changed(tmp_path, "a.c", opening, test + opening, PIXELS))
    file = changed(tmp_path, "a.c", opening, f"(void)((*x1 ^ *y1 ^ *x2) < 0);{opening}", PIXELS)
    counts, plain = (clipcount.json("count", each, "--segment", "-1,-2,3,1")["rows"][0]["counts"]
                     for each in (file, PIXELS))
    assert counts == {**plain, "compare": plain["compare"] + 1}


@pytest.mark.parametrize("old, new", [
    ("const double t = q[i] / p[i];", "const double t = (int)q[i] / (int)p[i];"),
    ("const double t = q[i] / p[i];", "const int t = q[i] / p[i];"),
    ("*x1 + leave * dx", "*x1 + (int)leave * dx"),
    ("const double dx = *x2 - *x1;", "const double dx = (unsigned)*x2 - (unsigned)*x1;")])
def test_a_mistake_that_real_numbers_hide_is_refuted(clipcount, tmp_path, old, new):
    result = clipcount.json("verify", starter_on_int(tmp_path, old, new), code=None)
    if "unsigned" in new:  # whether it is wrong or overflows, it does so on the smallest numbers
        assert result["verdict"] != "proved"
    else:
        assert_fails_on_its_own_type(clipcount, result)


def test_a_slope_that_is_rounded_too_soon_is_refuted(clipcount, tmp_path):
    file = changed(tmp_path, "slope.c", "* (to - from[0]) / step[0]", "/ step[0] * (to - from[0])", PIXELS)
    result = clipcount.json("verify", file, code=1)
    assert [fault["kind"] for fault in result["faults"]] == ["wrong result"]
    assert_fails_on_its_own_type(clipcount, result)


def test_ieee_excuses_a_division_by_zero_on_double_only(clipcount, tmp_path):
    opening = "  double enter = 0;"
    clipcount.run("verify", starter_on_int(tmp_path, opening, "  (void)(dy / dx);" + opening), "--ieee")
    file = starter_on_int(tmp_path, opening, "  volatile int slope = (*y2 - *y1) / (*x2 - *x1);" + opening)
    result = clipcount.json("verify", file, "--ieee", code=1)
    assert [fault["kind"] for fault in result["faults"]] == ["division by zero"]
    assert_fails_on_its_own_type(clipcount, result)
    assert "give --ieee" not in clipcount.run("verify", file, code=1).stdout


@pytest.mark.release
@pytest.mark.parametrize("is_past", ["a >= high + 1", "!(a - 1 < high)", "high - low + 2 <= a - low + 1"])
def test_each_way_to_write_past_the_last_pixel_is_proved(clipcount, tmp_path, is_past):
    clipcount.run("verify", changed(tmp_path, "a.c", "a > high", is_past, PIXEL_TEST))


@pytest.mark.release
@pytest.mark.parametrize("is_past", ["a >= high + 0.5", "2 * a > 2 * high + 1"])
def test_a_fault_between_two_pixels_is_none(clipcount, tmp_path, is_past):
    file = changed(tmp_path, "a.c", "a > high", is_past, PIXEL_TEST)
    assert clipcount.json("verify", file, "--max-queries", 20, code=None)["verdict"] != "refuted"


@pytest.mark.parametrize("is_past, kind", [("a > high + 1", "false hit"), ("a >= high", "false miss")])
def test_one_pixel_off_is_refuted_by_both_commands(clipcount, tmp_path, is_past, kind):
    file = changed(tmp_path, "a.c", "a > high", is_past, PIXEL_TEST)
    assert_fails_on_its_own_type(clipcount, clipcount.json("verify", file, code=1))
    assert clipcount.json("stress", file, *FEW, code=1)["counterexample"]["kind"] == kind
    if kind == "false hit":
        clipcount.run("stress", file, *FEW, "--ulps", 1)


@pytest.mark.parametrize("name, old, new", [("a.c", "q[i] < 0", "(int)q[i] / 4 < 0"),
                                            ("a.py", "elif q < 0", "elif round(q) < -1")])
def test_a_row_of_pixels_just_outside_is_never_put_down_to_rounding(clipcount, tmp_path, name, old, new):
    file = starter_on_int(tmp_path, old, new) if name == "a.c" else changed(tmp_path, name, old, new)
    clipcount.run("stress", file, "--number", "int32", "--range", 1000, *FEW, code=1)
    assert name == "a.py" or clipcount.json("verify", file, code=1)


@pytest.mark.release
def test_a_bias_that_rounds_up_is_no_fault(clipcount, tmp_path):
    file = changed(tmp_path, "a.c", "(T)((WIDE)step[1] * (to - from[0]) / step[0])",
                   "up((WIDE)step[1] * (to - from[0]), step[0])", PIXELS)
    file.write_text("static long up(long n, long d) { return d < 0 ? up(-n, -d) : (n > 0 ? n + d - 1 : n) / d; }\n"
                    + file.read_text())
    result = clipcount.json("verify", file, "--max-queries", 20, "--max-solver-steps", 20_000, code=3)
    assert result["on_double"]["counterexample"]["kind"] == "overflow"


def test_an_overflow_does_not_hide_a_run_without_an_end(clipcount, tmp_path):
    """Only truncation makes it loop. A product overflows from 2**15 on."""
    file = starter_on_int(tmp_path, "  double enter = 0;",
                          "  while (*x1 / 4 * 4 - *x1 == -3 && (volatile int){*y1 * *y1} == 4) {}\n  double enter = 0;")
    result = clipcount.json("verify", file, code=3)
    assert result["on_double"]["counterexample"]["kind"].startswith("no end")


def test_no_error_can_be_allowed(clipcount):
    clipcount.run("stress", PIXEL_TEST, *FEW, "--ulps", 0)
    clipcount.run("stress", PIXELS, *FEW, "--range", 100, "--ulps", 0, code=1)


@pytest.mark.parametrize("from_p1, safe_range", [
    ("((bound - a) << 10) / 1024.0", 2**20 - 1), ("(short)(bound - a)", 2**14 - 1),
    ("(signed char)bound - (double)a", 127), ("(bound < a ? -1 : 1) * abs((int)((long)bound - a))", 2**30 - 1)])
def test_the_safe_range_counts_shifts_narrowing_and_abs(clipcount, tmp_path, from_p1, safe_range):
    file = starter_on_int(tmp_path, "{*x1 - xmin, xmax - *x1,", "{-from_p1(*x1, xmin), from_p1(*x1, xmax),")
    file.write_text(f"#include <stdlib.h>\nstatic double from_p1(int a, int bound) {{ return {from_p1}; }}\n"
                    + file.read_text())
    assert clipcount.json("stress", file, *FEW, code=1)["safe_range"] == safe_range


@pytest.mark.release
def test_a_search_for_the_safe_range_that_is_cut_short_says_so(clipcount, tmp_path):
    file = starter_on_int(tmp_path, "  double enter = 0;", "  for (volatile int i = 0; i < 40000; ++i) {}\n"
                          "  double enter = 0;")
    text = clipcount.run("stress", file, "--inputs", 6000, "--range", 1000, code=None).stdout
    assert "  unfinished\n" in text and "none found" not in text


@pytest.mark.release
@pytest.mark.parametrize("number", ["int32", "int64"])
def test_python_gets_whole_numbers(clipcount, tmp_path, number):
    only_ints = "    assert type(x1) is int and type(ymax) is int\n    dx, dy ="
    file = changed(tmp_path, "a.py", "    dx, dy =", only_ints)
    clipcount.run("stress", file, "--number", number, "--range", 1000, *FEW)
    file.write_text(file.read_text().replace("max(enter, q / p)", "max(enter, q // p)"))
    example = clipcount.json("stress", file, "--number", number, "--range", 1000, *FEW, code=1)["counterexample"]
    assert example["kind"] == "wrong result"
