"""The evaluation section that `compare --out` writes, in the three layouts that it promises to fit."""
import json
import re
import subprocess

import pytest

from test_figures import assert_labels_are_clear

pytestmark = [pytest.mark.slow, pytest.mark.needs("pdflatex", "pdftohtml")]
LAYOUTS = ["{article}", "[twocolumn]{article}", "[conference]{IEEEtran}"]
NO_PYTHON = {"CLIPCOUNT_PYTHON": "/bin/false"}


def typeset_section(folder, layout):
    """From another folder, with BibTeX. Returns the text of the pages, on one line."""
    paper = folder.parent / "paper"
    paper.mkdir(exist_ok=True)
    (paper / "own.tex").write_text(
        f"\\documentclass{layout}\\usepackage{{array,booktabs,graphicx}}"
        f"\\newcommand{{\\evaluationfolder}}{{../{folder.name}/}}\\begin{{document}}"
        f"\\input{{../{folder.name}/evaluation}}\\bibliographystyle{{plain}}"
        f"\\bibliography{{../{folder.name}/evaluation}}\\end{{document}}\n")
    latex = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "own"]
    for command in (latex, ["bibtex", "own"], latex, latex):
        done = subprocess.run(command, cwd=paper, capture_output=True, text=True, errors="replace")
        assert done.returncode == 0, done.stdout[-2000:]
    assert re.findall("(?:Overfull|Float too large|.*undefined).*", done.stdout) == []
    return text_of(paper / "own.pdf")


def text_of(pdf):
    return " ".join(subprocess.check_output(["pdftotext", "-raw", pdf, "-"], text=True).replace("-\n", "").split())


@pytest.fixture(scope="module")
def section(clipcount, tmp_path_factory):
    folder = tmp_path_factory.mktemp("evaluation") / "out"
    starter = clipcount.root / "examples/starter.hpp"
    clipcount.run("compare", starter, "LB", "lssa", "--label", f"{starter}=Ours", "--out", folder)
    return folder


def test_the_paper_is_three_pages_at_8_pt_or_more(section):
    xml = subprocess.check_output(["pdftohtml", "-xml", "-zoom", "1", "-stdout", "-i", section / "paper.pdf"],
                                  text=True)
    assert xml.count("<page ") == 3 and min(map(int, re.findall(r'<fontspec .*? size="(\d+)', xml))) >= 8
    assert "??" not in text_of(section / "paper.pdf") and "[?]" not in text_of(section / "paper.pdf")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_it_fits_each_layout(section, layout):
    assert "A new concept and method for line clipping" in typeset_section(section, layout)


def test_its_sentences_give_what_the_other_commands_find(clipcount, section):
    text = text_of(section / "paper.pdf")
    worst = [entry["worst"]["cost"] for entry in json.loads((section / "compare.json").read_text())["algorithms"]]
    sentence = "The worst-case cost of Ours is {}, against {} for Liang-Barsky and {} for LSSA.".format(*worst)
    assert sentence in text.replace(
        "LiangBarsky", "Liang-Barsky")
    assert f"LSSA failed on {clipcount.json('stress', 'lssa', '--inputs', 100_000, code=1)['failing']} of its" in text

    starter = clipcount.root / "examples/starter.hpp"
    rows = clipcount.json("table", "bui-skala-1", "--algorithms", starter, "lssa")["rows"]
    lower, higher = (sum(side * (row["ratios"]["lssa"] - 1) > 0 for row in rows) for side in (-1, 1))
    assert f"time than LSSA in {lower} of the 21 rows, and a higher one in {higher}." in text

    curves = json.loads((section / "evaluation.json").read_text())["mean_costs"]
    half = clipcount.json("expect", "lssa", "--space", "-2,-2,2,2")["algorithms"]["lssa"]["mean"]["cost"]
    assert curves["curves"][2]["costs"][curves["percentages"].index(50)] == pytest.approx(half)


def test_a_lead_that_comes_from_bookkeeping_is_called_that(clipcount, section):
    rows = clipcount.json("table", "bui-skala-1", "--algorithms", clipcount.root / "examples/starter.hpp", "lssa",
                          "--cost-model", "compare=11.2,add=2.3,sub=2.3,mul=2.3,div=19.8")["rows"]
    assert all(row["ratios"]["lssa"] > 1 for row in rows)
    as_counted, _, bare = (section / "evaluation.tex").read_text().rpartition("Without them")
    assert "lower weighted time than LSSA" in as_counted and "higher weighted time than LSSA in all 21 rows" in bare


