import json
import random
import re
from fractions import Fraction

import pytest

FRUSTUM = ["cohen-sutherland-frustum", "liang-barsky-frustum", "liang-barsky-slater-frustum", "optimal-tree-frustum"]
# The number of paths that Z3 finds when it is asked at every branch. A unit test repeats that for one of them.
PATHS = {"liang-barsky-3d": 681, "cohen-sutherland-3d": 388, "liang-barsky-frustum": 3371, "liang-barsky-4d": 10839,
         "cohen-sutherland-4d": 5518, "cohen-sutherland-frustum": 5629, "liang-barsky-slater-frustum": 7329,
         "optimal-tree-frustum": 1333}


@pytest.mark.release
@pytest.mark.parametrize("name", PATHS)
def test_each_is_proved_without_the_solver(clipcount, name):
    result = clipcount.json("verify", name)
    assert (result["verdict"], result["rests_on"]["solver_answers"]) == ("proved", 0)
    assert result["paths"] == PATHS[name]


@pytest.mark.slow
def test_the_tree_divides_once_for_each_end_that_it_moves(clipcount):
    clipcount.run("check", "div(optimal-tree-frustum) <= moved")
    clipcount.run("check", "div(liang-barsky-slater-frustum) <= moved", code=1)


def test_a_proof_cut_short_says_how_much_is_left(clipcount):
    result = clipcount.json("verify", "liang-barsky-4d", "--max-queries", 5, "--max-paths", 40, code=3)
    assert result["verdict"] == "undecided" and result["paths_left"] > 0


def test_the_faulty_outcode_cycles(clipcount):
    header = clipcount.root / "examples/cohen_sutherland_3d_faulty.hpp"
    [row] = clipcount.json("count", header, "--segment", "0,8,0,8,2,-7", "--trace", code=1)["rows"]
    assert row["fault"] == "no end within the budget" and "repeat" in row["trace_note"]
    assigned = " ".join(step["operands"][0] for step in row["trace"] if step["kind"] == "assign")
    assert "-64 56 56" in assigned and "0 8 0" in assigned and len(row["trace"]) < 200
    assert clipcount.json("count", "cohen-sutherland-3d", "--segment", "0,8,0,8,2,-7")["rows"][0]["clipped"] is None


@pytest.mark.slow
def test_verify_finds_the_cycle_unaided(clipcount):
    header = clipcount.root / "examples/cohen_sutherland_3d_faulty.hpp"
    result = clipcount.json("verify", header, "--max-queries", 300, code=1)
    assert "no end within the budget" in [fault["kind"] for fault in result["faults"]]


def test_the_worst_cases(report):
    claims = {claim["id"]: claim for claim in json.loads((report[0] / "audit.json").read_text())["claims"]}
    assert [claims[f"lb-worst-{n}d"]["verdict"] for n in (2, 3, 4)] == ["proved"] * 3


def test_claims_about_volumes(clipcount):
    clipcount.run("check", "add_sub(liang-barsky-3d) <= 19", "--convention", "liang-barsky")
    found = clipcount.json("check", "div(liang-barsky-frustum) <= 5", code=1)["counterexample"]
    assert (len(found["segment"]), len(found["window"]), found["left"]) == (6, 2, "6")
    assert "plane" in clipcount.refusal("check", "div(liang-barsky-3d) <= 4", "--mean")
    assert "needs 8 numbers" in clipcount.refusal("count", "liang-barsky-4d", "--segment", "0,0,1,1")


def test_a_bound_on_a_header_needs_no_solver(clipcount):
    header = clipcount.root / "tests/compatibility/stored/frustum.hpp"
    result = clipcount.json("check", f"div({header}) <= 6")
    assert result["rests_on"]["solver_answers"] == 0 and result["on_double"][str(header)]["inputs"] == 6000


@pytest.mark.slow
def test_a_claim_that_needs_the_paths(clipcount):
    clipcount.run("check", "div(cohen-sutherland-3d) <= 4")


