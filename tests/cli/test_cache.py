"""The cache never gives the verdict of code that has since changed, and a damaged entry is built again."""
import shutil
import stat
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow
EXAMPLES = Path(__file__).parents[2] / "examples"
A_POINT = ("--segment", "0,0,0,0")
NEEDS_CLANG = pytest.mark.needs("clang", "llvm-config")


def starter_that_misses(folder, ending, opening):
    """The starter, after these opening lines. It calls everything a miss if they make WRONG true."""
    file = folder / f"mine.{ending}"
    file.write_text(opening + "\n" + (EXAMPLES / f"starter.{ending}").read_text().replace(
        "(enter > leave)", "(WRONG || enter > leave)"))
    return file


def defined(wrong):
    return f"#define WRONG {wrong}\n"


# Each of these sets the folder up so that WRONG is 0 or 1. It gives the opening lines, --cflags and the environment.
def included_file(folder, wrong):
    (folder / "answer.h").write_text(defined(wrong))
    return '#include "answer.h"', "", {}


def file_that_hides_another(folder, wrong):
    (folder / "far").mkdir(exist_ok=True)
    (folder / ("answer.h" if wrong else "far/answer.h")).write_text(defined(wrong))
    return '#include "answer.h"', "-Ifar", {}


def include_path(folder, wrong):
    (folder / str(wrong)).mkdir()
    (folder / str(wrong) / "answer.h").write_text(defined(wrong))
    return "#include <answer.h>", "", dict.fromkeys(("C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"), str(folder / str(wrong)))


def file_that_is_only_looked_for(folder, wrong):
    if wrong:
        (folder / "switch.h").touch()
    return f'#if __has_include("switch.h")\n{defined(1)}#else\n{defined(0)}#endif', "", {}


def macro_in_a_file_of_options(folder, wrong):
    (folder / "options").write_text(f"-DWRONG={wrong}")
    return "", "@options", {}


def switch_in_a_file_of_options(folder, wrong):
    (folder / "options").write_text("-funsigned-char" if wrong else "-fsigned-char")
    return "#define WRONG ((char)-1 > 0)", "@options", {}


def compiled_answer(folder, wrong):
    (folder / "answer.c").write_text(f"int is_wrong(void) {{ return {wrong}; }}")
    subprocess.run(["cc", "-c", "-fPIC", "answer.c"], cwd=folder, check=True)
    return ('#ifdef __cplusplus\nextern "C"\n#endif\nint is_wrong(void);\n#define WRONG is_wrong()')


def object_file(folder, wrong):
    return compiled_answer(folder, wrong), "answer.o", {}


def library(folder, wrong):
    opening = compiled_answer(folder, wrong)
    subprocess.run(["ar", "rcs", "libanswer.a", "answer.o"], cwd=folder, check=True)
    return opening, "-L. -lanswer", {}


def library_in_the_environment(folder, wrong):
    return library(folder, wrong)[0], "-lanswer", {"LIBRARY_PATH": str(folder)}


def file_for_the_assembler(folder, wrong):
    (folder / "answer.bin").write_bytes(bytes([wrong]))
    return ('__asm__(".pushsection .rodata; answer: .incbin \\"answer.bin\\"; .popsection");\n'
            "extern const char answer;\n#define WRONG answer"), "", {}


PREPROCESSED = [included_file, file_that_hides_another, include_path, file_that_is_only_looked_for,
                macro_in_a_file_of_options, switch_in_a_file_of_options]
LINKED = [object_file, library, library_in_the_environment, file_for_the_assembler]


@NEEDS_CLANG
@pytest.mark.parametrize("change", PREPROCESSED + LINKED)
def test_the_verdict_on_c_follows_all_that_its_build_reads(clipcount, tmp_path, change):
    """What is only linked in cannot be followed, so it is never proved."""
    for wrong, code in (0, 3 if change in LINKED else 0), (1, 1):
        opening, flags, env = change(tmp_path, wrong)
        if not wrong:
            file = starter_that_misses(tmp_path, "c", opening)
        clipcount.run("verify", file, f"--cflags={flags} -DSAME", cwd=tmp_path, env=env, code=code)


@pytest.mark.parametrize("change", [file_that_is_only_looked_for, switch_in_a_file_of_options, object_file])
def test_the_result_of_a_template_follows_all_that_its_build_reads(clipcount, tmp_path, change):
    for wrong in 0, 1:
        opening, flags, env = change(tmp_path, wrong)
        if not wrong:
            file = starter_that_misses(tmp_path, "hpp", opening)
        [row] = clipcount.json("count", file, *A_POINT, f"--cflags={flags} -DSAME", cwd=tmp_path,
                               env={**env, "CXX": "c++"})["rows"]  # The tests' usual compiler has a cache of its own.
        assert (row["clipped"] is None) == wrong


@pytest.mark.release
def test_runs_share_a_private_cache(clipcount, tmp_path):
    log, compiler = tmp_path / "log", tmp_path / "my compiler"
    compiler.write_text(f'#!/bin/sh\n[ "$1" = --version ] || [ "$1" = -E ] || echo >> {log}\nexec c++ "$@"\n')
    compiler.chmod(0o755)
    env = {"CXX": str(compiler), "XDG_CACHE_HOME": str(tmp_path / "cache")}
    command = ("count", EXAMPLES / "starter.hpp", *A_POINT)
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda _: clipcount.run(*command, env=env), range(3)))
    clipcount.run(*command, env=env)
    compilations = log.read_text()
    assert clipcount.json(*command, env=env)["rows"][0]["clipped"] == ["0"] * 4
    assert log.read_text() == compilations != ""

    cache = tmp_path / "cache/clipcount"
    assert stat.S_IMODE(cache.stat().st_mode) == 0o700
    cache.chmod(0o777)
    assert "other users" in clipcount.refusal(*command, env=env)


@NEEDS_CLANG
def test_a_damaged_entry_is_built_again(clipcount, tmp_path):
    """It damages a copy of the cache. The entries of the file are those that its first run adds."""
    clipcount.run("verify", EXAMPLES / "starter.c")
    cache = tmp_path / "cache/clipcount"
    shutil.copytree(clipcount.cache / "clipcount", cache, ignore=shutil.ignore_patterns(".*"))
    before = set(cache.iterdir())
    file = starter_that_misses(tmp_path, "c", defined(0))
    file.write_text(file.read_text(), encoding="utf-16")

    def verify():
        return clipcount.json("verify", file, env={"XDG_CACHE_HOME": str(cache.parent)})

    expected = verify()
    entries = set(cache.iterdir()) - before
    products, seals = ({entry for entry in entries if (entry.suffix == ".seal") == kind} for kind in (False, True))
    assert products and seals
    for damaged, damage in ((products, lambda text: text[:len(text) // 2]), (seals, lambda text: b""),
                            (products, lambda text: text[:-99] + bytes(99))):
        for entry in damaged:
            entry.write_bytes(damage(entry.read_bytes()))
        assert verify() == expected
