"""The fewest divisions of any algorithm, and the trees that reach them."""
import random

import pytest

SPACE = ["--space", "-3,-3,3,3"]
TIMES = ["--cost-model", "compare=11.2,add=2.3,sub=2.3,mul=2.3,div=19.8"]


def test_one_division_reaches_the_floor_and_nothing_goes_below_it(clipcount):
    clipcount.run("check", "div(one-division) == least_div", "--generic")
    clipcount.run("check", "div(one-division) <= 1")
    clipcount.run("check", "div(*) >= least_div")
    clipcount.run("check", "div(lsa) >= least_div")
    example = clipcount.json("check", "div(nln) == least_div", "--generic", code=1)["counterexample"]
    assert (example["left"], example["right"]) == ("2", "1")


def test_a_level_segment_needs_no_division(clipcount):
    clipcount.run("check", "least_div <= 0 * div(nln)", "--given", "y1 == y2")
    clipcount.run("check", "least_div <= 0 * div(nln)", "--given", "y1 == y2 + 1", code=1)


@pytest.mark.slow
def test_the_floor_in_a_volume(clipcount, tmp_path):
    clipcount.run("check", "div(liang-barsky-3d) >= least_div")
    clipcount.run("check", "least_div >= moved + 0 * div(liang-barsky-3d)", code=1)
    (tmp_path / "rows.csv").write_text("0,0,2,5,0,3\n0,0,2,5,0,2\n0,0,2,0,1,3\n9,0,2,9,1,3\n")
    assert clipcount.json("expect", "liang-barsky-3d", "--input", tmp_path / "rows.csv", "--bound")["least_div"] == 0.25


def test_the_mean_floor_is_the_share_of_segments_that_are_cut(clipcount):
    def is_cut(x1, y1, x2, y2):
        sides = {(x2 - x1) * (y - y1) > (y2 - y1) * (x - x1) for x in (-1, 1) for y in (-1, 1)}
        overlaps = all(min(a, b) < 1 and max(a, b) > -1 for a, b in ((x1, x2), (y1, y2)))
        return len(sides) == 2 and overlaps and max(map(abs, (x1, y1, x2, y2))) > 1
    dice = random.Random(1)
    sampled = sum(is_cut(*(dice.uniform(-3, 3) for _ in range(4))) for _ in range(40_000)) / 40_000
    found = clipcount.json("expect", "one-division", *SPACE, "--bound")
    assert found["least_div"] == pytest.approx(sampled, abs=0.008)
    assert found["least_div"] == pytest.approx(found["algorithms"]["one-division"]["mean"]["div"], abs=1e-9)


def test_the_floor_is_not_called_absolute_for_a_file_or_under_conditions(clipcount):
    text = clipcount.run("expect", "nln", "--input", "-", "--bound", input="-2,-1.5,0,0.5\n").stdout
    assert "no algorithm" not in text.lower() and "can go below it" in text
    assert "can go below it" in clipcount.run("check", "div(nln) >= least_div", "--given", "x2 - x1 == y2 - y1").stdout


def test_the_floor_is_kept_apart_from_the_bound_of_a_family(clipcount):
    command = "compare", "one-division", "nln", "--cost-model", "div=1", "--bound"
    found, text = clipcount.json(*command), clipcount.run(*command).stdout
    assert (found["bound"], found["least_div"]) == (2, 1)
    assert "against 1, which no algorithm can beat" in text and "against 2, which no tree of one family can" in text
    assert "50.0% below" in text and "-50" not in text


@pytest.mark.slow
@pytest.mark.parametrize("objective, cost, bound", [
    (["--cost-model", "div=1"], 0.50898, 0.50898), pytest.param(TIMES, 90.4409, 90.4409, marks=pytest.mark.release),
    pytest.param([*TIMES, "--worst"], 130.4, 123.8, marks=pytest.mark.release)])
def test_the_shared_family(clipcount, tmp_path, objective, cost, bound):
    found = clipcount.json("synthesize", "--family", "shared", *objective, "--out", tmp_path / "tree.hpp")
    assert (found["cost"], found["bound"]) == pytest.approx((cost, bound), abs=1e-4) and found["verdict"] == "proved"
