"""Names, numbers and claims as people type them."""
import shlex

import pytest


@pytest.mark.parametrize("typed, name", [
    ("NLN", "nln"), ("Nicholl-Lee-Nicholl", "nln"), ("CS", "cohen-sutherland"), ("lb_line", "liang-barsky-line"),
    ("Liang\u2013Barsky", "liang-barsky"), ("Cyrus and Beck", "cyrus-beck"), ("Sobkow_Pospisil_Yang", "sobkow"),
    ("Midpoint", "midpoint")])
def test_names_of_algorithms(clipcount, typed, name):
    assert clipcount.json("Count", typed, "--segment", "0,0,3,1")["algorithm"] == name


@pytest.mark.parametrize("command, meant", [
    ("verfy nln", "verify"), ("verify liang-barksy", "liang-barsky"), ("verify cohen", "cohen-sutherland"),
    ("table fig6", "nln-fig6"), ("list --format jsno", "json"), ("list --formt json", "--format"),
    ("verify nln --convention buiscala", "bui-skala"), ("stress nln --number int23", "int32"),
    ("table --algorithms nln --by outcom", "outcome"), ("rank --cost-model compar=1", "compare"),
    ("rank --cost-model unti", "unit"), ("check 'divisons(nln) <= 2'", "divisions"),
    ("time --rows bui-skala", "bui-skala-1 or bui-skala-2")])
def test_a_near_miss_is_offered(clipcount, command, meant):
    assert f"did you mean {meant}?" in clipcount.run(*shlex.split(command), code=2).stderr


def test_help_and_the_short_names_of_formats(clipcount):
    assert clipcount.run("help").stdout == clipcount.run("--help").stdout
    assert "COUNT(ALGORITHM)" in clipcount.run("help", "check").stdout
    assert "verify lacks its algorithms; for example: clipcount verify nln" in clipcount.refusal("verify")
    for short, name in [("md", "markdown"), ("TeX", "latex")]:
        assert clipcount.run("list", "--format", short).stdout == clipcount.run("list", "--format", name).stdout


@pytest.mark.parametrize("typed", [
    "-2 0.5 3 -4", "'-2 0.5 3 -4'", "-2, 0.5, 3, -4", "'(-2,0.5)-(3,-4)'", "'(-2, 0.5)' - '(3, -4)'", "'-2;0,5;3;-4'",
    "'-2,0.5;3,-4'", "'[-2 0.5; 3 -4]'", "'-2 1/2, 3 -4'", "'(\u22122,5e\u22121)\u2212(3,\u22124)'"])
def test_segments_and_windows(clipcount, typed):
    result = clipcount.json("count", "--segment", *shlex.split(typed), "nln", "--window", "-3", "-1", "1", "2")
    assert (result["rows"][0]["segment"], result["window"]) == (["-2", "1/2", "3", "-4"], ["-3", "-1", "1", "2"])


@pytest.mark.parametrize("typed", ["0,5;1;2", "0,5 1 2", "1,,2,3", "-(1,2)-(3,4)", "(1,2,3)-(4)", "1 - 2 3",
                                   "1,2;3,4;5,6"])
def test_a_doubtful_segment_is_refused(clipcount, typed):
    assert "--segment" in clipcount.refusal("count", "nln", "--segment", typed)


def test_several_algorithms_give_what_each_gives_alone(clipcount):
    def alone(command, name, *options):
        return {key: value for key, value in clipcount.json(command, name, *options, input=rows).items()
                if key != "format"}
    rows = "-2,0,2,0\n0,0,3,1\n"
    for command, *options in [["count", "--input", "-"], ["count", "--input", "-", "--number", "float"], ["verify"]]:
        together = clipcount.json(command, "nln,LB", "lsa", *options, input=rows)
        assert together["algorithms"] == [alone(command, name, *options) for name in ["nln", "lb", "lsa"]]
    lines = clipcount.run("count", "nln", "lb", "--segment", "0,0,3,1", "--format", "csv").stdout.splitlines()
    assert [line.split(",")[0] for line in lines] == ["algorithm", "nln", "liang-barsky"]
    assert "same kind of input" in clipcount.refusal("count", "nln", "lb-3d", "--segment", "0,0,1,1")


@pytest.mark.parametrize("claim, code", [
    ("2 \u00d7 Divisions(NLN) \u2264 4", 0), ("2 \u00d7 divisions(nln) \u2264 4 \u2212 1", 1), ("cmp(nln) \u2265 2", 0),
    ("comparisons(nln) \u2265 3", 1), ("div(nln) \u2260 3", 0)])
def test_claims_in_symbols_and_words(clipcount, claim, code):
    clipcount.run("check", claim, code=code)


def test_a_word_for_a_count_is_the_conventions_column(clipcount):
    found = [clipcount.json("check", f"{word}(CS) < 0", "--convention", "nln", code=1)["counterexample"]["left"]
             for word in ["comparisons", "compare"]]
    assert found[0] == found[1] != clipcount.json("check", "comparisons(CS) < 0", code=1)["counterexample"]["left"]


def test_a_star_stands_for_each_rival(clipcount):
    result = clipcount.json("check", "div(nln) <= div(*)", code=1)
    assert set(result["fails_against"]) == {"lssa", "optimal-tree", "duvanenko", "cohen-sutherland-slope", "min-max",
                                            "kodituwakku"}
    assert len(result["holds_against"]) == 12
    assert {"format": 1, **result["rivals"]["lssa"]} == clipcount.json("check", "div(nln) <= div(lssa)", code=1)
    chosen = clipcount.json("check", "--against", "CS", "LB", "div(nln) <= div(*)")
    assert (chosen["verdict"], chosen["holds_against"]) == ("proved", ["cohen-sutherland", "liang-barsky"])
    assert "every rival" in clipcount.refusal("check", "div(nln) <= div(*)", "--against", "nln")
    assert "has none" in clipcount.refusal("check", "div(nln) <= 2", "--against", "lssa")
    clipcount.run("check", "div(nln) <= div(*)", "--against", "CS,LB", "--max-paths", 3, code=3)


def test_a_cost_model_file_is_told_of_its_missing_key(clipcount, tmp_path):
    (tmp_path / "model.json").write_text('{"weights": {"div": 1}}')
    assert 'the key "format" is missing' in clipcount.refusal("rank", "--cost-model", tmp_path / "model.json")


@pytest.mark.release
def test_a_header_saved_as_utf_16_is_found_without_its_extension(clipcount, tmp_path):
    def count(name, code=0):
        return clipcount.run("count", name, "--segment", "0,0,3,1", "--format", "csv", cwd=tmp_path, code=code)
    (tmp_path / "parts").mkdir()
    (tmp_path / "mine.hpp").write_text('// Zo\u00eb\r\n#include "parts/middle.hpp"\r\n', "utf-16")
    (tmp_path / "parts/middle.hpp").write_text('#include "plain.hpp"\n#include "clip.hpp"\n', "utf-8-sig")
    (tmp_path / "parts/plain.hpp").write_text("#include <optional>\n")
    (tmp_path / "parts/clip.hpp").write_text((clipcount.root / "examples/starter.hpp").read_text(), "utf-16-be")
    assert count("mine").stdout == count(clipcount.root / "examples/starter.hpp").stdout

    (tmp_path / "parts/clip.hpp").write_text("\nint broken = unknown;\n", "utf-16")
    error = count("mine", code=2).stderr
    assert "clip.hpp:2: error" in error and "int broken = unknown;" in error
    (tmp_path / "lb.hpp").touch()
    assert "liang-barsky from the catalogue or the header lb.hpp" in count("lb", code=2).stderr
