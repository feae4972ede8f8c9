"""The public headers compile after the macros of <windows.h>, and give no warning under -Wconversion."""
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
FOLDERS = [ROOT / "core/include", ROOT / "counted/include"]
HEADERS = {header.relative_to(folder): header.read_text()
           for folder in FOLDERS for header in sorted(folder.rglob("*.hpp"))}
WINDOWS_MACROS = {"min": "(a, b) (((a) < (b)) ? (a) : (b))", "max": "(a, b) (((a) > (b)) ? (a) : (b))",
                  "near": "", "far": "", "small": " char"}
NUMBERS = ["double", "float", "clipcount::Counted<double>"]


def program():
    """The standard headers go before the macros, since they are not the subject."""
    text = "".join(HEADERS.values())
    algorithms = re.findall(r"About about_(\w+)", text)
    assert len(algorithms) > 40
    return "\n".join([
        *sorted(set(re.findall(r"#include <\w+>", text))),
        *(f"#define {name}{body}" for name, body in WINDOWS_MACROS.items()),
        *(f"#include <{header}>" for header in HEADERS),
        f'#include "{Path(__file__).with_name("programs")}/other_templates.cpp"',
        *(f"auto* {name}_{i} = &clipcount::{name}<{number}>;"
          for name in algorithms for i, number in enumerate(NUMBERS)),
        *(f"#ifndef {name}\n#error the macro {name} is lost\n#endif" for name in WINDOWS_MACROS)])


@pytest.mark.slow
@pytest.mark.parametrize("compiler", [pytest.param(name, marks=pytest.mark.needs(name)) for name in ("g++", "clang++")])
def test_every_template_compiles_quietly_after_the_macros_of_windows(compiler):
    done = subprocess.run([compiler, "-std=c++20", "-fsyntax-only", "-Wall", "-Wextra", "-Wpedantic", "-Wconversion",
                           "-Wsign-conversion", *(f"-I{folder}" for folder in FOLDERS), "-x", "c++", "-"],
                          input=program(), capture_output=True, text=True, timeout=900)
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
