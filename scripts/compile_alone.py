#!/usr/bin/python3
"""Has Clang read each source file alone, which a unity build never does. Needs the build folder of `./run test`."""
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def syntax_check(command: str) -> list[str]:
    words = shlex.split(command)
    # GCC 12's own library uses a function that it has marked as deprecated.
    return ["clang++-22", *words[1:words.index("-o")], "-Wno-deprecated-declarations", "-fsyntax-only", words[-1]]


if __name__ == "__main__":
    entries = json.loads((ROOT / "build/compile_commands.json").read_text())
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        sys.exit(any(list(pool.map(subprocess.call, [syntax_check(entry["command"]) for entry in entries]))))
