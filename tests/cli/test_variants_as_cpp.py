"""A verdict is about the C++ that the user wrote: no false "proved", and no false "refuted"."""
import signal
import subprocess
import time
from fractions import Fraction

import pytest

from twisted import TWISTS, Twisted

STARTER = TWISTS.parents[3] / "examples/starter.hpp"


@pytest.mark.parametrize("twist, kind", [
    ("unset number", "undefined behaviour: it reads a Num that was never set"),
    ("unset on the heap", "undefined behaviour: it reads a Num that was never set"),
    ("unset code", "undefined behaviour: it reads a Code or Flag that was never set"),
    ("dead temporary", "undefined behaviour: it uses a dangling reference or pointer"),
    ("dead local", "undefined behaviour: it uses a dangling reference or pointer"),
    ("past the size", "undefined behaviour: it misuses the standard library, as by an index past the size"),
    ("past an array", "undefined behaviour: it uses memory out of bounds"),
    ("null", "crash: signal 11 (Segmentation fault)")])
def test_undefined_behaviour_is_shown_with_its_input_and_line(clipcount, twist, kind):
    [fault] = Twisted(clipcount, twist).faults()
    lines = [number for number, line in enumerate(TWISTS.read_text().splitlines(), 1) if f'"{twist}"' in line]
    assert (fault["kind"], fault["place"]) == (kind, f"{TWISTS}:{lines[-1]}")
    assert Fraction(fault["segment"][1]) > Fraction(fault["window"][3])


@pytest.mark.parametrize("twist, kind", [
    ("exit", "crash: exit code 0"), ("throw", "crash: an uncaught exception"), ("cycle", "no end within the budget")])
def test_a_run_without_a_result_refutes(clipcount, twist, kind):
    assert [fault["kind"] for fault in Twisted(clipcount, twist).faults()] == [kind]


@pytest.mark.parametrize("twist, reason", [
    ("counts for ever", "no cycle was shown"), ("spin", "no cycle was shown"),
    ("int counts the turns", "no cycle was shown"), ("static counts the turns", "no cycle was shown"),
    ("heap counts the turns", "no cycle was shown"), ("crashes when warm", "not in a fresh process")])
@pytest.mark.slow
def test_what_is_not_shown_beyond_doubt_is_undecided(clipcount, twist, reason):
    result = Twisted(clipcount, twist).json("verify", code=3)
    assert result["faults"] == [] and any(reason in given for given in result["reasons"])


@pytest.mark.parametrize("twist, more", [
    ("set to zero", {"add": 5, "assign": 4, "code_test": 1}), ("assert", {}), ("clamp", {"compare": 2}),
    ("minmax", {"compare": 4}), ("classify", {"compare": 6, "sub": 1}), ("float functions", {"compare": 2, "abs": 1}),
    ("order codes", {"code_test": 1})])
def test_harmless_code_is_proved_and_has_its_documented_count(clipcount, twist, more):
    assert Twisted(clipcount, twist).json("verify")["on_double"]["code"] == "agrees"
    plain, twisted = (Twisted(clipcount, name).json("count", "--segment", "-2,0,0,0")["rows"][0]["tally"]
                      for name in ("none", twist))
    assert {kind: twisted[kind] - plain[kind] for kind in plain if twisted[kind] != plain[kind]} == more


def test_counts_do_not_depend_on_the_compilers_flags(clipcount):
    counts = [clipcount.json("count", TWISTS, "--segment", "-2,0,0,0", env={"TWIST": twist, "CXX": compiler})["rows"]
              for compiler in ("c++", "c++ -O2 -UNDEBUG -D_GLIBCXX_DEBUG") for twist in ("assert", "clamp")]
    assert counts[:2] == counts[2:] and counts[0] != counts[1]


@pytest.mark.parametrize("twist", ["bare abs", "slack on double", "crashes on double"])
@pytest.mark.slow
def test_other_code_on_double_leaves_no_proof(clipcount, twist):
    header = Twisted(clipcount, twist)
    difference = header.json("verify", code=3)["on_double"]["difference"]
    assert difference["ending"] == "signal 6 (Aborted)" if "crashes" in twist else (
        difference["found"] != difference["explored"])
    assert ",".join(difference["segment"]) in header.text("verify", code=3)
    assert "can be the one for int" in difference["hint"]
    assert header.check("div(it) <= 4", code=3)["on_double"][str(TWISTS)]["code"] == "differs"