@pytest.mark.release
@pytest.mark.needs("clang", "llvm-config")
def test_plain_code_is_compared_without_bookkeeping(clipcount, tmp_path):
    """The same clipper, but only the template's assignments are counted."""
    clipcount.run("compare", "starter.c", "starter.hpp", "--label", "starter.c=C", "--label", "starter.hpp=T",
                  "--out", tmp_path, cwd=clipcount.root / "examples", env=NO_PYTHON)
    text = (tmp_path / "evaluation.tex").read_text()
    assert "C has the same weighted time as T in all 21 rows." in text and "lower weighted time" not in text


def test_no_float_has_a_command_a_path_or_a_flag(section):
    latex = (section / "evaluation.tex").read_text()
    floats = "".join(body for _, body in re.findall(r"\\begin{((?:table|figure)\*?)}(.*?)\\end{\1}", latex, re.DOTALL))
    assert "Liang-Barsky" in floats and re.findall(r"clipcount|\.hpp|-{}-|liang-barsky", floats) == []
    assert "clipcount compare" in latex.rpartition("\\subsection")[2]


@pytest.mark.release
def test_its_figures_are_clear(section):
    assert_labels_are_clear(section)


def test_every_algorithm_has_its_printed_name_and_its_publication(clipcount):
    cited = set()
    for header in (clipcount.root / "core/include/clipcount/core").glob("*.hpp"):
        for about in re.findall(r"About about_\w+{.*?\n};", header.read_text(), re.DOTALL):
            cited.update(re.findall(r'\.printed_name = ".+",\s+\.publication = "(\w+)"', about) or [header.name])
    bibliography = json.loads((clipcount.root / "analysis/output/evaluation/bibliography.json").read_text())
    assert cited == set(bibliography)


@pytest.mark.release
@pytest.mark.parametrize("arguments, code, said", [
    (["examples/kodituwakku_as_printed.hpp", "nln", "--label", "nln=a_&#%$\\x{"], 1, "is not correct. For ("),
    (["examples/slater_barsky_as_described.hpp", "nln"], 1, "no result for some inputs"),
    (["examples/starter.hpp", "lb", "--convention", "nln"], 0, "That order depends on counting"),
    (["examples/lsa_without_return.hpp", "nln"], 1, "got fewer inputs"),
    (["lsa", "liang-barsky-line", "--timings"], 0, "was the fastest"),
    (["liang-barsky-3d", "cohen-sutherland-3d"], 0, "never needs fewer"),
    (["nln", "cs", "--given", "x1 <= x2", "--generic"], 0, "We leave out the mean costs"),
    (["nln", "cs,cs-repeat,lb-textbook,min-max,matthes-drakopoulos,skala", "--weights", "bui-skala"], 0, "19.8")])
def test_other_comparisons_fit_too(clipcount, tmp_path, arguments, code, said):
    clipcount.run("compare", *arguments, "--out", tmp_path / "out", code=code, cwd=clipcount.root, env=NO_PYTHON)
    assert said in text_of(tmp_path / "out/paper.pdf")
    typeset_section(tmp_path / "out", LAYOUTS[1])


def test_an_abbreviation_means_each_papers_own_form(clipcount, tmp_path):
    def section_for(*algorithms):
        clipcount.run("compare", *algorithms, "--out", tmp_path, env={**NO_PYTHON, "PATH": ""})
        return " ".join((tmp_path / "evaluation.tex").read_text().split())

    def rows_of_bui_and_skala(section):
        return re.search(r"rows of Bui and Skala.*?\\midrule(.*?)\\bottomrule", section)[1]

    short, papers, other = (section_for("lssa", name) for name in ("cs", "cohen-sutherland-repeat", "cohen-sutherland"))
    assert rows_of_bui_and_skala(short) == rows_of_bui_and_skala(papers) != rows_of_bui_and_skala(other)
    assert "is the form that the paper counts" in short and "counts another form" in other
    assert rows_of_bui_and_skala(section_for("lsa", "lb"))


def test_without_pdflatex_the_rest_is_written(clipcount, tmp_path):
    done = clipcount.run("compare", "lsa", "liang-barsky-line", "--out", tmp_path,
                         env={**NO_PYTHON, "PATH": "/nowhere"})
    assert "no paper.pdf, because pdflatex was not found" in done.stderr and (tmp_path / "paper.tex").exists()
