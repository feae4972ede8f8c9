"""Users cite these counts, so none may change unnoticed. pinned_counts.txt holds them.

A line gives an algorithm's totals over a fixed list of inputs, and a digest of the tally of each input.
"""
import hashlib
import re
from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PINNED = {line.split()[0]: line for line in Path(__file__).with_name("pinned_counts.txt").read_text().splitlines()}
POLYGONS = ["-2 -2, 2 -2, 2 2, -2 2", "0 0, 2 0, 0 2", "2 2, 3 3, 3 2", "-1 -1, 1 -1, 0 1", "-3 0, 0 3, 3 1, 0 -0.5",
            "-0.75 0, -0.25 0, -0.25 2, 0.25 2, 0.25 0, 0.75 0, 0.75 3, -0.75 3"]


@pytest.fixture(scope="module")
def catalogue(clipcount):
    return {entry["name"]: entry["problem"] for entry in clipcount.json("list")["algorithms"]}


@pytest.fixture(scope="module")
def inputs(clipcount):
    """By problem. In the plane they are every case's witness, which takes an exact clipper down all its paths."""
    def scattered(numbers):
        return [",".join(str(byte % 13 - 4) for byte in hashlib.sha256(b"%d" % row).digest()[:numbers])
                for row in range(4000)]

    witnesses = [case["witness"] for case in clipcount.json("cases")["cases"]]
    polygons = [f"POLYGON (({ring}, {ring.split(',')[0]}))" for ring in POLYGONS]
    return {"segment": [",".join(ends) for ends in witnesses],
            "line": [",".join(ends) for ends in witnesses if ends[:2] != ends[2:]],
            "pyramid": scattered(6), "frustum": scattered(6), "homogeneous": scattered(8),
            "box": scattered(6), "segment-hits-window": [",".join(ends) for ends in witnesses],
            "ray-hits-box": [row for row in scattered(6) if not row.endswith(",0,0,0")],
            "convex": scattered(4), "convex-window": polygons, "polygon": polygons,
            "polygon-rectangle": polygons, "polygon-homogeneous": scattered(12)}


def test_every_algorithm_is_pinned(catalogue):
    assert set(catalogue) == set(PINNED)


@pytest.fixture(scope="module", params=PINNED)
def counted(request, clipcount, catalogue, inputs):
    """An algorithm's name, and its rows for those inputs."""
    name, problem = request.param, catalogue[request.param]
    window = {"frustum": ["--window", "1,5"], "ray-hits-box": ["--ieee"],
              "convex": ["--window", "POLYGON ((0 -2, 4 -1, 6 2, 5 5, 1 6, -1 4, -2 0, 0 -2))"]}.get(problem, [])
    return name, clipcount.json("count", name, "--input", "-", *window, input="\n".join(inputs[problem]))["rows"]


@pytest.mark.slow
def test_the_counts_are_the_pinned_ones(counted):
    name, rows = counted
    tallies = [+Counter(row["tally"]) for row in rows]
    totals = " ".join(f"{kind}={count}" for kind, count in sorted(sum(tallies, Counter()).items()))
    digest = hashlib.sha256(repr([sorted(tally.items()) for tally in tallies]).encode()).hexdigest()[:16]
    assert f"{name} {digest} {totals}" == PINNED[name]


def runs_forwards(segment, clipped):
    def step(ends):
        numbers = list(map(Fraction, ends))
        return [end - start for start, end in zip(numbers, numbers[len(numbers) // 2:])]

    return sum(a * b for a, b in zip(step(segment), step(clipped))) >= 0


@pytest.mark.slow
def test_the_header_is_right_about_the_direction(counted):
    name, rows = counted
    opening = (ROOT / f"core/include/clipcount/core/{name.replace('-', '_')}.hpp").read_text().split("#pragma")[0]
    said = re.search("Keeps the direction|Does not keep the direction|comes back pointing", opening)
    assert bool(said) == ("segment" in rows[0] and "hits" not in rows[0])
    if said:
        is_kept = all(runs_forwards(row["segment"], row["clipped"]) for row in rows if row["clipped"])
        assert is_kept == (said[0] == "Keeps the direction")
