import json
import os
import re

import pytest

TABLES = ["nln-fig6", "nln-fig7", "nln-fig8", "bui-skala-1", "bui-skala-2"]
QUICK_FOLDER = ["compare", "nln", "lssa", "--out"]  # it is put in place as a report is
NO_PYTHON = {"CLIPCOUNT_PYTHON": "/bin/false"}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_report_has_every_table_and_figure(report):
    folder, summary = report
    for name in TABLES:
        for extension in "txt md csv tex json pdf svg png".split():
            assert (folder / f"{name}.{extension}").stat().st_size > 0
    assert max(map(len, (folder / "audit.txt").read_text().splitlines())) <= 100
    for agreement in ["15 of 16", "13 of 21", "10 of 10"]:
        assert agreement in summary


@pytest.mark.parametrize("name", ["bound", "rounding"])
def test_a_table_says_which_algorithms_are_not_from_their_papers(report, name):
    notes = dict(re.findall("^(Written from|Our own).*: (.*)", (report[0] / f"{name}.md").read_text(), re.MULTILINE))
    assert "skala" in notes["Written from"] and "lssa" not in notes["Written from"]
    assert notes["Our own"] == "synthesized-mean, synthesized-worst, one-division, branchless."


def test_every_latex_table_compiles(report, typeset):
    pages = typeset(*(path.read_text() for path in sorted(report[0].glob("*.tex"))))
    assert "14.75" in pages and "\u201cfewest\u201d" in pages and "\u00b1" in pages and "\u2021" in pages
    assert "U+" not in pages, "a character has no command"
    assert all(re.search("^algorithm|^no\\.|^row|^P1 in", page, re.MULTILINE)
               for page in pages.split("\f") if ", continued" in page), "notes stand on a page without their table"


def test_a_report_on_two_algorithms_without_matplotlib(small_report):
    folder, summary, _ = small_report
    assert max(map(len, summary.splitlines())) <= 80
    assert "python3-matplotlib" in summary and "15 of 16" in summary
    told = summary + (folder / "index.html").read_text().split('id="references"')[0]
    assert not any(other in told for other in ["sobkow", "bui-skala-2", "Table 2: l", "frustum"])
    assert (folder / "nln-fig6.csv").exists() and not (folder / "nln-fig6.png").exists()


def test_a_header_is_in_every_table_that_can_take_it(small_report):
    folder, _, name = small_report
    tables = {path.stem: path.read_text() for path in folder.glob("*.json")}
    assert {table for table, text in tables.items() if name not in text} == {
        "audit", "polygons", "bui-skala-2", "optimal-tree-3", "optimal-tree-4"}
    assert list(json.loads(tables["nln-fig8"])["rows"][0]["computed"]) == ["CS", "LB", "NLN", name]


def test_a_failure_leaves_the_earlier_folder(clipcount, tmp_path):
    out = tmp_path / "out"
    out.mkdir()
    (out / "notes.txt").write_text("mine")
    clipcount.run(*QUICK_FOLDER, out, env=NO_PYTHON)
    (out / "compare.txt").write_text("an earlier comparison")
    earlier = contents(out)
    assert earlier["notes.txt"] == b"mine"
    failing = tmp_path / "python"
    failing.write_text('#!/bin/sh\n[ "$3" = --probe ] || { echo out of ink; exit 1; }\n')
    failing.chmod(0o755)
    assert "out of ink" in clipcount.run(*QUICK_FOLDER, out, env={"CLIPCOUNT_PYTHON": str(failing)}, code=2).stderr
    assert contents(out) == earlier


def test_a_users_file_is_never_replaced(clipcount, tmp_path):
    (tmp_path / "compare.tex").write_text("mine")
    assert "did not write it" in clipcount.run(*QUICK_FOLDER, tmp_path, env=NO_PYTHON, code=2).stderr
    assert os.listdir(tmp_path) == ["compare.tex"] and (tmp_path / "compare.tex").read_text() == "mine"


def test_an_unwritable_folder(clipcount, tmp_path):
    (tmp_path / "file").touch()
    assert "cannot create the folder" in clipcount.refusal("report", "--out", tmp_path / "file" / "out")


@pytest.mark.release
def test_the_report_is_the_same_for_any_number_of_jobs_but_for_its_timings(clipcount, report, tmp_path):
    summary = clipcount.run("report", "--timings", "--jobs", 3, "--out", tmp_path, env={"COLUMNS": "120"}).stdout
    assert max(map(len, summary.splitlines())) <= 120
    first, second = contents(report[0]), contents(tmp_path)
    assert "timings.csv" in second and "timings.csv" not in first
    changed = {name.split(".")[0] for name in first if first[name] != second[name]}
    assert changed == {"", "index", "liang-barsky-1", *(f"optimal-tree-{number}" for number in "1234")}
    before_times = second["index.html"].split(b'id="printed-times"')
    assert len(before_times) == 2 and first["index.html"].startswith(before_times[0])