@pytest.mark.release
def test_time_says_when_a_checksum_disagrees(clipcount):
    for twist, disagrees in [("bare abs", True), ("none", False)]:
        timings = Twisted(clipcount, twist).json("time", "nln", "--repeats", 1)["algorithms"]
        assert [timing["checksum_disagrees"] for timing in timings.values()] == [disagrees, False]


@pytest.mark.slow
def test_a_header_for_the_counting_scalar_alone_is_proved_with_a_caveat(clipcount, tmp_path):
    (tmp_path / "only.hpp").write_text(STARTER.read_text().replace("  Num enter", "  Num(0).value();\n  Num enter"))
    result = clipcount.json("verify", tmp_path / "only.hpp")
    assert result["on_double"]["code"] == "does not compile" and "does not compile on double" in result["caveats"][0]


def test_a_compiler_without_the_checks_gives_a_caveat(clipcount, tmp_path):
    compiler = tmp_path / "compiler"
    compiler.write_text('#!/bin/sh\ncase "$*" in *=address*) echo cannot find -lasan; exit 1;; esac\nexec c++ "$@"\n')
    compiler.chmod(0o755)
    assert "without the checks" in clipcount.json("verify", STARTER, env={"CXX": str(compiler)})["caveats"][0]


def test_one_wrong_answer_from_the_solver_proves_nothing(clipcount):
    header = Twisted(clipcount, "fools the solver")
    assert header.json("count", "--segment", "1,0,5/4,0", "--window", "1,-1,3/2,1")["rows"][0]["clipped"] is None
    assert [fault["kind"] for fault in header.faults()][:1] == ["wrong result"]


@pytest.mark.slow
@pytest.mark.needs("cvc5")
def test_a_verdict_says_what_it_rests_on_and_another_solver_agrees(clipcount, tmp_path):
    assert clipcount.json("verify", "nln")["rests_on"] == {"cases": True, "solver_answers": 0}
    assume = ["--convention", "nln", "--assume", "div >= mul, sub == add", "--generic", "--mean"]
    for number, command in enumerate([["verify", TWISTS.with_name("slabs.hpp")],
                                      ["check", "cost(nln) <= cost(liang-barsky)", *assume]]):
        answers = clipcount.json(*command, "--export-smt", tmp_path / str(number))["rests_on"]["solver_answers"]
        queries = sorted((tmp_path / str(number)).iterdir())
        assert len(queries) == answers > 0
        assert {subprocess.check_output(["cvc5", query], text=True, timeout=100) for query in queries} == {"unsat\n"}
    assert "choose another --export-smt" in clipcount.refusal("verify", "nln", "--export-smt", tmp_path / "0")


@pytest.mark.release
def test_a_huge_constant_is_shown_briefly_and_replays(clipcount):
    header = Twisted(clipcount, "sentinel")
    lines = header.text("verify", code=1).replace(str(TWISTS), "").splitlines()
    assert max(map(len, lines)) < 250
    replay = next(line for line in lines if line.startswith("replay")).split("clipcount count")[1]
    assert "-0x1.fffffffffffffp+1023" in replay
    assert header.json("count", *replay.split())["rows"][0]["clipped"] is None


@pytest.mark.release
def test_ctrl_c_ends_a_proof_in_the_solver(clipcount):
    # This condition is on no order of crossings, so Z3 is asked at each of thousands of branches.
    command = [clipcount.path, "verify", "liang-barsky-4d", "--given", "x1 + 2 * y2 <= 3 * z1"]
    # Tests that a script starts in the background inherit an ignored Ctrl-C.
    with subprocess.Popen(command, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as proof:
        time.sleep(2)
        proof.send_signal(signal.SIGINT)
        assert proof.wait(timeout=60) == -signal.SIGINT


def test_a_budget_is_decimal(clipcount):
    assert clipcount.json("verify", "nln", "--max-paths", "0100", code=3)["paths"] == 100
    assert "not a whole number" in clipcount.refusal("verify", "nln", "--max-paths", "0x96")