@pytest.mark.slow
def test_the_table_by_outcode_pair_bounds_every_segment(clipcount, tmp_path):
    name = "cohen-sutherland-3d"
    rows = {row["cell"]: row["counts"] for row in clipcount.json("table", "--algorithms", name)["rows"]}
    assert len(rows) == 14 * 14  # no point is both left and right but neither below nor above, or the reverse
    generator = random.Random(1)
    segments = [[generator.randint(-4, 4) for _ in range(6)] for _ in range(500)]
    (tmp_path / "in.csv").write_text("".join(",".join(map(str, segment)) + "\n" for segment in segments))

    def outcode(x, y, z):
        return "L" * (x < -z) + "R" * (x > z) + "B" * (y < -z) + "T" * (y > z) or "0"

    for ends, run in zip(segments, clipcount.json("count", name, "--input", tmp_path / "in.csv")["rows"]):
        ranges = rows[f"{outcode(*ends[:3])}-{outcode(*ends[3:])}"]
        assert all(ranges[kind]["low"] <= count <= ranges[kind]["high"] for kind, count in run["counts"].items())


def test_a_file_is_counted_row_by_row(clipcount):
    generator = random.Random(2)
    rows = "".join(",".join(str(generator.randint(-9, 9)) for _ in range(6)) + "\n" for _ in range(50))
    means = clipcount.json("expect", *FRUSTUM, "--input", "-", "--window", "2,6", input=rows)["algorithms"]
    for name in FRUSTUM:
        runs = clipcount.json("count", name, "--input", "-", "--window", "2,6", input=rows)["rows"]
        assert means[name]["mean"]["compare"] == pytest.approx(sum(run["counts"]["compare"] for run in runs) / 50)


def test_a_box_is_sampled_with_an_interval(clipcount):
    # Inside the pyramid nothing is cut. With z from 9 to 10 and x from 0 to 19, an end is beyond x = z half the time.
    for space, divisions in [("-1,-1,2,1,1,3", 0), ("0,-1,9,19,1,10", 0.5)]:
        result = clipcount.json("expect", "cohen-sutherland-3d", "--space", space)["algorithms"]["cohen-sutherland-3d"]
        assert result["method"] == "sampled" and abs(result["mean"]["div"] - divisions) <= 2 * result["error"]["div"]
        assert result["error"]["div"] < 0.02
    assert "pyramid" in clipcount.refusal("expect", "liang-barsky-3d", "nln", "--space", "-3,-3,3,3")


@pytest.mark.slow
def test_timed_clippers_agree(clipcount):
    timed = clipcount.json("time", "--space", "-9,-9,-9,9,9,9", "--repeats", 1)["algorithms"]
    assert set(timed) == set(FRUSTUM) and len({entry["visible"] for entry in timed.values()}) == 1
    assert not any(entry["checksum_disagrees"] for entry in timed.values())


@pytest.mark.slow
def test_rank_finds_the_worst_cases(clipcount):
    command = ["rank", "liang-barsky-3d", "cohen-sutherland-3d", "--convention", "liang-barsky"]
    assert "liang-barsky-3d,pyramid,proved,681,kept,19,6,4," in clipcount.run(*command, "--format", "csv").stdout
    text = clipcount.run(*command, "--all").stdout
    assert re.search(r"liang-barsky-3d +pyramid +proved +19 +6 +4", text)
    assert "than whom: div" in text


@pytest.mark.release
def test_those_with_a_warning_fail_on_double(clipcount):
    volumes = [entry for entry in clipcount.json("list")["algorithms"] if entry["name"] in PATHS]
    results = clipcount.json("stress", *[entry["name"] for entry in volumes], "--inputs", 50_000, code=1)["algorithms"]
    assert [result["verdict"] == "refuted" for result in results] == [bool(entry["warning"]) for entry in volumes]
    assert all(result["largest_error"] <= 4 for result in results if result["verdict"] == "survived")


def test_count_on_double_shows_a_segment_in_a_side_plane(clipcount):
    given = ("--number", "double", "--segment", "0,0,0,4,4,4", "--window", "0.6,1.8")
    [row] = clipcount.json("count", "cohen-sutherland-frustum", *given, code=1)["rows"]
    assert row["fault"] == "the result is not finite"
    assert list(map(Fraction, row["exact"])) == [Fraction(0.6)] * 3 + [Fraction(1.8)] * 3
    assert not clipcount.json("count", "liang-barsky-frustum", *given)["rows"][0]["is_wrong"]
