"""A full disk, an interrupt and a cap on memory. A limit on the size of files stands in for the full disk."""
import os
import resource
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow  # and AddressSanitizer cannot start under a cap on memory
MEGABYTE = 1 << 20


def limited(kind, most):
    return {"preexec_fn": lambda: resource.setrlimit(kind, (most, most))}


def files_in(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*"))


@pytest.mark.parametrize("command", ["new mine", "calibrate", "table nln-fig8 --out ."])
def test_a_full_disk_leaves_no_file(clipcount, tmp_path, command):
    assert "File too large" in clipcount.refusal(*command.split(), cwd=tmp_path, **limited(resource.RLIMIT_FSIZE, 50))
    assert files_in(tmp_path) == []


def test_a_compiler_that_cannot_write_or_has_no_memory_is_blamed_itself(clipcount, tmp_path):
    clipcount.run("new", "mine", cwd=tmp_path)
    options = {"cwd": tmp_path, "env": {"XDG_CACHE_HOME": str(tmp_path), "CXX": "c++"}}
    command = ("count", "mine.hpp", "--segment", "0,0,3,1")
    message = clipcount.refusal(*command, **options, **limited(resource.RLIMIT_FSIZE, 5000))
    assert "the compiler cannot write its files" in message and "mine.hpp" not in message
    (tmp_path / "starved").write_text('#!/bin/sh\nulimit -v 90000\nexec c++ "$@"\n')
    (tmp_path / "starved").chmod(0o755)
    options["env"]["CXX"] = str(tmp_path / "starved")
    assert "the compiler ran out of memory" in clipcount.refusal(*command, **options)


@pytest.mark.parametrize("command", ["--help", "--version", "--man-page", "help count", "list"])
def test_a_failed_write_to_standard_output_is_an_error(clipcount, command):
    with open("/dev/full", "w") as full:
        done = subprocess.run([clipcount.path, *command.split()], stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 2 and "standard output: No space left" in done.stderr


def test_a_closed_pipe_ends_it_quietly(clipcount):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([clipcount.path, "list"], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (-signal.SIGPIPE, b"")


def processes_that_name(folder):
    def command_of(process):
        try:
            return (process / "cmdline").read_bytes()
        except OSError:
            return b""
    return [command for command in map(command_of, Path("/proc").glob("[0-9]*")) if bytes(folder) in command]


@pytest.mark.release
@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_ends_the_compiler_and_leaves_no_drafts(clipcount, tmp_path, sent):
    os.mkfifo(tmp_path / "never.hpp")  # the compiler waits for it
    (tmp_path / "mine.hpp").write_text('#include "never.hpp"\n' + (clipcount.root / "examples/starter.hpp").read_text())
    environment = {**clipcount.environment, "XDG_CACHE_HOME": str(tmp_path), "TMPDIR": str(tmp_path), "CXX": "c++"}
    with subprocess.Popen([clipcount.path, "compare", "mine.hpp", "nln", "--out", "out"], cwd=tmp_path, env=environment,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as run:
        while run.poll() is None and not any(b"cc1" in command for command in processes_that_name(tmp_path)):
            time.sleep(0.02)
        assert any(".clipcount-" in name for name in files_in(tmp_path))
        run.send_signal(sent)
        assert run.wait(timeout=60) == -sent
    for _ in range(500):  # a killed process takes a moment to go
        time.sleep(0.02 if processes_that_name(tmp_path) else 0)
    assert processes_that_name(tmp_path) == []
    assert set(files_in(tmp_path)) <= {"clipcount", "mine.hpp", "never.hpp", "out"}


@pytest.mark.release
def test_under_a_cap_on_memory_a_header_is_proved_with_a_caveat(clipcount):
    result = clipcount.json("verify", clipcount.root / "examples/starter.hpp", env={"CXX": "c++"},
                            **limited(resource.RLIMIT_AS, 2000 * MEGABYTE))
    assert result["verdict"] == "proved" and "while ulimit -v is 2000 MB" in result["caveats"][0]


@pytest.mark.release
@pytest.mark.parametrize("command", ["synthesize --out tree.hpp", "audit", "count weiler-atherton --input ring"])
def test_running_out_of_memory_is_one_line(clipcount, tmp_path, command):
    (tmp_path / "ring").write_text("POLYGON ((0 0, " + "".join(f"{x} {x * x}, " for x in range(1, 300_000)) + "0 0))")
    assert "out of memory" in clipcount.refusal(*command.split(), cwd=tmp_path,
                                                **limited(resource.RLIMIT_DATA, 60 * MEGABYTE))
    assert files_in(tmp_path) == ["ring"]


@pytest.mark.release
def test_count_lists_its_most_rows_under_a_cap(clipcount):
    rows = "".join(f"{row % 701 / 100 - 3:.6f},{row % 613 / 100 - 3:.6f},0.123456,2.5\n" for row in range(100_000))
    done = clipcount.run("count", "nln", "--input", "-", "--format", "csv", input=rows,
                         **limited(resource.RLIMIT_DATA, 150 * MEGABYTE))
    assert done.stdout.count("\n") == 100_001


@pytest.mark.release
def test_the_headers_of_a_compiler_installed_elsewhere_are_not_the_users(clipcount, tmp_path):
    (tmp_path / "include").mkdir()
    (tmp_path / "include/extra.hpp").write_text("inline auto search = [](auto& all) { return std::sort(all, all); };\n")
    (tmp_path / "c++").write_text(f'#!/bin/sh\nexec {shutil.which("c++")} -isystem {tmp_path}/include "$@"\n')
    (tmp_path / "c++").chmod(0o755)
    starter = (clipcount.root / "examples/starter.hpp").read_text()
    (tmp_path / "mine.hpp").write_text("#include <algorithm>\n#include <extra.hpp>\n" + starter)
    command = ("count", tmp_path / "mine.hpp", "--segment", "0,0,3,1")
    assert clipcount.json(*command, env={"CXX": str(tmp_path / "c++")})["caveats"] == []
    assert "sort" in clipcount.json(*command, "--cflags", f"-I{tmp_path}/include", env={"CXX": "c++"})["caveats"][0]
