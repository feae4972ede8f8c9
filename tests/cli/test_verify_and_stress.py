"""`verify` also runs the code on machine numbers. What it says of that must be what `stress` says."""
import shlex

import pytest

from test_integers import starter_on_int
from test_shipped_code import FEW, changed

pytestmark = [pytest.mark.slow, pytest.mark.needs("clang", "llvm-config")]
CUT = "  if (enter > leave)"
UNFOLLOWED = {
    "a.c": ("  double enter", "  if (__builtin_sqrt(dx * dx) < 0 || {}) return 0;\n  double enter"),
    "a.py": ("    enter, leave =", "    if (dx * dx) ** 0.5 < 0 or {}:\n        return None\n    enter, leave =")}


def unfollowed(folder, name, loses):
    """A starter that a proof cannot follow, and that returns a miss where `loses` holds."""
    old, new = UNFOLLOWED[name]
    return changed(folder, name, old, new.format(loses))


@pytest.mark.parametrize("name, loses", [("a.c", "(dx == 0 && *x1 == xmin)"), ("a.py", "dy == 0 and y1 == ymin")])
def test_a_lost_edge_is_found_in_code_that_cannot_be_followed(clipcount, tmp_path, name, loses):
    file = unfollowed(tmp_path, name, loses)
    [fault] = clipcount.json("verify", file, code=1)["faults"]
    assert fault["kind"] == "wrong only on the boundary"
    clipcount.run("verify", file, "--allow-missed-points", code=1)
    assert clipcount.json("stress", file, *FEW, code=1)["counterexample"]["kind"] == "wrong only on the boundary"


@pytest.mark.release
def test_both_commands_allow_missed_points(clipcount, tmp_path):
    file = changed(tmp_path, "a.c", CUT, "  if (enter >= leave)")
    for command, *options in ["verify"], ["stress", *FEW]:
        clipcount.run(command, file, *options, code=1)
        assert "fails" not in clipcount.run(command, file, *options, "--allow-missed-points").stdout
    file = changed(tmp_path, "b.c", CUT, "  if (enter >= leave)", unfollowed(tmp_path, "a.c", "0"))
    clipcount.run("verify", file, code=1)
    assert clipcount.json("verify", file, "--allow-missed-points", code=3)["on_double"]["verdict"] == "survived"


def test_verify_tries_its_counterexample_on_double(clipcount, tmp_path):
    file = changed(tmp_path, "a.c", CUT, "  if (dx == 12345 && dy == 0) return 0;\n" + CUT)
    result = clipcount.json("verify", file, code=1)
    assert result["on_double"]["verdict"] == "refuted"
    command = shlex.split(result["faults"][0]["on_double"]["command"])
    assert clipcount.json(*command[1:], code=None)["rows"][0]["is_wrong"]


def test_refuted_code_is_not_said_to_survive_an_overflow(clipcount, tmp_path):
    file = starter_on_int(tmp_path, CUT, "  if (enter >= leave)")
    on_machine = clipcount.json("verify", file, code=1)["on_double"]
    assert on_machine["verdict"] == "refuted"
    assert on_machine["safe_range"] == clipcount.json("stress", file, *FEW, code=1)["safe_range"] == 2**30 - 1


@pytest.mark.release
def test_stress_finds_an_epsilon_in_a_box(clipcount, tmp_path):
    (tmp_path / "a.py").write_text("""def clip(x1, y1, z1, x2, y2, z2, xmin, ymin, zmin, xmax, ymax, zmax):
    first, second, span = (x1, y1, z1), (x2, y2, z2), [0.0, 1.0]
    for a, b, low, high in zip(first, second, (xmin, ymin, zmin), (xmax, ymax, zmax)):
        if min(a, b) >= low - 1e-7 and max(a, b) <= high + 1e-7:
            continue
        if a == b:
            return None
        near, far = sorted([(low - a) / (b - a), (high - a) / (b - a)])
        span = [max(span[0], near), min(span[1], far)]
    return [[a + t * (b - a) for a, b in zip(first, second)] for t in span] if span[0] <= span[1] else None
""")
    assert clipcount.json("stress", tmp_path / "a.py", *FEW, code=1)["counterexample"]["error"] > 1024


@pytest.mark.parametrize("name, old, new", [("a.c", CUT, "  __builtin_abort();\n" + CUT),
                                            ("a.py", "    dx, dy =", "    raise ValueError\n    dx, dy =")])
def test_a_run_that_crashes_is_wrong(clipcount, tmp_path, name, old, new):
    file = changed(tmp_path, name, old, new)
    [row] = clipcount.json("count", file, "--number", "double", "--segment", "0,0,2,2", code=None)["rows"]
    assert row["is_wrong"]
