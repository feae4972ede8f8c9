"""Clippers that are right by their authors' own contracts."""
import math
from fractions import Fraction

import pytest

from twisted import TWISTS, Twisted

SLABS = TWISTS.with_name("ieee_slabs.hpp")


@pytest.mark.slow
def test_an_unused_quotient_is_a_fault_unless_ieee_is_asked_for(clipcount):
    header = Twisted(clipcount, "unused quotient")
    assert "give --ieee" in header.text("verify", code=1)
    assert "give --ieee" in clipcount.refusal("check", f"div({TWISTS}) <= 8", env=header.env)
    assert header.json("verify", "--ieee")["contract"]["ieee"]
    header.check("div(it) <= 8", "--ieee")
    header.json("compare", "nln", "--ieee")
    assert header.json("expect", "--ieee", "--space", "-1,-1,1,1")["algorithms"][str(TWISTS)]["mean"]["div"] == 8
    header.json("verify", "--generic")
    assert Twisted(clipcount, "forgets parallels").faults("--ieee")[0]["kind"] == "wrong result"


@pytest.mark.parametrize("twist, kinds", [
    ("by sign", []), ("negative zero", []), ("wrong zero", ["wrong result", "wrong only on the boundary"]),
    ("sorts NaN", ["wrong only on the boundary"]), ("returns NaN", ["the result is not finite"])])
@pytest.mark.slow
def test_slab_methods(clipcount, twist, kinds):
    header = Twisted(clipcount, twist, SLABS)
    if kinds:
        assert {fault["kind"] for fault in header.faults("--ieee")} == set(kinds)
    else:
        assert header.json("verify", "--ieee")["on_double"]["code"] == "agrees"


def test_each_traced_ieee_operation_is_the_machines(clipcount):
    """Python's own floats are the reference, but for its refusal to divide by zero."""
    operations = {"+": float.__add__, "-": float.__sub__, "*": float.__mul__}
    header = Twisted(clipcount, "negative zero", SLABS)
    [row] = header.json("count", "--segment", "1,0,1,2", "--ieee", "--trace")["rows"]
    assert row["clipped"] == ["1", "0", "1", "1"] and len(row["trace"]) == sum(row["tally"].values())
    assert {"inf", "-inf", "nan"} <= {step["result"] for step in row["trace"]}
    for step in row["trace"]:
        if step["kind"] in ("add", "sub", "mul"):
            a, b, result = (float(Fraction(t) if "/" in t else t) for t in [*step["operands"], step["result"]])
            expected = operations[step["operator"]](a, b)
            assert result == expected or (math.isnan(result) and math.isnan(expected))


@pytest.mark.slow
def test_a_lost_point_and_a_lost_run_are_told_apart(clipcount):
    points, edges = Twisted(clipcount, "drops points"), Twisted(clipcount, "drops edges")
    assert [fault["loses"] for fault in points.faults()] == ["a single point"]
    assert "loses single points only" in points.text("verify", code=1)
    assert "may be dropped" in points.text("verify", "--allow-missed-points")
    points.json("compare", "nln", "--allow-missed-points")
    for options, losses in [([], ["a run along an edge", "a single point"]),
                            (["--allow-missed-points"], ["a run along an edge"])]:
        faults = edges.faults(*options)
        assert [fault["loses"] for fault in faults] == losses and faults[0]["expected"][:2] != faults[0]["expected"][2:]
        assert {fault["kind"] for fault in faults} == {"wrong only on the boundary"}


@pytest.mark.slow
@pytest.mark.parametrize("twist, enough, too_little", [
    ("guards the range", "xmin >= -1e9", "xmin >= -1e9 - 1"),
    ("needs a square", "xmin >= 0, xmax - xmin == ymax - ymin", "xmax - xmin <= ymax - ymin"),
    ("needs left to right", "x1 <= x2", "y1 <= y2")])
def test_preconditions(clipcount, twist, enough, too_little):
    header = Twisted(clipcount, twist)
    assert header.json("verify", "--given", enough)["contract"]["given"] == enough
    fault = header.faults("--given", too_little)[0]
    header.json("count", "--segment", ",".join(fault["segment"]), "--window", ",".join(fault["window"]),
                "--given", too_little)


@pytest.mark.slow
def test_claims_and_comparisons_under_preconditions(clipcount):
    inside = "x1 >= xmin, x1 <= xmax, y1 >= ymin, y1 <= ymax"
    assert {pair[:2] for pair in clipcount.json("check", "div(nln) <= 1", "--given", inside)["holds_in"]} == {"CM"}
    found = clipcount.json("check", "div(nln) <= 1", "--given", "xmin >= 5", code=1)["counterexample"]
    assert Fraction(found["window"][0]) >= 5
    [comparison] = clipcount.json("compare", "nln", "lssa", "--given", inside)["comparisons"]
    assert {measure["measure"]: measure["relation"] for measure in comparison["measures"]}["div"] == "never worse"


@pytest.mark.parametrize("command, given, cause", [
    ("verify nln", "xmin > xmax", "no input meets"), ("verify nln", "x1 < 0, x1 > 1", "no input meets"),
    ("verify nln --generic", "x1 == x2", "no input meets"), ("verify nln", "z1 > 0", "those are x1, y1"),
    ("verify liang-barsky-frustum", "hither > yon", "no input meets"),
    ("check div(nln)<=0 --generic", "x1 == x2", "no generic input"), ("check div(nln)<=2 --mean", "x1 < 0", "--mean"),
    ("count nln --segment 1,0,0,0", "x1 <= x2", "does not hold for the segment 1,0,0,0"),
    ("expect nln --space 0,0,1,1", "xmin >= 0", "does not hold for the window"),
    ("expect nln --space 0,0,1,1", "x1 >= 0", "only be on the window")])
def test_preconditions_that_cannot_be_used_are_refused(clipcount, command, given, cause):
    assert cause in clipcount.refusal(*command.split(), "--given", given)
