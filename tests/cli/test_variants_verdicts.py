"""What a verdict on a header says that it covers, and how a fault is shown."""
import os
import pty
import subprocess
from fractions import Fraction

import pytest

from natively import ROOT
from twisted import TWISTS, Twisted

STARTER = ROOT / "examples/starter.hpp"
VOLUME = TWISTS.with_name("volume_twists.hpp")

pytestmark = pytest.mark.slow


def starter_with(folder, old, new):
    assert old in STARTER.read_text()
    (folder / "changed.hpp").write_text(STARTER.read_text().replace(old, new))
    return folder / "changed.hpp"


def test_proved_says_that_a_window_must_have_area(clipcount):
    assert "every real segment and every window with area" in clipcount.run("verify", "nln").stdout
    assert "with hither < yon" in clipcount.json("verify", "optimal-tree-frustum")["covers"]
    for command in (("check", "div(nln) <= 2"), ("compare", "nln", "lssa"), ("rank", "nln", "lssa")):
        assert "with area" in clipcount.run(*command).stdout
    for command in (("verify", "nln"), ("check", "div(nln) <= 2"), ("rank", "nln", "lssa"),
                    ("stress", "nln", "--inputs", 1000)):
        text = clipcount.run(*command, "--given", "xmin <= xmax").stdout
        assert "only windows with area are covered: xmin < xmax and ymin < ymax" in text
    assert "a flat window" in clipcount.refusal("verify", "nln", "--given", "xmin == xmax")


@pytest.mark.parametrize("twist", ["OpenGL's depth", "epsilon"])
def test_a_wrong_header_for_a_volume_is_refuted_by_a_concrete_input(clipcount, twist):
    header = Twisted(clipcount, twist, VOLUME)
    result = header.refutation()
    assert result["faults"][0]["kind"] == "wrong result" and "a concrete input had failed" in result["reasons"][0]


@pytest.mark.release
def test_a_counterexample_with_a_tiny_step_is_short(clipcount, tmp_path):
    """Beside a boundary at 1 it would take over 300 digits."""
    tiny_step = "  if (dx > 0 && dx < DBL_MIN && x1 < xmin) return false;\n"
    header = starter_with(tmp_path, "  Num enter", tiny_step + "  Num enter")
    faults = Twisted(clipcount, "", header).faults()
    assert all(len(fault["commands"][0].split("--segment")[1]) < 100 for fault in faults)
    assert all(0 < Fraction(fault["segment"][2]) - Fraction(fault["segment"][0]) < 3e-308 for fault in faults)


@pytest.mark.release
def test_code_for_whole_pixels_gets_a_hint(clipcount, tmp_path):
    (tmp_path / "pixels.hpp").write_text("""#include <clipcount/core/nln.hpp>
template <class Num>
std::optional<clipcount::Segment<Num>> clip(clipcount::Segment<Num> s, const clipcount::Window<Num>& w) {
  const Num width = w.xmax + 1;
  const auto is_inside = [&](const Num& x, const Num& y) {
    return !(x < w.xmin || x >= width || y < w.ymin || y > w.ymax);
  };
  return is_inside(s.x1, s.y1) && is_inside(s.x2, s.y2) ? s : clipcount::nln(s, w);
}""")
    assert "x >= width equals x > width - 1 only" in clipcount.run("verify", tmp_path / "pixels.hpp", code=1).stdout
    assert "width" not in Twisted(clipcount, "forgets parallels").text("verify", code=1)


@pytest.mark.release
def test_progress_is_shown_at_a_terminal_while_one_step_takes_long(clipcount, tmp_path):
    """The compiler does not start until the line has been seen."""
    os.mkfifo(tmp_path / "gate")
    compiler = tmp_path / "compiler"
    compiler.write_text(f'#!/bin/sh\ncase "$*" in -E*) ;; *counting_main*) cat {tmp_path}/gate;; esac\nexec c++ "$@"\n')
    compiler.chmod(0o755)
    main, other = pty.openpty()
    environment = {**os.environ, "CXX": str(compiler), "XDG_CACHE_HOME": str(clipcount.cache)}
    with subprocess.Popen([clipcount.path, "verify", STARTER], stdout=subprocess.PIPE, stderr=other,
                          env=environment) as running, open(main, "rb", buffering=0) as screen:
        os.close(other)
        shown = screen.read(4096)
        (tmp_path / "gate").write_text("")
        assert b"compiling" in shown and running.communicate()[0].startswith(b"proved")
