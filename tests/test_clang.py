"""Users' headers under Clang. CI installs it, with its sanitizer runtime; `./run test` needs neither."""
import os
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent
STARTER = HERE.parent / "examples/starter.hpp"
CLANG = os.environ.get("CLIPCOUNT_CLANG", "clang++-22")

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def without_runtime(tmp_path_factory):
    """The same Clang, with only its headers where it looks for its libraries too."""
    resources = tmp_path_factory.mktemp("resources")
    installed = Path(subprocess.check_output([CLANG, "-print-resource-dir"], text=True).strip())
    (resources / "include").symlink_to(installed / "include")
    return f"{CLANG} -resource-dir={resources}"


def test_the_starter_is_proved_with_the_counts_that_gcc_gives(clipcount):
    result = clipcount.json("verify", STARTER, env={"CXX": CLANG})
    assert (result["verdict"], result["caveats"], result["on_double"]["code"]) == ("proved", [], "agrees")
    assert result == clipcount.json("verify", STARTER, env={"CXX": "g++"})


def test_a_missing_runtime_is_named_and_not_blamed_on_the_header(clipcount, without_runtime):
    result = clipcount.json("verify", STARTER, env={"CXX": without_runtime})
    [caveat] = result["caveats"]
    assert (result["verdict"], result["on_double"]["code"]) == ("proved", "agrees") and "runtime" in caveat
    clipcount.run("stress", STARTER, "--number", "float", "--inputs", 1000, env={"CXX": without_runtime})


@pytest.mark.parametrize("route, misses", [("straight", 0), ("through an int", 1 / 3), ("and branches later", 1 / 3)])
def test_branches_are_told_from_selects(clipcount, without_runtime, route, misses):
    for compiler in (CLANG, without_runtime):
        result = clipcount.json("expect", HERE / "cli/variants/branches_and_selects.hpp", "--space", "-3,-3,3,3",
                                env={"CXX": compiler, "TWIST": route})
        [algorithm] = result["algorithms"].values()
        assert algorithm["mean"]["branch_misses"] == pytest.approx(misses, abs=1e-6)


def test_undefined_behaviour_and_endless_loops_are_found(clipcount, tmp_path):
    with_array = STARTER.read_text().replace("const Num q[] =", "const std::array<Num, 4> q")
    (tmp_path / "past.hpp").write_text(with_array.replace("q[i] < 0", "q[i + 1] < 0"))
    faults = clipcount.json("verify", tmp_path / "past.hpp", env={"CXX": CLANG}, code=1)["faults"]
    assert faults[0]["kind"].startswith("undefined behaviour")
    endless = clipcount.json("verify", HERE.parent / "examples/cohen_sutherland_unlimited.hpp", env={"CXX": CLANG})
    assert endless["on_double"]["counterexample"]["kind"] == "no end"


def test_an_error_is_placed_in_the_header(clipcount, tmp_path):
    (tmp_path / "root.hpp").write_text(STARTER.read_text().replace("Num leave = 1;", "Num leave = std::sqrt(dx);"))
    assert "root.hpp:14: error" in clipcount.run("verify", tmp_path / "root.hpp", env={"CXX": CLANG}, code=2).stderr
