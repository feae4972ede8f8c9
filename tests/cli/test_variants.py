import os
from pathlib import Path

import pytest

from twisted import TWISTS, Twisted

VARIANTS = Path(__file__).parent / "variants"
EXAMPLES = Path(__file__).parents[2] / "examples"
STARTER = (EXAMPLES / "starter.hpp").read_text()
FIRST_LINE = "  const Num dx = x2 - x1;\n"
LINE_NUMBER = STARTER[:STARTER.index(FIRST_LINE)].count("\n") + 1
A_SEGMENT = ["--segment", "0,0,0,0"]  # `count` compiles a header once, where `verify` does so twice


def starter_with(folder, statement, name="mine.hpp"):
    (folder / name).write_text(STARTER.replace(FIRST_LINE, statement + "\n" + FIRST_LINE))
    return folder / name


def fault_kinds(clipcount, header, *options):
    return [fault["kind"] for fault in Twisted(clipcount, "none", header).faults(*options)]


@pytest.mark.slow
@pytest.mark.parametrize("header", [VARIANTS / "int_outcodes.hpp", VARIANTS / "slabs.hpp",
                                    VARIANTS / "steep_first.hpp", EXAMPLES / "one_division.hpp"], ids=lambda p: p.name)
def test_right_variants_are_proved(clipcount, header):
    [mine, _] = clipcount.json("compare", header, "nln")["algorithms"]
    assert mine["verdict"] == "proved"
    assert bool(mine["caveats"]) == (header.name == "int_outcodes.hpp")


def test_the_listings_as_transcribed_are_refuted(clipcount, tmp_path):
    assert "wrong result" in fault_kinds(clipcount, EXAMPLES / "nln_as_transcribed.hpp")
    assert fault_kinds(clipcount, EXAMPLES / "lsa_without_return.hpp", "--line") == ["crash: an uncaught exception"]
    (tmp_path / "twice.hpp").write_text(f'#define ALLOW_SECOND_DRAWING\n#include "{EXAMPLES}/lsa_without_return.hpp"\n')
    clipcount.run("verify", tmp_path / "twice.hpp", "--line")


@pytest.mark.parametrize("twist, kind", [("epsilon", "wrong result"), ("unused quotient", "division by zero")])
@pytest.mark.slow
def test_wrong_variants_are_refuted_with_their_input(clipcount, twist, kind):
    assert Twisted(clipcount, twist).faults()[0]["kind"] == kind


@pytest.mark.slow
def test_an_address_or_a_reference_is_not_taken_for_an_outcode(clipcount, tmp_path):
    header = starter_with(tmp_path, "auto nudge = [](Num*) {}; nudge(&x1); Num & same = x1; auto & also = same;")
    assert clipcount.json("count", header, "--segment", "0,0,0,0")["caveats"] == []


def test_a_concrete_input_cuts_an_endless_search_short(clipcount, tmp_path):
    (tmp_path / "wrong.hpp").write_text((VARIANTS / "int_outcodes.hpp").read_text().replace(
        "x = edge;", "x = code & left ? Num(0) : edge;"))
    result = clipcount.json("verify", tmp_path / "wrong.hpp", code=1)
    assert "wrong result" in [fault["kind"] for fault in result["faults"]]
    assert any("the search was cut short" in reason for reason in result["reasons"])


@pytest.mark.slow
def test_endless_squaring_is_stopped(clipcount):
    header = Twisted(clipcount, "squares for ever")
    assert "grow without limit" in header.text("count", "--segment", "2,2,0,0", code=1)
    assert "too large" in header.text("verify", code=3)
    assert "has no count" in clipcount.refusal("check", f"div({TWISTS}) <= 9", env={"TWIST": "unused quotient"})


def test_hidden_state_is_refused(clipcount):
    assert "twice" in clipcount.refusal("verify", TWISTS, env={"TWIST": "differs when warm"})


@pytest.mark.slow
@pytest.mark.parametrize("statement, hint", [
    ("double t = x1;", "a double is left in"),
    ("Num t = std::sqrt(x1);", "compare squares"),
    ("Num t = pow(x1, 2);", "x * x"),
    ("if (x1) return false;", "x != 0"),
    ("long pixel = (long)x1;", "To keep a cast"),
    ("int bits = static_cast<int>(clipcount::Code<Num>(1));", "case_of(code)"),
])
def test_a_compile_error_is_shown_at_the_users_line(clipcount, tmp_path, statement, hint):
    error = clipcount.run("count", starter_with(tmp_path, statement), *A_SEGMENT, code=2).stderr
    assert f"mine.hpp:{LINE_NUMBER}: error" in error and statement in error and hint in error.split("hint: ")[1]


