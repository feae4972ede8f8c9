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
    "Run 1\n" + PLAIN, "Series1,Series2\n" + PLAIN,
    "x,y,xend,yend\n" + PLAIN, "P1.x,P1.y,P2.x,P2.y\n" + PLAIN, "Var1,Var2,Var3,Var4\n" + PLAIN,
    "# V1,V2,V3,V4\n" + PLAIN,
    "a,b,c,d,e,x,xend,y,yend\na,b,c,d,e,-2.5,3,0.25,1.5\n,,,,,0,0.5,0,-0.75\n",
    *(header + "\n0,-2.5,0.25,3,1.5\n1,0,0,0.5,-0.75\n"
      for header in [",0,1,2,3", "Unnamed: 0,0,1,2,3", '"","V1","V2","V3","V4"']),
    *(header + '\n"1" -2.5 0.25 3 1.5\n"2" 0 0 0.5 -0.75\n'
      for header in ['"x1" "y1" "x2" "y2"', '"V1" "V2" "V3" "V4"']),
    # A cell that was wrapped in a spreadsheet keeps its line break.
    'id,"Speed\n(km/h)",x1,y1,x2,y2,note\n1,50,-2.5,0.25,3,1.5,\n2,60,0,0,0.5,-0.75,\n',
    '"x1\r\n(mm)";"y1\r\n\r\n# (mm)";"x2\r\n(mm)";"y2\r\n(mm)"\r\n' + PLAIN.replace(",", ";"),
    '"\nName" "x" "y" "xend" "yend"\na -2.5 0.25 3 1.5\nb 0 0 0.5 -0.75\n',
    '"Run 3,\nof 7",,,\n' + HEADED, '"A title with one quote\n' + HEADED,
    'x1,y1,x2,y2,note\n-2.5,0.25,3,1.5,a 5 "pipe\n0,0,0.5,-0.75,a 6" pipe\n',
    '"a\nb",x1,y1,x2,y2\n"c\n1,2,3,4,5",-2.5,0.25,3,1.5\nd,0,0,0.5,-0.75\n',
    'id,"Shape\n(WKT)"\n1,"LINESTRING (-2.5 0.25, 3 1.5)"\n2,"LINESTRING (0 0, 0.5 -0.75)"\n',
    'shape,"a\nb",x1,y1,x2,y2\nPOINT (1 2),9,-2.5,0.25,3,1.5\nPOINT (1 2),9,0,0,0.5,-0.75\n',
    "% from MATLAB\n  -2.5000000e+00   2.5000000e-01   3.0000000e+00   1.5\n   0.0000000e+00   0   0.5  -0.75\n",
])
def test_files_as_people_save_them(clipcount, tmp_path, content):
    assert segments_in(clipcount, tmp_path, content) == ROWS


@pytest.mark.parametrize("content, cause", [
    ("", "holds no rows"),
    ("x1,y1,x2,y2\n", "holds no segments"),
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
    ('"a\nb",x1,y1,x2,y2\n"c\nd",1,2,3,x\n', "line 3: y2"),
    ('"Pipes\n' + PLAIN + 'of 5"\n' + HEADED, "line 1: a quote opens in a title, and rows of numbers"),
    (PLAIN + "1" * 70_000, "line 3: it is longer"),
    ("1,x,y,z\n" + PLAIN, "line 1"),
    ("a,b,c,d\n" + PLAIN, "with --columns, or give --header"),
    ("7,1,2,3,4\n", "without a header a row is exactly x1,y1,x2,y2; choose the columns with --columns"),
    ("0,1,2,3\n" + PLAIN, "looks like column numbers; if it is a header give --header yes"),
    ("V1,V2,V3,V4,V5\n1,2,3,4,5\n", "--columns"),
    ("x1,y1,x2,y2\n1,5,2,3,4\n", "line 2: it has 5 fields"),
    ("# x xend y yend\n1 2 3 4\n", "another order"),
    ("x1,y1,x2,y2,x1\n1,2,3,4,5\n", "two columns"),
    ("x0,y0,x1,y1,x2,y2\n1,2,3,4,5,6\n", "two ways"),
    ("1,5;2;3;4\n1.5;2;3;4\n", "line 2"),
    ("1.234;2;3;4\n", "--decimal point"),
    ("id,x1,y1,x2,y2\n#7,1,2,3,4\n", "a comment or a row"),
    ("id,x1,y1,x2,y2\n1,1,2,3,4\nTotal,1,2,3,4\n", "line 3"),
    ("PK\x03\x04", "zip archive"),
], ids=lambda value: value[-30:])
def test_a_bad_or_doubtful_file_is_refused(clipcount, tmp_path, content, cause):
    (tmp_path / "in").write_text(content)
    for command in ["count", "expect"]:
        assert cause in clipcount.refusal(command, "nln", "--input", tmp_path / "in")


