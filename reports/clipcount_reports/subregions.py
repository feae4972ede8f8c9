"""Merges a map's convex faces into subregions, and finds room for a label inside one."""
from collections import Counter
from dataclasses import dataclass
from typing import Optional

import numpy as np
from matplotlib.path import Path

from .style import Json, Point

Edge = frozenset[Point]
GRID_STEP = 0.025


@dataclass
class Subregion:
    """Adjoining faces with the same region, outcome and counts."""
    row: int
    p2: str
    outcome: str
    faces: list[list[Point]]

    def outline(self) -> list[list[Point]]:
        uses = Counter(edge for face in self.faces for edge in _edges(face))
        return sorted(sorted(edge) for edge, count in uses.items() if count == 1)


def _edges(face: list[Point]) -> set[Edge]:
    return {frozenset(pair) for pair in zip(face, face[1:] + face[:1])}


def merge_faces(faces: list[Json]) -> list[Subregion]:
    subregions: list[Subregion] = []
    for face in faces:
        polygon = [(x, y) for x, y in face["vertices"]]
        merged = Subregion(face["row"], face["p2"], face["outcome"], [polygon])
        for other in list(subregions):
            alike = (other.row, other.p2, other.outcome) == (merged.row, merged.p2, merged.outcome)
            if alike and any(_edges(polygon) & _edges(neighbour) for neighbour in other.faces):
                merged.faces += other.faces
                subregions.remove(other)
        subregions.append(merged)
    return subregions


class Room:
    """The space inside a subregion, less a disc kept clear around one point."""

    def __init__(self, subregion: Subregion, clear_of: Point, clearance: float) -> None:
        vertices = np.concatenate([np.array(face) for face in subregion.faces])
        self._origin = vertices.min(axis=0) + GRID_STEP / np.array([np.e, np.pi])  # keeps the grid off the edges
        ticks = [np.arange(low, high, GRID_STEP) for low, high in zip(self._origin, vertices.max(axis=0))]
        xs, ys = np.meshgrid(*ticks, indexing="ij")
        points = np.column_stack([xs.ravel(), ys.ravel()])
        inside = np.any([Path(face).contains_points(points) for face in subregion.faces], axis=0)
        inside &= np.hypot(*(points - clear_of).T) > clearance
        self._sums = np.pad(inside.reshape(xs.shape).cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))

    def centre_for(self, width: float, height: float) -> Optional[Point]:
        """A central place where a box of that size lies wholly inside, if there is one."""
        across, up = int(width / GRID_STEP) + 1, int(height / GRID_STEP) + 1
        sums = self._sums
        if across >= sums.shape[0] or up >= sums.shape[1]:
            return None
        covered = sums[across:, up:] - sums[:-across, up:] - sums[across:, :-up] + sums[:-across, :-up]
        places = np.argwhere(covered == across * up)
        if len(places) == 0:
            return None
        central = places[np.hypot(*(places - places.mean(axis=0)).T).argmin()]
        x, y = self._origin + (central + (np.array([across, up]) - 1) / 2) * GRID_STEP
        return float(x), float(y)

    def roomiest(self, largest: float) -> Point:
        """The centre of the largest square that fits, up to that side."""
        for side in np.arange(largest, 0, -GRID_STEP):
            if centre := self.centre_for(side, side):
                return centre
        raise ValueError("a subregion is too thin to label")
