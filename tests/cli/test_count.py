import csv
import io
import re
from collections import Counter

import pytest


def test_liang_and_barskys_worked_example(clipcount):
    [row] = clipcount.json("count", "liang-barsky", "--segment", "-1,-2,2,4", "--window", "0,0,1,1")["rows"]
    assert row["clipped"] == ["0", "0", "1/2", "1"]
    tally = row["tally"]
    assert (tally["add"] + tally["sub"] + tally["neg"], tally["mul"], tally["div"]) == (12, 4, 4)


@pytest.mark.parametrize("name", ["cohen-sutherland", "nln", "lssa", "liang-barsky-line"])
def test_the_trace_holds_every_counted_operation(clipcount, name):
    [row] = clipcount.json("count", name, "--segment", "2,-3,-1/2,1.5", "--trace")["rows"]
    assert Counter(step["kind"] for step in row["trace"]) == +Counter(row["tally"])


def test_a_file_gives_one_row_a_segment(clipcount, tmp_path):
    (tmp_path / "in.csv").write_text("x1,y1,x2,y2\r\n0,0,0.1,1/3\r\n\r\n5,5,6,6\r\n")
    rows = clipcount.json("count", "nln", "--input", tmp_path / "in.csv")["rows"]
    assert [row["clipped"] for row in rows] == [["0", "0", "1/10", "1/3"], None]


# The line y = 2x is cut at (-1/2, -1) and (1/2, 1). The rows of the two tables are the papers' own.
@pytest.mark.parametrize("command, words", [
    ("list", "weiler-atherton polygon Textbook"), ("count lsa --segment 0,0,1,2", "0 0 1 2 1 1"),
    ("count nln --segment -3,0,7,0", "3 0 7 0 1 0 1 0"), ("cases", "0 LB LB miss yes"),
    ("table nln-fig7", "miss 20.5 1 3 1 1"), ("table bui-skala-1", "s1 2 10 0 0 0 125.40"),
    ("table --algorithms nln,lsa --by outcome --generic", "inside nln 24 8 0")])
@pytest.mark.slow
def test_every_format_has_the_same_row(clipcount, command, words):
    in_order = re.compile(".*".join(rf"(?<![\w.]){re.escape(word)}(?![\w])" for word in words.split()))
    for name in ["text", "markdown", "latex", "csv"]:
        text = clipcount.run(*command.split(), "--format", name).stdout
        assert in_order.search(text), name
    assert len({len(row) for row in csv.reader(io.StringIO(text))}) == 1


@pytest.mark.parametrize("command, cause", [
    ("count nope --segment 0,0,1,1", "unknown algorithm 'nope'"),
    ("count nln --segment 0,0,1", "needs 4 numbers"),
    ("count nln --segment 0,0,1,x", "y2: 'x' is not a finite number"),
    ("count nln --segment 0,nan,1,1", "y1: 'nan' is not a finite number"),
    ("count nln --segment 0,0,1,1e999999999", "exponent"),
    ("count nln --segment 0,0,1,1 --window 1,0,0,1", "inverted"),
    ("count nln --segment 0,0,1,1 --window 0,1,1,1", "flat"),
    ("count lsa --segment 1,1,1,1", "two equal points"),
    ("count nln", "--segment or --input"),
    ("count nln --segment", "X1,Y1,X2,Y2 missing"),
    ("verify nln --max-paths", "required N missing"),
    ("table --algorithms weiler-atherton", "clips polygons"),
    ("count nln weiler-atherton --segment 0,0,1,1", "do not take the same kind of input"),
    ("count nln --input missing.csv", "No such file"),
    ("count nln --segment 0,0,1,1 --convention x", "unknown convention"),
    ("table nln-fig9", "unknown table"),
    ("table nln-fig6 --by case", "go with --algorithms"),
    ("table --algorithms nln --by x", "unknown --by"),
    ("list --format x", "unknown format"),
    ("list --bogus", "--bogus"),
    ("frobnicate", "unknown command"),
    ("", "a command is needed"),
])
def test_bad_input_names_its_cause(clipcount, command, cause):
    assert cause in clipcount.refusal(*command.split())
