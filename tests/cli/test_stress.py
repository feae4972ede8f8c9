"""`stress` and `count --number` on the catalogue."""
import json
import math
import shlex
import signal
from fractions import Fraction

import pytest

from natively import ROOT, compile_clippers, is_grossly_wrong

FAILING = ["cohen-sutherland-slope", "lssa", "optimal-tree", "skala", "matthes-drakopoulos", "kodituwakku",
           "synthesized-mean", "synthesized-worst", "lsa"]
UNLIMITED = ROOT / "examples/cohen_sutherland_unlimited.hpp"
FEW = ("--inputs", 20_000)


def replayed(clipcount, example, code=0):
    [row] = clipcount.json(*shlex.split(example["commands"][0])[1:], code=code)["rows"]
    return row


def count_on(clipcount, name, number, segment, window, *options, code=0):
    arguments = ("--number", number, "--segment", segment, "--window", window, *options)
    return clipcount.json("count", name, *arguments, code=code)["rows"][0]


@pytest.fixture(scope="module")
def native(tmp_path_factory):
    functions = [name.replace("-", "_") for name in FAILING]
    return compile_clippers(
        tmp_path_factory.mktemp("native"),
        [f"clipcount/core/{name}.hpp" for name in [*functions, "cohen_sutherland"]] + [UNLIMITED],
        [(f"clipcount::{name}", number) for name in functions for number in ("double", "float")]
        + [("clip", "double"), ("clipcount::cohen_sutherland", "Int")])


@pytest.mark.release
@pytest.mark.parametrize("number, options", [("double", ()), ("double", ("--inputs", 100_000)),
                                             ("float", ("--inputs", 100_000))])
def test_those_with_a_warning_are_refuted_and_fail_natively(clipcount, native, number, options):
    results = clipcount.json("stress", "--number", number, *options, code=1)["algorithms"]
    refuted = {result["algorithm"]: result["counterexample"] for result in results if result["verdict"] == "refuted"}
    warned = [entry["name"] for entry in clipcount.json("list")["algorithms"]
              if entry["warning"] and entry["problem"] in ("segment", "line")]
    assert list(refuted) == FAILING == warned
    assert all(result["largest_error"] <= 4 for result in results if result["verdict"] == "survived")
    assert {result["inputs"] for result in results} == {options[1] if options else 1_000_000}
    for name, example in refuted.items():
        printed = native("clipcount::" + name.replace("-", "_"), number, example).stdout
        assert is_grossly_wrong(printed, example, name == "lsa"), name
        assert not is_grossly_wrong(" ".join(float(Fraction(end)).hex() for end in example["exact"] or []), example,
                                    name == "lsa")
        assert len(",".join(example["segment"] + example["window"])) < 70
        row = replayed(clipcount, example)
        assert row["is_wrong"] and (row["clipped"], row["error"]) == (example["clipped"], example["error"])


@pytest.mark.release
def test_without_its_limit_cohen_sutherland_never_ends(clipcount, native):
    example = clipcount.json("stress", UNLIMITED, code=1)["counterexample"]
    assert example["kind"] == "no end" and {step["kind"] for step in example["cycle"]} == {"add", "sub", "mul", "div"}
    assert native("clip", "double", example).returncode == -signal.SIGPROF
    assert replayed(clipcount, example, code=1)["fault"] == "no end"
    row = count_on(clipcount, UNLIMITED, "double", "1.5,1.5,-0.3,-0.3", "0.1,0.1,0.5,0.6", "--trace", code=1)
    assert "then repeat" in row["trace_note"] and row["exact"] is not None


@pytest.mark.release
def test_cohen_sutherland_overflows_on_int32(clipcount, native):
    result = clipcount.json("stress", "cohen-sutherland", "--number", "int32", code=1)
    assert [fault["kind"] for fault in result["faults"]] == ["overflow"]
    assert "signed integer overflow" in native("clipcount::cohen_sutherland", "Int", result["counterexample"]).stderr
    assert replayed(clipcount, result["counterexample"], code=1)["fault"] == "overflow"
    # Its largest product is a rise of 2 r times a run of 2 r - 1.
    assert result["safe_range"] == max(r for r in range(30_000) if 2 * r * (2 * r - 1) < 2 ** 31)


SCREEN = "xmin == 0, ymin == 0, xmax == 319, ymax == 199"


@pytest.mark.parametrize("number, safe_range", [("int32", 32767), ("int16", None)])
def test_the_safe_range_for_a_fixed_screen(clipcount, number, safe_range):
    """From (-r, -r) to (r, r) a rise of 2 r is multiplied by a run of r. On int16 the screen itself is too large."""
    result = clipcount.json("stress", "cohen-sutherland", "--number", number, "--given", SCREEN, *FEW, code=1)
    assert (result["counterexample"]["kind"], result["safe_range"]) == ("overflow", safe_range)
    assert result["counterexample"]["window"] == ["0", "0", "319", "199"] and result["inputs"] >= 20_000


