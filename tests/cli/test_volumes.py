import json
import random

import pytest


@pytest.mark.slow
@pytest.mark.parametrize("name", ["liang-barsky-3d", "cohen-sutherland-3d"])
def test_the_pyramid_clippers_are_proved(clipcount, name):
    assert clipcount.json("verify", name)["verdict"] == "proved"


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


@pytest.mark.slow
def test_a_bound_on_a_header_needs_no_solver(clipcount):
    header = clipcount.root / "tests/compatibility/stored/frustum.hpp"
    result = clipcount.json("check", f"div({header}) <= 6")
    assert result["rests_on"]["solver_answers"] == 0 and result["on_double"][str(header)]["inputs"] == 6000


@pytest.mark.slow
def test_a_claim_that_needs_the_solver(clipcount):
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
