"""Several users' files at once: each gets its own verdict, and one that cannot be used stops no other."""
import pytest

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def handed_in(clipcount, tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    (folder / "broken.hpp").write_text("template <class Num> bool clip(Num& x1 {\n")
    return [str(path) for path in (folder / "broken.hpp", clipcount.root / "examples/starter.hpp",
                                   clipcount.root / "examples/kodituwakku_as_printed.hpp")]


@pytest.mark.release
@pytest.mark.parametrize("command, right", [(["verify"], "proved"), (["rank"], "proved"),
                                            (["stress", "--inputs", "2000"], "survived")])
def test_a_file_that_does_not_compile_is_a_row(clipcount, handed_in, command, right):
    broken, good, wrong = handed_in
    rows = {row["algorithm"]: row for row in clipcount.json(*command, *handed_in, code=2)["algorithms"]}
    assert {name: row["verdict"] for name, row in rows.items()} == {broken: "refused", good: right, wrong: "refuted"}
    assert "broken.hpp:1" in rows[broken]["error"]


@pytest.mark.parametrize("command", [["verify"], ["stress", "--inputs", "2000"]])
def test_the_rest_being_right_is_not_the_verdict_on_all(clipcount, handed_in, command):
    done = clipcount.run(*command, handed_in[0], "nln", code=2)
    assert "1 file could not be used" in done.stdout and "broken.hpp:1" in done.stderr
    assert clipcount.json(*command, handed_in[0], "nln", code=2)["verdict"] == "refused"


@pytest.mark.parametrize("command", ["verify", "rank", "stress"])
def test_every_file_may_be_refused(clipcount, tmp_path, command):
    for name in "ab":
        (tmp_path / f"{name}.hpp").write_bytes(b"\x00\x01\xff")
    result = clipcount.json(command, "a.hpp", "b.hpp", cwd=tmp_path, code=2)
    assert [row["verdict"] for row in result["algorithms"]] == ["refused"] * 2


def test_a_misspelt_name_is_still_refused_at_once(clipcount, handed_in):
    assert "no-such.hpp" in clipcount.refusal("verify", *handed_in, "no-such.hpp")
    assert "did you mean lssa" in clipcount.refusal("rank", *handed_in, "lsssa")
