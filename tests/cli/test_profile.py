"""`profile`: its lines add up to the means of `expect`, and its waste is what removing that work saves."""
import random

import pytest

from mutants import CLIPPERS, STARTERS

SPACE = ["--space", "-3,-3,3,3"]
WEIGHTS = ["--cost-model", "compare=11.2,add=2.3,sub=2.3,mul=2.3,div=19.8"]
KEYS = ["cost", "compare", "add", "sub", "mul", "div", "neg", "abs", "assign", "code_test", "flag_test"]
NEEDS_CLANG = pytest.mark.needs("clang", "llvm-config")


def assert_adds_up(clipcount, name, *workload, **options):
    profile = clipcount.json("profile", name, *workload, *WEIGHTS, **options)
    [expected] = clipcount.json("expect", name, *workload, *WEIGHTS, **options)["algorithms"].values()
    for key in KEYS:
        assert sum(line["mean"][key] for line in profile["lines"]) == pytest.approx(expected["mean"][key], abs=1e-6)
    assert all(line["mean"]["cost"] <= line["worst"]["cost"] + 1e-9 for line in profile["lines"])
    return profile


@pytest.mark.parametrize("name, workload", [
    ("nln", SPACE), ("cohen-sutherland", ["--space", "-100,0,900,700", "--window", "0,0,640,480"]), ("lsa", SPACE),
    ("branchless", SPACE), ("midpoint", [*SPACE, "--samples", 200]),
    ("liang-barsky-3d", ["--space", "-3,-3,-1,3,3,3", "--samples", 500]),
    ("kay-kajiya", ["--space", "-3,-3,-3,3,3,3", "--samples", 500])])
def test_the_lines_add_up_to_the_means_for_a_space(clipcount, name, workload):
    assert all(line["place"] for line in assert_adds_up(clipcount, name, *workload)["lines"])


def test_the_lines_add_up_for_a_file_with_degenerate_rows(clipcount, tmp_path):
    dice = random.Random(1)
    rows = ["{},{},{},{}\n".format(*dice.choices(range(-3, 4), k=4)) for _ in range(300)]
    (tmp_path / "rows.csv").write_text("".join(rows))
    for name in "liang-barsky", "optimal-tree":
        profile = assert_adds_up(clipcount, name, "--input", tmp_path / "rows.csv")
        rows = clipcount.json("count", name, "--input", tmp_path / "rows.csv", "--trace")["rows"]
        for line in profile["lines"]:
            divisions = [sum((step["kind"], step["place"]) == ("div", line["place"]) for step in row["trace"])
                         for row in rows]
            assert (line["mean"]["div"], line["worst"]["div"]) == (pytest.approx(sum(divisions) / 300), max(divisions))


# Each is a line of a clipper that wastes nothing there, what stands in its place, and the waste in that.
WASTEFUL = [("const Num dx = x2 - x1;", "const Num dx = x2 - x1; (void)(dx * dx / (xmax - xmin));", "unused"),
            ("y1 += enter * dy;", "y1 += enter * dy; if (leave < enter) return false;", "known answer"),
            ("if (enter > leave) return", "if (enter > leave + 0) return", "repeated")]


@pytest.mark.slow
def test_removing_the_waste_saves_what_was_said(clipcount, tmp_path):
    text = STARTERS["hpp"].read_text()
    for right, wasteful, _ in WASTEFUL:
        text = text.replace(right, wasteful)
    (tmp_path / "mine.hpp").write_text(text)
    waste = assert_adds_up(clipcount, "mine.hpp", *SPACE, cwd=tmp_path)["waste"]
    assert [each["mean_cost"] for each in waste] == sorted((each["mean_cost"] for each in waste), reverse=True)
    said = 0
    for _, wasteful, kind in WASTEFUL:
        place = f"mine.hpp:{text[:text.index(wasteful)].count(chr(10)) + 1}"
        [found] = [each for each in waste if (each["place"], each["kind"]) == (place, kind)]
        said += found["mean_cost"]
    before, after = (each["mean"]["cost"] for each in clipcount.json(
        "expect", "mine.hpp", STARTERS["hpp"], *SPACE, *WEIGHTS, cwd=tmp_path)["algorithms"].values())
    assert before - after == pytest.approx(said, abs=1e-5) and said > 24.4


@pytest.mark.slow
@pytest.mark.parametrize("ending", [pytest.param("c", marks=NEEDS_CLANG), "py"])
def test_plain_code_has_the_profile_of_its_template(clipcount, ending):
    def totals(ending):
        [clipper] = [each for each in CLIPPERS if each.name == f"outcodes.{ending}"]
        profile = assert_adds_up(clipcount, clipper, *SPACE)
        kinds = {each["kind"] for each in profile["waste"]}
        return [profile["crossings"], {kind: pytest.approx(sum(
            each["mean_cost"] for each in profile["waste"] if each["kind"] == kind)) for kind in kinds}]
    assert totals(ending) == totals("hpp")


def test_a_test_is_known_on_every_path_or_on_some(clipcount, tmp_path):
    (tmp_path / "mine.py").write_text("""def clip(x1, y1, x2, y2, xmin, ymin, xmax, ymax):
    if xmin > xmax: return None
    if x1 < xmin: pass
    if x1 > xmax: return None""")
    waste = clipcount.json("profile", "mine.py", *SPACE, cwd=tmp_path)["waste"]
    assert [(each["place"], each["kind"], each["on_every_path"], each["mean_cost"]) for each in waste] == [
        ("mine.py:2", "known answer", True, pytest.approx(1)),
        ("mine.py:4", "known answer", False, pytest.approx(1 / 3))]


def test_nln_has_one_known_answer_and_returns_every_crossing(clipcount):
    profile = clipcount.json("profile", "nln", "--convention", "nln")
    [known] = [each for each in profile["waste"] if each["mean_cost"] > 0]
    header, number = known["place"].split(":")
    assert known["kind"] == "known answer" and "left_of" in (
        clipcount.root / "core/include" / header).read_text().splitlines()[int(number) - 1]

    # Each end that moves takes one crossing and, in NLN, one division.
    assert profile["crossings"] == {"computed": pytest.approx(profile["mean"]["div"]), "not_returned": 0}
    other = clipcount.json("profile", "cyrus-beck")["crossings"]
    assert other == {"computed": pytest.approx(4), "not_returned": pytest.approx(4 - profile["mean"]["div"])}


def test_bad_requests_are_refused(clipcount, tmp_path):
    assert "not both" in clipcount.refusal("profile", "nln", *SPACE, "--input", tmp_path / "rows.csv")
    assert "up to 8 sides" in clipcount.refusal("profile", "sutherland-hodgman", "--sides", "9", "--samples", "100")