def test_the_decimal_mark_can_be_given(clipcount, tmp_path):
    assert segments_in(clipcount, tmp_path, "1,250\t2\t3\t4\n", "--decimal", "comma") == [["5/4", "2", "3", "4"]]


NUMBERED = "7,-2.5,0.25,3,1.5\n8,0,0,0.5,-0.75\n"


@pytest.mark.parametrize("content, options", [
    ("0,1,2,3\n" + PLAIN, "--header yes"), ("0,1,2,3\n" + PLAIN, "--header"),
    ("Title\na,b,c,d\n" + PLAIN, "--header"),
    (HEADED, "--header"), (PLAIN, "--header no"), (NUMBERED, "--columns 2,3,4,5"),
    *((title + "n,lon a,lat a,lon b,lat b\n" + NUMBERED, options) for title in ["", "Title\n"]
      for options in ["--columns 2,3,4,5", "--columns lon_a,LAT_A,4,lat_b"]),
    ("0,1,2,3,4\n" + NUMBERED, "--columns 2,3,4,5 --header yes"), ("# n,p,q,r,s\n" + NUMBERED, "--columns p,q,r,s"),
    ("x1,y1,x2,y2\n3,1.5,-2.5,0.25\n0.5,-0.75,0,0\n", "--columns x2,y2,x1,y1")])
def test_options_settle_any_other_table(clipcount, tmp_path, content, options):
    assert segments_in(clipcount, tmp_path, content, *options.split()) == ROWS


def test_column_numbers_can_be_a_segment(clipcount, tmp_path):
    for content, options in [("0,1,2,3\n", ["--header", "no"]), ("x1,y1,x2,y2\n0,1,2,3\n", []), ("0.0,1,2,3\n", [])]:
        assert segments_in(clipcount, tmp_path, content, *options) == [["0", "1", "2", "3"]]


@pytest.mark.parametrize("content, columns, cause", [
    ("n,left,low,right,high\n" + NUMBERED, "left,low,rihgt,high", "did you mean right?"),
    (NUMBERED, "0,1,2,3", "count from 1"), (NUMBERED, "2,3,4", "3 columns chosen"),
    (NUMBERED, "3,4,5,6", "no column 6"),
    (NUMBERED, "2,2,3,4", "chosen twice"), ("0,1,2,3,4\n" + NUMBERED, "2,3,4,5", "--header"),
    ("6,x,0,0,y\n" + NUMBERED, "2,3,4,5", "line 1"), ("p,p,q,r,s\n" + NUMBERED, "p,q,r,s", "two columns")])
def test_a_bad_choice_of_columns_is_refused(clipcount, content, columns, cause):
    assert cause in clipcount.refusal("count", "nln", "--input", "-", "--columns", columns, input=content)


def test_a_long_number_is_echoed_as_it_was_written(clipcount):
    row = "2.500000000000000139e-01,1.000000000000000021e-02,0.000000000000000000e+00,1"
    for source in [["--input", "-"], ["--segment", row]]:
        assert clipcount.run("count", "nln", *source, "--format", "csv", input=row).stdout.count(row) == 2
        assert "(2.500000000000000139e-01, " in clipcount.run("count", "nln", *source, input=row).stdout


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