@pytest.mark.parametrize("name, given", [
    ("nln", SCREEN), ("nln", "x1 == xmin, y1 == ymin"), ("nln", "xmax - xmin == 256, ymax - ymin == 256"),
    ("nln", "x1 + x2 == 3, xmin >= 100000, y1 != y2"), ("nln", "x1 > xmin, x1 < xmax, xmax <= -5, x2 > 2 * x1"),
    ("liang-barsky-frustum", "hither == 0.5, yon == 1000, z1 == hither")])
def test_inputs_are_built_to_meet_the_conditions(clipcount, name, given):
    result = clipcount.json("stress", name, "--given", given, *FEW)
    names = ["x1", "y1", "x2", "y2", "xmin", "ymin", "xmax", "ymax"] if name == "nln" else [
        "x1", "y1", "z1", "x2", "y2", "z2", "hither", "yon"]
    assert result["inputs"] >= 20_000 and result["quirks"]
    for quirk in result["quirks"]:
        numbers = {key: Fraction(float(text)) for key, text in zip(names, quirk["segment"] + quirk["window"])}
        assert all(eval(given + ",", numbers))


def test_conditions_that_no_machine_number_meets_leave_it_undecided(clipcount):
    assert "no input on double" in clipcount.run("stress", "nln", "--given", "xmax == 0.1", *FEW, code=3).stderr


def test_each_kind_of_extreme_input_is_counted_apart(clipcount):
    extreme = clipcount.json("stress", "nln", "--extreme", *FEW, code=1)["extreme"]
    kinds = {"nan": math.isnan, "infinity": math.isinf, "overflow": lambda x: 1e100 < x < math.inf,
             "subnormal": lambda x: 0 < x < 1e-100}
    assert [extreme[kind]["inputs"] for kind in kinds] == [250] * 4
    for kind, is_such in kinds.items():
        faults = [fault for fault in extreme["faults"] if fault["extreme"] == kind]
        assert sum(fault["inputs"] for fault in faults) == extreme[kind]["failing"] > 0
        assert all(any(is_such(abs(float(text))) for text in fault["segment"] + fault["window"]) for fault in faults)


@pytest.mark.release
@pytest.mark.parametrize("spelling", [
    "product", "product, top", "parameter", "slope, top", "slope, first step", "product, first step, first end",
    "parameter, first step, moving end", "intercept"])
def test_the_short_run_finds_the_endless_loop_however_it_is_spelt(clipcount, spelling):
    header = ROOT / "tests/cli/variants/endless_outcodes.hpp"
    result = clipcount.json("verify", header, env={"TWIST": spelling})
    assert (result["verdict"], result["on_double"]["counterexample"]["kind"]) == ("proved", "no end")


def test_the_range_bounds_integers(clipcount):
    arguments = ("stress", "cohen-sutherland", "--number", "int16", *FEW)
    assert clipcount.json(*arguments, "--range", 90)["safe_range"] == 90  # 180 * 179 fits, and 182 * 181 does not
    example = clipcount.json(*arguments, "--range", 91, code=1)["counterexample"]
    assert max(abs(int(text)) for text in example["segment"] + example["window"]) == 91
    result = clipcount.json("stress", "lssa", "--number", "int16", *FEW, code=1)  # its slope truncates to 0
    assert {"division by zero", "wrong result"} < {fault["kind"] for fault in result["faults"]}


def test_liang_barsky_survives_but_for_extreme_inputs(clipcount):
    result = clipcount.json("stress", "liang-barsky", *FEW)
    assert (result["verdict"], result["faults"], result["counterexample"]) == ("survived", [], None)
    assert "proved" not in clipcount.run("stress", "liang-barsky", *FEW).stdout
    counted = clipcount.json("stress", "liang-barsky", "--extreme", *FEW, code=1)
    assert counted["faults"] == result["extreme"]["faults"] and counted["inputs"] == 21_000
    assert replayed(clipcount, counted["counterexample"], code=1)["fault"] == "the result is not finite"
    assert replayed(clipcount, clipcount.json("stress", "liang-barsky", "--ulps", 1, *FEW, code=1)["counterexample"])[
        "is_wrong"]


def test_quirks_are_shown_by_their_examples(clipcount):
    quirks = {quirk["kind"]: quirk for quirk in clipcount.json("stress", "liang-barsky-textbook", *FEW)["quirks"]}
    outside = quirks["an end outside the window"]
    window = list(map(float, outside["window"]))
    assert not all(window[i % 2] <= float(end) <= window[i % 2 + 2] for i, end in enumerate(outside["clipped"]))
    swapped = quirks["another result with the ends swapped"]
    back = count_on(clipcount, "liang-barsky-textbook", "double",
                    ",".join(swapped["segment"][2:] + swapped["segment"][:2]), ",".join(swapped["window"]))
    assert sorted(back["clipped"] or []) != sorted(swapped["clipped"] or [])
    changed = quirks["an inside end that changed"]
    assert changed["clipped"] != changed["segment"]


def test_a_seed_gives_the_same_output_for_any_jobs(clipcount):
    outputs = [clipcount.run("stress", "skala", "lsa", *FEW, *options, code=1).stdout
               for options in (("--jobs", 1), ("--jobs", 2), ("--seed", 2))]
    assert outputs[0] == outputs[1] != outputs[2]


