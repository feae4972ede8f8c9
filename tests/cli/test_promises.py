"""`stress --require`. Each example that it gives is checked here again, in exact arithmetic."""
import json
import math
import shlex
from fractions import Fraction
from pathlib import Path

import pytest

BREAKERS = Path(__file__).parent / "variants/promises"
RELEASED = Path(__file__).parents[2] / "examples/branchless_0_2.hpp"
FEW = ("--inputs", 20_000)


def points(texts):
    x1, y1, x2, y2 = (Fraction(float(text)) for text in texts)
    return [(x1, y1), (x2, y2)]


def is_inside(point, window):
    return all(low <= place <= high for low, place, high in zip(window[0], point, window[1]))


def step(ends):
    return [last - first for first, last in zip(*ends)]


def is_off_every_boundary(point, window):
    return all(place not in bounds for place, bounds in zip(point, zip(*window)))


def shares_an_edge(window, other):
    return len({(x, y) for x, _ in window for _, y in window} & {(x, y) for x, _ in other for _, y in other}) == 2


def is_far_from_exact(run, given, window):
    scale = max(min(max(map(abs, end)) for end in given), *(abs(bound) for corner in window for bound in corner))
    if run["clipped"] is None or run["exact"] is None:
        return run["clipped"] != run["exact"]
    errors = [abs(Fraction(float(a)) - Fraction(b)) for a, b in zip(run["clipped"], run["exact"])]
    return max(errors) > 16 * math.ulp(scale)


def shows_broken(clipcount, promise, fault):
    """By the commands that the fault gives."""
    runs = [clipcount.json(*shlex.split(command)[1:]) for command in fault["commands"]]
    rows = [run["rows"][0] for run in runs]
    given, window = points(rows[0]["segment"]), points(runs[0]["window"])
    results = [points(row["clipped"]) if row["clipped"] else [] for row in rows]
    result = results[0]
    return {
        "inside": lambda: not all(is_inside(end, window) for end in result),
        "kept-ends": lambda: any(is_inside(end, window) and end not in result for end in given),
        "on-boundary": lambda: any(not is_inside(end, window) and is_off_every_boundary(cut, window)
                                   for end, cut in zip(given, result)),
        "direction": lambda: sum(a * b for a, b in zip(step(given), step(result))) < 0,
        "reversible": lambda: points(rows[1]["segment"]) == given[::-1] and set(result) != set(results[1]),
        "tiles": lambda: shares_an_edge(window, points(runs[1]["window"])) and not set(result) & set(results[1]),
        "far-ends": lambda: is_far_from_exact(rows[0], given, window),
    }[promise]()


PROMISES = ["inside", "kept-ends", "on-boundary", "direction", "reversible", "tiles", "far-ends"]


@pytest.mark.release
@pytest.mark.parametrize("promise", PROMISES)
def test_a_broken_promise_is_a_quirk_until_it_is_required(clipcount, promise):
    header = BREAKERS / f"{promise.replace('-', '_')}.hpp"
    free = clipcount.json("stress", header, *FEW)
    assert free["verdict"] == "survived" and promise in [quirk["promise"] for quirk in free["quirks"]]
    held = clipcount.json("stress", header, "--require", promise, *FEW, code=1)
    [fault] = held["faults"]
    assert (held["verdict"], fault["promise"], held["counterexample"]) == ("refuted", promise, fault)
    assert held["failing"] == fault["inputs"] == free["promises"][promise]["broken"]
    assert shows_broken(clipcount, promise, fault)


@pytest.mark.release
@pytest.mark.slow
@pytest.mark.parametrize("number", ["double", "float"])
@pytest.mark.parametrize("fusion", [(), ("--fma",)])
def test_branchless_keeps_them_all(clipcount, number, fusion):
    result = clipcount.json("stress", "branchless", "--require", "all", "--extreme", "--number", number, *fusion)
    assert (result["verdict"], result["quirks"], list(result["promises"])) == ("survived", [], PROMISES)
    assert all(counts["required"] and counts["tested"] > 50_000 for counts in result["promises"].values())


@pytest.mark.release
@pytest.mark.parametrize("promise", ["far-ends", "tiles"])
def test_the_branchless_of_release_0_2_is_refuted(clipcount, promise):
    result = clipcount.json("stress", RELEASED, "--require", promise, *FEW, code=1)
    assert shows_broken(clipcount, promise, result["counterexample"])


@pytest.mark.slow
def test_count_does_not_call_a_backward_or_far_off_result_just_correct(clipcount):
    def judged(name, segment):
        arguments = ("count", name, "--number", "double", "--segment", segment, "--window", "0,0,100,100")
        [row] = clipcount.json(*arguments)["rows"]
        said = clipcount.run(*arguments).stdout.split("judged")[1].splitlines()[0].strip()
        return ",".join(row["clipped"]), row["points_backwards"], row["is_far_off"], said

    assert judged(RELEASED, "50,50,1e20,50") == ("50,50,0,50", True, True, "correct, but backwards and far off")
    assert judged("branchless", "50,50,1e20,50") == ("50,50,100,50", False, False, "correct")
    swaps = BREAKERS / "direction.hpp"
    assert judged(swaps, "70,10,20,10") == ("20,10,70,10", True, False, "correct, but backwards")


@pytest.mark.slow
def test_count_does_not_call_a_lost_edge_just_correct(clipcount, tmp_path):
    starter = RELEASED.with_name("starter.hpp").read_text()
    header = tmp_path / "open_edge.hpp"
    header.write_text(starter.replace("  Num enter", "  if (x1 >= xmax && x2 >= xmax) return false;\n  Num enter", 1))
    on_edge = ("count", header, "--number", "double", "--window", "0,0,100,100", "--segment")
    [long], [short] = (clipcount.json(*on_edge, segment)["rows"] for segment in ("100,10,100,90", "100,10,100,10.5"))
    assert (long["clipped"], long["error"], long["is_far_off"]) == (None, 1, True)
    assert (short["clipped"], short["error"], short["is_far_off"]) == (None, 1, False)


def test_count_names_the_promises_that_a_result_breaks(clipcount):
    shown = clipcount.run("count", "liang-barsky", "--number", "double", "--segment", "2,0,-5401,0",
                          "--window", "-1,0,1,1").stdout
    assert "-1.0000000000000004" in shown and "the promise that no end is outside the window (inside)." in shown


def test_a_promise_that_cannot_be_tested_is_not_passed_over(clipcount):
    one_screen = ("--given", "xmin == 0, ymin == 0, xmax == 319, ymax == 199", *FEW)
    refused = clipcount.run("stress", "branchless", "--require", "tiles", *one_screen, code=3)
    assert "compares two runs" in refused.stderr
    assert "were not tested: tiles." in clipcount.run("stress", "branchless", "--require", "all", *one_screen).stdout
    assert "does not apply to lsa" in clipcount.refusal("stress", "lsa", "--require", "kept-ends")
    assert "did you mean inside?" in clipcount.refusal("stress", "nln", "--require", "tiles,insde")


def test_the_picture_around_a_broken_promise_marks_it(clipcount, tmp_path):
    clipcount.run("stress", "nln", "--require", "reversible", *FEW, "--out", tmp_path, code=1,
                  env={"CLIPCOUNT_PYTHON": "/bin/false"})
    [around] = json.loads((tmp_path / "stress.json").read_text())["neighbourhoods"]
    assert around["kind"] == "another result with the ends swapped" and around["pixels"][0][16][16] == "W"
