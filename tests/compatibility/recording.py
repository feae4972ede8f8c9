"""Records what a release answers: `recording.py PROGRAM FOLDER`. The tests ask a later build the same questions.

FOLDER is named release-VERSION, and already holds commands.txt with the questions that are new in that release.
"""
import csv
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
BUDGETS = "--max-paths 40000 --max-operations 300 --max-queries 4000 --max-solver-steps 3000000"
LONGEST_TABLE = 30


def releases() -> list[Path]:
    """Their folders, the oldest first."""
    return sorted(HERE.glob("release-*"), key=lambda folder: [int(part) for part in re.findall(r"\d+", folder.name)])


def commands(release: Path) -> dict[str, list[str]]:
    """A release is asked its own questions, and those of every earlier one."""
    asked = releases()[:releases().index(release) + 1]
    lines = "".join((each / "commands.txt").read_text() for each in asked).replace("BUDGETS", BUDGETS).splitlines()
    return {words[0]: words[1:] for words in (shlex.split(line, comments=True) for line in lines) if words}


def run_in(folder: Path, program: Path, arguments: list[str],
           environment: dict[str, str]) -> "subprocess.CompletedProcess[str]":
    """Always in the same folder, so that a header is compiled once."""
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(HERE / "stored", folder)
    # The full report shows the figures' names, and drawing them again would take most of the time.
    without_figures = {"CLIPCOUNT_PYTHON": "/bin/false"} if "--timings" in arguments else {}
    return subprocess.run([program, *arguments], cwd=folder, capture_output=True, text=True,
                          env={**environment, **without_figures})


def csv_headings(text: str) -> list[list[str]]:
    """An empty line separates the tables."""
    return [next(csv.reader(table.splitlines())) for table in text.split("\n\n") if table]


def folder_contents(folder: Path) -> dict[str, Any]:
    """Every file's name, with what programs can read in it."""
    readers = {".json": json.loads, ".csv": csv_headings}
    return {path.name: readers[path.suffix](path.read_text()) if path.suffix in readers else None
            for path in sorted(folder.iterdir())}


def answer(program: Path, arguments: list[str], folder: Path, environment: dict[str, str]) -> dict[str, Any]:
    as_json = run_in(folder, program, [*arguments, "--format", "json"], environment)
    found = {"exit_code": as_json.returncode, "json": json.loads(as_json.stdout or "null")}
    if (folder / "written").exists():
        found["files"] = folder_contents(folder / "written")
    else:
        as_csv = run_in(folder, program, [*arguments, "--format", "csv"], environment)
        found.update(csv_exit_code=as_csv.returncode, csv_headings=csv_headings(as_csv.stdout))
    return found


def flags(program: Path) -> dict[str, list[str]]:
    """By command, as --help lists them."""
    def help_for(*command: str) -> str:
        return subprocess.check_output([program, *command, "--help"], text=True)

    names = re.findall(r"^  (\w+)  ", help_for(), re.MULTILINE)
    return {name: sorted(flag for spellings in re.findall(r"^  (-\S+)", help_for(name), re.MULTILINE)
                         for flag in spellings.split(",")) for name in names}


def thinned(value: Any) -> Any:
    """A long table keeps evenly spaced rows, so that the record stays small enough to read."""
    if isinstance(value, dict):
        return {key: thinned(item) for key, item in value.items()}
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return [thinned(row) for row in value[::1 + len(value) // LONGEST_TABLE]]
    return value


def laid_out(value: Any) -> str:
    """JSON with a line for each row of a table."""
    text = json.dumps(value, separators=(",", ":"))
    if len(text) > 120 and isinstance(value, dict):
        return "{\n" + ",\n".join(f"{json.dumps(key)}:{laid_out(item)}" for key, item in value.items()) + "}"
    if len(text) > 120 and isinstance(value, list) and isinstance(value[0], dict):
        return "[\n" + ",\n".join(json.dumps(row, separators=(",", ":")) for row in value) + "]"
    return text


def record(program: Path, folder: Path) -> None:
    records: dict[str, Any] = {"flags": flags(program)}
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        environment = {**os.environ, "XDG_CACHE_HOME": str(scratch / "cache")}
        for name, arguments in commands(folder).items():
            records[name] = answer(program, arguments, scratch / "work", environment)
        records["report"] = answer(program, ["report", "--out", "written"], scratch / "work", environment)
    # The full report holds the contents of these.
    records["report-options"]["files"] = {
        name: content if name.startswith(("league", "timings")) else None
        for name, content in records["report-options"]["files"].items()}
    for name, value in records.items():
        (folder / f"{name}.json").write_text(laid_out(thinned(value)) + "\n")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    record(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