@pytest.mark.parametrize("name, segment, window, clipped", [
    ("optimal-tree", "0,1.4,0.7,0.19999999999999998", "0,0.2,0.7,0.5", None),
    ("lssa", "0.7,1,0,1.0000000000000002", "0,0.4,0.5,1", "0.5,1,0.7,1"),
    ("cohen-sutherland-slope", "0.9000000000000001,0.8,0.9,0", "0,0,0.9,0.4", "0.9,-0.8,0.9,0"),
    ("skala", "0,0.7,0.9000000000000001,0", "0,0,0.9,0.7", "0,0.7,0,0.7")])
def test_count_shows_known_failures(clipcount, name, segment, window, clipped):
    row = count_on(clipcount, name, "double", segment, window)
    assert row["is_wrong"] and row["fault"] is None
    assert row["clipped"] is None if clipped is None else (
        list(map(float, row["clipped"])) == pytest.approx(list(map(float, clipped.split(","))), abs=1e-9))
    assert not count_on(clipcount, "liang-barsky", "double", segment, window)["is_wrong"]


def test_count_on_each_type(clipcount):
    exact = clipcount.json("count", "nln", "--segment", "0,0,3,1")["rows"][0]
    for number, y in [("double", "0.3333333333333333"), ("float", "0.33333334"), ("int16", "0")]:
        row = count_on(clipcount, "nln", number, "0,0,3,1", "-1,-1,1,1", "--trace")
        assert (row["clipped"], row["exact"], row["tally"]) == (["0", "0", "1", y], exact["clipped"], exact["tally"])
        assert [step["result"].lstrip("-") for step in row["trace"] if step["kind"] == "div"] == [y]
    rows = clipcount.json("count", "nln", "--number", "float", "--input", "-", input="0,0,0.1,0.2\n5,5,6,6\n")["rows"]
    assert [row["clipped"] for row in rows] == [["0", "0", "0.1", "0.2"], None]
    assert count_on(clipcount, "midpoint", "double", "nan,5,0,0", "-1,-1,1,1", code=None)["exact"] is None


def test_fused_multiply_add_only_when_asked(clipcount):
    rounded, fused = (count_on(clipcount, "liang-barsky", "double", "-1,0,9,1", "0,0,1,1", *flag)["clipped"][0]
                      for flag in ((), ("--fma",)))
    assert (float(rounded), float(fused)) == (-1 + 0.1 * 10, float(-1 + Fraction(0.1) * 10))


def test_a_proof_gets_a_short_run_on_double(clipcount):
    for name, verdict in [("skala", "refuted"), ("nln", "survived")]:
        assert clipcount.json("verify", name)["on_double"]["verdict"] == verdict
    text = clipcount.run("compare", "lssa", "nln").stdout
    assert "for real numbers" in text and "On double, lssa fails (wrong result): clipcount count lssa --number" in text


def test_each_pixel_is_the_run_of_a_neighbouring_input(clipcount, tmp_path):
    clipcount.run("stress", "lssa", "--number", "int16", "--range", 20, *FEW, "--out", tmp_path, code=1,
                  env={"CLIPCOUNT_PYTHON": "/bin/false"})
    [around] = json.loads((tmp_path / "stress.json").read_text())["neighbourhoods"]
    x1, y1, x2, y2 = map(int, around["segment"])
    segments = "".join(f"{x1},{y1},{x2 + x},{y2 + y}\n" for y in range(-16, 17) for x in range(-16, 17))
    rows = clipcount.json("count", "lssa", "--number", "int16", "--window", ",".join(around["window"]), "--input", "-",
                          input=segments, code=None)["rows"]
    marks = ["!" if row["fault"] else "W" if row["is_wrong"] else "o" if row["clipped"] else "." for row in rows]
    assert "".join(around["pixels"][1]) == "".join(marks) and marks[len(marks) // 2] in "W!"


@pytest.mark.parametrize("command, cause", [
    ("stress nln --number half", "choose one of double, float, int32, int16"),
    ("stress nln --range 5", "is for integers"),
    ("stress nln --number int16 --range 40000", "at most 32767"), ("stress nln --number int32 --fma", "is for double"),
    ("stress weiler-atherton --flat", "not for polygons"), ("stress nln --ulps -1", "--ulps"),
    ("count nln --number int32 --segment 0,0,0.5,1", "x2: 0.5 is not a whole number"),
    ("count nln --number int16 --segment 0,0,1,32768", "too large for int16"),
    ("count nln --number float --segment 0,0,1,1e39", "too large for float"),
    ("count nln --number int32 --segment nan,0,1,1", "int32 has no nan"),
    ("count nln --number float --segment 0,0,1,1 --window 1,0,1.00000001,1", "on float the window is 1,0,1,1"),
    ("count lsa --number float --segment 1,0,1.00000001,0", "two equal points"),
    ("count nln --number double --segment 0,0,1,1 --mean", "--mean"),
    ("count nln --segment 0,0,1,1 --fma", "--number")])
def test_bad_input_is_named(clipcount, command, cause):
    assert cause in clipcount.refusal(*command.split())
