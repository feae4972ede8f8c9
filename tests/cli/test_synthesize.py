"""`synthesize`, and the bounds that other commands take from its search."""
import json
import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parents[2] / "scripts"))
import synthesize_catalogue  # noqa: E402

SPACE = ("--space", "-3,-3,3,3")
# Their values and tests are all the family's, or cost more than the family's do.
WITHIN_THE_FAMILY = {"nln", "nln-unfolded", "liang-barsky", "liang-barsky-textbook", "liang-barsky-slater",
                     "synthesized-mean", "synthesized-worst"}


@pytest.mark.release
@pytest.mark.parametrize("header", synthesize_catalogue.HEADERS, ids=lambda header: header.stem)
def test_the_catalogues_trees_are_what_the_command_writes(clipcount, monkeypatch, header):
    monkeypatch.setenv("XDG_CACHE_HOME", str(clipcount.cache))
    assert synthesize_catalogue.regenerated(header, clipcount.path) == header.read_text()


@pytest.mark.slow
def test_the_catalogues_trees_are_marked_and_meet_their_bounds(clipcount):
    ours = [entry["name"] for entry in clipcount.json("list")["algorithms"] if entry["origin"] == "ours, generated"]
    assert ours == ["synthesized-mean", "synthesized-worst", "one-division"]
    mean = clipcount.json("expect", "synthesized-mean", *SPACE, "--bound")
    assert mean["bound"] == pytest.approx(10.8631, abs=5e-5) and mean["percent_above_bound"] == {"synthesized-mean": 0}
    worst = clipcount.json("compare", "synthesized-worst", "nln-unfolded", "--bound")
    assert worst["bound"] == 19 and "outside the family" in worst["family"]
    assert worst["percent_above_bound"] == pytest.approx({"synthesized-worst": 0, "nln-unfolded": 100 * 6 / 19})


@pytest.mark.slow
@pytest.mark.parametrize("model", ["compare=1", "bui-skala", "div=1", "add=1,sub=1", "mul=1,div=1"])
@pytest.mark.parametrize("space", ["-3,-3,3,3", "-1.5,0,9,2"])
def test_no_algorithm_within_the_family_is_below_the_bound(clipcount, model, space):
    result = clipcount.json("expect", *WITHIN_THE_FAMILY, "--space", space, "--cost-model", model, "--bound")
    assert set(result["percent_above_bound"]) == WITHIN_THE_FAMILY and min(result["percent_above_bound"].values()) >= 0
    if (model, space) == ("compare=1", "-3,-3,3,3"):
        assert result["bound"] == pytest.approx(5.3437, abs=5e-5)


@pytest.mark.release
def test_seven_comparisons_are_enough_for_all_inputs(clipcount, tmp_path):
    header = tmp_path / "seven.hpp"
    result = clipcount.json("synthesize", "--worst", "--cost-model", "compare=1", "--out", header, "--draw",
                            tmp_path / "tree", env={"CLIPCOUNT_PYTHON": "/bin/false"})
    assert (result["header"], result["cost"], result["bound"], result["verdict"]) == (str(header), 7, 7, "proved")
    assert clipcount.json("check", f"compare({header}) <= 7")["verdict"] == "proved"
    opening = header.read_text().split("#pragma")[0]
    assert all(part in opening for part in ("Cost: 7", "synthesize --worst --cost-model compare=1", "On double"))

    def depth(node):
        return 1 + max(map(depth, node["branches"])) if "test" in node else 0
    assert depth(json.loads((tmp_path / "tree/synthesis.json").read_text())["tree"]) == 7


@pytest.mark.slow
@pytest.mark.release
def test_a_file_with_ties_and_a_name_that_would_end_a_comment(clipcount, tmp_path):
    rows = tmp_path / "rows\n#error\\"
    rows.write_text("".join(f"{x},{y},{x + 2},{y + dy}\n" for x in (-4, -2, 0) for y in (-0.5, 1) for dy in (0, 0.3)))
    header = tmp_path / "mine.hpp"
    header.write_text("old")
    assert "--force" in clipcount.refusal("synthesize", "--input", rows, "--out", header)
    assert header.read_text() == "old"
    result = clipcount.json("synthesize", "--input", rows, "--out", header, "--force")
    costs = {name: entry["mean"]["cost"] for name, entry in clipcount.json(
        "expect", header, "nln-unfolded", "synthesized-mean", "--input", rows)["algorithms"].items()}
    assert result["bound"] < result["cost"] == costs.pop(str(header)) < min(costs.values())
    assert not result["is_cheapest"]


@pytest.mark.parametrize("command, cause", [
    ("synthesize", "--out"), ("synthesize --out a.hpp --worst --space 0,0,1,1", "only one of"),
    ("synthesize --out a.hpp --worst --window 0,0,1,1", "--window"), ("synthesize --out .", "not a folder"),
    ("synthesize --out nowhere/a.hpp", "no folder"), ("synthesize --out a.hpp --input - --generic", "degenerate rows"),
    ("compare lsa liang-barsky-line --bound", "not for lines")])
def test_bad_input_is_named_and_writes_nothing(clipcount, tmp_path, command, cause):
    assert cause in clipcount.refusal(*command.split(), cwd=tmp_path, input="0,0,3,0\n")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.release
@pytest.mark.parametrize("goal, least", [(("--worst",), 18), (SPACE, 10.848)])
def test_the_wide_family_is_cheaper_than_the_basic_bound(clipcount, tmp_path, goal, least):
    header = tmp_path / "wide.hpp"
    result = clipcount.json("synthesize", *goal, "--family", "wide", "--out", header)
    assert result["verdict"] == "proved" and result["cost"] <= least and "wide family" in result["family"]
    assert "_intercept = " in header.read_text() and "--family wide" in header.read_text()
    beside = ("compare", header, "nln") if "--worst" in goal else ("expect", header, *SPACE)
    assert clipcount.json(*beside, "--bound")["percent_above_bound"][str(header)] < 0
    assert "basic" in clipcount.refusal("synthesize", "--family", "all", "--out", tmp_path / "other.hpp")