@pytest.mark.slow
def test_an_error_inside_the_standard_library_is_traced_to_the_users_line(clipcount, tmp_path):
    statement = "std::vector<Num> v{x1}; std::vector<double> d(v.begin(), v.end());"
    done = clipcount.run("count", starter_with(tmp_path, statement), *A_SEGMENT, code=2)
    message, quoted, *_ = done.stderr.splitlines()
    assert f"mine.hpp:{LINE_NUMBER}: error" in message and quoted.strip() == statement


@pytest.mark.slow
def test_a_missing_clip_header_or_compiler(clipcount, tmp_path):
    (tmp_path / "none.hpp").write_text(STARTER.replace("bool clip", "bool cut"))
    assert "template <class Num> bool clip" in clipcount.run("verify", tmp_path / "none.hpp", code=2).stderr
    assert "No such file" in clipcount.refusal("verify", tmp_path / "absent.hpp")
    assert "compiler" in clipcount.refusal("verify", tmp_path / "none.hpp", env={"CXX": "no-such-compiler"})


def test_a_header_counts_as_the_same_code_does_in_the_catalogue(clipcount, tmp_path):
    (tmp_path / "same.hpp").write_text(
        "#include <clipcount/core/lssa.hpp>\ntemplate <class Num> auto clip(clipcount::Segment<Num> s, "
        "const clipcount::Window<Num>& w) { return clipcount::lssa(s, w); }")
    mine, known = (clipcount.json("count", name, "--segment", "-3,-2,2,5", "--trace")["rows"]
                   for name in (tmp_path / "same.hpp", "lssa"))
    assert {step.pop("place") for step in mine[0]["trace"]} == {f"{tmp_path}/same.hpp:2"}
    assert all(step.pop("place").startswith("clipcount/core/") for step in known[0]["trace"])
    assert mine == known
    [comparison] = clipcount.json("compare", tmp_path / "same.hpp", "lssa", "--convention", "bui-skala")["comparisons"]
    assert {measure["relation"] for measure in comparison["measures"]} == {"same"}


@pytest.mark.slow
def test_a_branch_inside_a_case_gives_a_range(clipcount):
    header = VARIANTS / "steep_first.hpp"
    result = clipcount.json("compare", header, "liang-barsky")
    relations = {measure["measure"]: measure["relation"] for measure in result["comparisons"][0]["measures"]}
    assert (relations["div"], relations["mul"]) == ("same", "never better")
    # Stretching the window makes any oblique segment steep or flat, and no other.
    oblique = [case["id"] for case in clipcount.json("cases")["cases"] if "0" not in case["signs"][8:10]]
    assert sorted(case for group in result["ranges"] for case in group["cases"]) == oblique
    clipcount.run("check", f"mul({header}) <= mul(liang-barsky) + 1")
    clipcount.run("check", f"mul({header}) <= mul(liang-barsky) + 1/2", "--mean", "--generic")
    clipcount.run("check", f"mul({header}) <= mul(liang-barsky)", code=1)


@pytest.mark.release
def test_an_awkward_name_stays_text(clipcount, tmp_path, typeset):
    name = "a <b> & c_d 5% $(touch x); 'q',#$^$.hpp"
    clipcount.run("new", name, cwd=tmp_path)
    assert "already exists" in clipcount.refusal("new", name, cwd=tmp_path)
    clipcount.run("check", f"div({name}) <= 4", cwd=tmp_path)
    clipcount.run("compare", name, "nln", "--convention", "liang-barsky", "--out", "out", cwd=tmp_path)
    assert sorted(os.listdir(tmp_path)) == [name, "out"]
    assert (tmp_path / "out/compare-map-1.pdf").exists()
    assert "5% $(touch x);" in typeset((tmp_path / "out/compare.tex").read_text())


def test_an_endless_family_of_paths_still_gets_a_verdict(clipcount, tmp_path):
    (tmp_path / "halving.hpp").write_text(
        "#include <clipcount/core/midpoint.hpp>\ntemplate <class Num> auto clip(clipcount::Segment<Num> s, "
        "const clipcount::Window<Num>& w) { return clipcount::midpoint(s, w, Num(0.25)); }")
    result = clipcount.json("verify", tmp_path / "halving.hpp", "--max-queries", 200, code=1)
    assert result["counterexample"]["kind"] == "wrong result" and result["paths_left"] > 0
