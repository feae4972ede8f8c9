#!/usr/bin/python3
"""clang-tidy, with its analyser, on the files given or on all. Needs the build folder of `./run test`.

Parsing the libraries takes most of a file's time. So with no files given, clang-tidy reads each layer's files together.
"""
import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SCRATCH = ROOT / "build/tidy"
TIDY = ["clang-tidy-22", "--quiet", "--config-file", str(ROOT / ".clang-tidy")]

Command = list[str]


def group_of(file: str) -> str:
    """A layer, or the unit tests. Empty for a file that is a program of its own."""
    found = re.match(r"analysis/(?!.*main\.cpp)(\w+)/|(tests)/.*_test\.cpp", os.path.relpath(file, ROOT))
    return (found[1] or found[2]) if found else ""


def alone(file: str) -> Command:
    return [*TIDY, "-p", str(ROOT / "build"), file]


def together(name: str, files: list[str], flags: list[str]) -> Command:
    # The analyser looks into included source files only from a file with this name.
    unified = SCRATCH / f"UnifiedSource-{name}.cpp"
    unified.write_text("".join(f'#include "{file}"\n' for file in files))
    return [*TIDY, str(unified), "--", *flags]


def for_all_files() -> list[Command]:
    entries = json.loads((ROOT / "build/compile_commands.json").read_text())
    groups: dict[str, list[str]] = defaultdict(list)
    for entry in entries:
        groups[group_of(entry["file"])].append(entry["file"])
    programs = groups.pop("")
    words = shlex.split(next(entry["command"] for entry in entries if group_of(entry["file"])))
    flags = words[1:words.index("-o")]

    SCRATCH.mkdir(exist_ok=True)
    return [together(name, files, flags) for name, files in groups.items()] + [alone(file) for file in programs]


if __name__ == "__main__":
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        sys.exit(any(list(pool.map(subprocess.call, [alone(file) for file in sys.argv[1:]] or for_all_files()))))
