import pytest

ROWS = [["-5/2", "1/4", "3", "3/2"], ["0", "0", "1/2", "-3/4"]]
PLAIN = "-2.5,0.25,3,1.5\n0,0,0.5,-0.75\n"
HEADED = "x1,y1,x2,y2\n" + PLAIN


def segments_in(clipcount, folder, content, *options):
    (folder / "in").write_bytes(content if isinstance(content, bytes) else content.encode())
    return [row["segment"] for row in clipcount.json("count", "nln", "--input", folder / "in", *options)["rows"]]


@pytest.mark.parametrize("content", [
    PLAIN, HEADED, PLAIN.rstrip(), PLAIN.replace("\n", "\r"), HEADED.replace("\n", "\r\n"), HEADED.replace(",", "\t"),
    HEADED.replace(",", "   "), PLAIN.replace(",", " , "), PLAIN.replace(",", ";"), PLAIN.replace("\n", ",\n"),
    PLAIN.replace(",", ";").replace(".", ","), PLAIN.replace(",", "\t").replace(".", ","),
    '"-2,5","0,25","3","1,5"\n"0","0","0,5","-0,75"\n', "\u22122.5,+.25,3e0,3/2\n0,-0,5E-1,-.75\n",
    HEADED.encode("utf-8-sig"), HEADED.encode("utf-16"), HEADED.encode("utf-16-be"), PLAIN.encode("utf-16-le"),
    "Y2,X_2,x1 (mm),Y1\n1.5,3,-2.5,0.25\n-0.75,0.5,0,0\n", "x0,y0,x1,y1\n" + PLAIN,
    "# x1 x2 y1 y2\n-2.5 3 0.25 1.5\n0 0.5 0 -0.75\n",
    'name;x1;y1;x2;y2;note\nZoë;-2,5;0,25;3;1,5;"a;""b""\nc"\n;0;0;0,5;-0,75;\n'.encode("cp1252"),
    "Run 3 of 7\n\n# a comment\n" + HEADED + ",,,\n# another\n", "My segments\n" + PLAIN,
])
def test_files_as_people_save_them(clipcount, tmp_path, content):
    assert segments_in(clipcount, tmp_path, content) == ROWS


@pytest.mark.parametrize("content, cause", [
    ("", "holds no segments"),
    (HEADED + "1,2,3\n", "line 4: it has 3 fields"),
    (HEADED + "1,2,3,4,5\n", "line 4: it has 5 fields"),
    (HEADED + "1,2,,4\n", "line 4: x2: it is empty"),
    (HEADED + "#N/A,2,3,4\n", "line 4: x1"),
    (HEADED + "1,2,3,nan\n", "line 4: y2"),
    (HEADED + "1,2,3,-\n", "line 4: y2"),
    (HEADED + "1,2,3,1e999999999\n", "exponent"),
    (HEADED + "1,2,3,0e999999999\n", "exponent"),
    (HEADED + "1,2,3," + "1" * 401, "400 digits"),
    (HEADED + '1,2,3,"4\n', "line 4: a quote is never closed"),
    (PLAIN + "1" * 70_000, "line 3: it is longer"),
    ("1,x,y,z\n" + PLAIN, "line 1"),
    ("a,b,c,d\n" + PLAIN, "line 1"),
    ("7,1,2,3,4\n", "without a header"),
    ("x1,y1,x2,y2,x1\n1,2,3,4,5\n", "two columns"),
    ("x0,y0,x1,y1,x2,y2\n1,2,3,4,5,6\n", "two ways"),
    ("1,5;2;3;4\n1.5;2;3;4\n", "line 2"),
    ("1.234;2;3;4\n", "--decimal point"),
    ("id,x1,y1,x2,y2\n#7,1,2,3,4\n", "a comment or a row"),
    ("id,x1,y1,x2,y2\n1,1,2,3,4\nTotal,1,2,3,4\n", "line 3"),
    ("PK\x03\x04", "workbook"),
], ids=lambda value: value[-30:])
def test_a_bad_or_doubtful_file_is_refused(clipcount, tmp_path, content, cause):
    (tmp_path / "in").write_text(content)
    for command in ["count", "expect"]:
        assert cause in clipcount.refusal(command, "nln", "--input", tmp_path / "in")


def test_the_decimal_mark_can_be_given(clipcount, tmp_path):
    assert segments_in(clipcount, tmp_path, "1,250\t2\t3\t4\n", "--decimal", "comma") == [["5/4", "2", "3", "4"]]


def test_what_is_passed_over_is_said(clipcount):
    output = clipcount.run("expect", "nln", "--input", "-", input="Survey\n# one\n" + HEADED).stdout
    assert "2 segments" in output and "Line 1 was taken as a title" in output and "1 comment line" in output


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_no_row_is_lost_between_the_pieces_of_a_long_file(clipcount, tmp_path, encoding):
    rows = "".join(f"{'𝄞' * (i % 7)},0,0,{i % 3},0\r\n" for i in range(60_000))
    (tmp_path / "in").write_bytes(("tune,x1,y1,x2,y2\r\n" + rows).encode(encoding))
    result = clipcount.json("expect", "nln", "--input", tmp_path / "in")["algorithms"]["nln"]
    assert (result["runs"], result["mean"]["div"]) == (60_000, pytest.approx(1 / 3))
    (tmp_path / "in").write_bytes(("tune,x1,y1,x2,y2\r\n" + rows + ",0,0,0,x").encode(encoding))
    assert "line 60002" in clipcount.refusal("expect", "nln", "--input", tmp_path / "in")
