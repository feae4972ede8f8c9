"""`stress` and `time` on headers that misbehave."""
import pytest

from twisted import TWISTS, Twisted

FEW = ("--inputs", 4000)


@pytest.mark.parametrize("twist, kind", [
    ("bare abs", "wrong result"), ("slack on double", "wrong result"), ("epsilon", "wrong result"),
    ("crashes on double", "crash: signal 6 (Aborted)"), ("exit", "crash: exit code 0"), ("cycle", "no end"),
    pytest.param("int counts for ever", "no end within the budget", marks=pytest.mark.release)])
@pytest.mark.slow
def test_the_code_as_compiled_is_what_is_stressed(clipcount, twist, kind):
    header = Twisted(clipcount, twist)
    example = header.json("stress", *FEW, code=1)["counterexample"]
    assert example["kind"] == kind
    [row] = header.json("count", "--number", "double", "--segment", ",".join(example["segment"]), "--window",
                        ",".join(example["window"]), code=0 if kind == "wrong result" else 1)["rows"]
    assert row["is_wrong"] if kind == "wrong result" else row["fault"] == kind
    assert row["counts_are_of_other_code"] == (twist in ("bare abs", "slack on double", "crashes on double"))


@pytest.mark.parametrize("twist", ["none", "drops points", "int counts the turns", "static counts the turns",
                                   "heap counts the turns"])
def test_a_long_run_is_no_cycle(clipcount, twist):
    assert Twisted(clipcount, twist).json("stress", "--inputs", 1000, "--allow-missed-points")["verdict"] == "survived"


def test_a_crash_that_does_not_repeat_is_undecided(clipcount):
    done = clipcount.run("stress", TWISTS, *FEW, code=3, env={"TWIST": "crashes when warm"})
    assert "not in a fresh process" in done.stderr


@pytest.mark.slow
def test_only_inputs_that_the_contract_covers_are_tried(clipcount):
    header = Twisted(clipcount, "needs left to right")
    assert header.json("stress", *FEW, code=1)["verdict"] == "refuted"
    assert header.json("stress", *FEW, "--given", "x1 <= x2")["inputs"] >= 2000
    assert header.json("verify", "--given", "x1 <= x2")["on_double"]["verdict"] == "survived"


@pytest.mark.release
def test_a_header_runs_on_float_and_on_integers(clipcount):
    header = Twisted(clipcount, "none")
    assert header.json("stress", *FEW, "--number", "float")["largest_error"] <= 4
    faults = header.json("stress", *FEW, "--number", "int32", code=1)["faults"]
    assert "wrong result" in [fault["kind"] for fault in faults]  # every parameter truncates to 0 or 1
    [row] = header.json("count", "--number", "int16", "--segment", "-20000,0,20000,0", "--trace", code=1)["rows"]
    assert row["fault"] == "overflow" and row["trace"][-1]["operands"] == ["20000", "-20000"]


@pytest.mark.release
@pytest.mark.slow
def test_time_names_the_row_that_fails(clipcount):
    refusal = clipcount.refusal("time", TWISTS, "--input", "-", input="x1,y1,x2,y2\n0,0,3,0\n\n2,0,0,0.5\n",
                                env={"TWIST": "crashes on double"})
    assert "row 2, on line 4" in refusal and "2,0,0,0.5" in refusal
