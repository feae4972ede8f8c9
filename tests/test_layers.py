"""Holds analysis/ to its layers. docs/architecture.md says what each is for."""
import json
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LAYERS = ["base", "symbolic", "problems", "cases", "recording", "catalogue", "proofs", "runner", "input", "studies",
          "output", "cli"]
SOURCES = {path.relative_to(ROOT / "analysis").as_posix(): path.read_text() for path in ROOT.glob("analysis/**/*.?pp")}

# What is compiled with users' code is installed without the rest of analysis/.
INSTALLED = ("problems/definitions/", "recording/event.hpp", "runner/protocol/")

# What only some layers may have in their code.
CONFINED = {
    "an exit code": (r"\bExitCode\b", {"cli"}),
    "JSON": (r"base/json\.hpp|nlohmann", {"base", "input", "output"}),
    "Z3": (r"z3\+\+\.h", {"proofs"}),
    "FLINT": (r"<flint/", {"symbolic"}),
    # Other layers may ask for a problem's properties, and a study may be about one problem. None may tell them apart.
    "a question about the kind of problem": (
        r"\bProblem::|[=!]= *[&*]?(\w+_problem\b(?!\()|\w+::problem)|\w_problem *[=!]=|(\.|->)key *[=!]=|"
        r"switch \([^)]*(problem|\bkey\b)|problem(\(\))?(\.|->)name *[=!]=", {"problems", "cases", "catalogue"}),
}


def breaches(name, text):
    layer = name.split("/")[0]
    usable = tuple(f"{each}/" for each in LAYERS[:LAYERS.index(layer) + 1])
    includes = [path for path in re.findall(r'^#include "(.*)"', text, re.MULTILINE) if "/" in path]
    if "/worker/" in name or name.startswith(INSTALLED):
        usable = INSTALLED
    found = [f"includes {path}" for path in includes if not path.startswith(usable)]
    code = re.sub(r"//.*", "", text)
    return found + [f"has {what}" for what, (pattern, layers) in CONFINED.items()
                    if layer not in layers and re.search(pattern, code)]


def test_no_file_breaches_its_layer():
    assert {name.split("/")[0] for name in SOURCES} == set(LAYERS)
    assert {name: breaches(name, text) for name, text in SOURCES.items() if breaches(name, text)} == {}


@pytest.mark.parametrize("name, text", [
    ("cases/faces.cpp", '#include "catalogue/algorithm.hpp"'),
    ("base/text.cpp", '#include "../cli/options.hpp"'),
    ("runner/headers/worker/serve.hpp", '#include "base/text.hpp"'),
    ("studies/ledger/audit.cpp", '#include "base/json.hpp"'),
    ("output/shared/columns.cpp", 'if (problem.key == Problem::line) return;'),
    ("studies/timing/sweep.cpp", 'if (algorithm->problem() != segment_problem) return;'),
    ("proofs/domain.cpp", 'if (problem == LineInWindow::problem) return;'),
    ("cli/chosen.cpp", 'if (algorithm.problem().name == "line") return;'),
    ("proofs/solver.cpp", 'return ExitCode::undecided;')])
def test_a_breach_is_noticed(name, text):
    assert len(breaches(name, text)) == 1


def test_few_lines_choose_by_a_property_of_the_problem():
    """The rest ask the problem to do something. Most of these few are in studies of the plane's cases."""
    flag = re.compile(r"\b(gives_step|is_yes_or_no|may_be_flat|is_box|has_cases|is_endless)\b")
    lines = [f"{name}: {line.strip()}" for name, text in SOURCES.items() for line in text.splitlines()
             if flag.search(line) and not name.startswith(("problems/", "cases/", "catalogue/"))]
    assert 0 < len(lines) < 30, "\n".join(lines)


def test_each_layer_is_a_target_that_links_only_earlier_ones():
    declared = re.findall(r"^clipcount_add_layer\((\w+)([^)]*)", (ROOT / "analysis/CMakeLists.txt").read_text(), re.M)
    assert [layer for layer, _ in declared] == LAYERS
    for layer, links in declared:
        assert not set(re.findall(r"clipcount_(\w+)", links)) & set(LAYERS[LAYERS.index(layer):])


def test_editors_and_linters_are_told_of_every_source_file(clipcount):
    entries = json.loads((clipcount.path.parent / "compile_commands.json").read_text())
    listed = {Path(entry["file"]) for entry in entries}
    assert {path for folder in ("analysis", "examples", "tests") for path in ROOT.glob(f"{folder}/**/*.cpp")} <= listed


def test_each_flag_that_a_message_names_is_a_flag_of_some_command(clipcount):
    declared = set(re.findall(r"--[a-z][a-z-]*", clipcount.run("--bash-completion").stdout))
    texts = [text for source in SOURCES.values() for text in re.findall(r'"(?:[^"\\\n]|\\.)*"', source)]
    named = {flag for text in texts for flag in re.findall(r"--[a-z][a-z-]*", text)}
    assert named - declared == {"--version", "--man-page", "--bash-completion", "--probe", "--bindir", "--includedir",
                                "--libdir", "--libs", "--gc-sections", "--allow-shlib-undefined"}
    assert "--max-paths" in named
