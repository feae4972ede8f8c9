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
# Boost 1.74's MPL casts -1 to an enum, which Clang refuses. Only a test uses it.
FOR_BOOST = ["-DBOOST_MPL_AUX_STATIC_CAST_HPP_INCLUDED",
             "-DBOOST_MPL_AUX_STATIC_CAST(T,value)=static_cast<T>(__is_enum(T) ? 0 : (value))"]


def syntax_check(command: str) -> list[str]:
    words = shlex.split(command)
    for_boost = FOR_BOOST if words[-1].endswith("boost_geometry.cpp") else []
    return ["clang++-22", *words[1:words.index("-o")], *for_boost, "-w", "-fsyntax-only", words[-1]]


if __name__ == "__main__":
    entries = json.loads((ROOT / "build/compile_commands.json").read_text())
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        sys.exit(any(list(pool.map(subprocess.call, [syntax_check(entry["command"]) for entry in entries]))))
