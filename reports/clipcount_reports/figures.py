"""Decides which figures a JSON file calls for."""
import json
from pathlib import Path
from typing import Iterator

from matplotlib.figure import Figure

from .curves import draw_polygon_growth
from .nln_map import draw_nln_map
from .segment_panels import draw_segment_panels
from .style import COLUMN_WIDTH, PAGE_WIDTH, Json, save
from .win_loss import draw_win_loss


def figures_for(name: str, data: Json) -> Iterator[tuple[str, Figure]]:
    if "map" in data:
        yield name, draw_nln_map(data, PAGE_WIDTH, counts_in_place=True)
        yield f"{name}-column", draw_nln_map(data, COLUMN_WIDTH, counts_in_place=False)
    if data.get("geometry_inferred"):
        yield name, draw_segment_panels(data, PAGE_WIDTH)
        yield f"{name}-column", draw_segment_panels(data, COLUMN_WIDTH)
    if "growth" in data:
        yield name, draw_polygon_growth(data, PAGE_WIDTH)
        yield f"{name}-column", draw_polygon_growth(data, COLUMN_WIDTH)
    for number, comparison in enumerate(data.get("comparisons", []), start=1):
        yield f"{name}-map-{number}", draw_win_loss(comparison, PAGE_WIDTH)
        yield f"{name}-map-{number}-column", draw_win_loss(comparison, COLUMN_WIDTH)


def draw_folder(folder: Path) -> None:
    for path in sorted(folder.glob("*.json")):
        for name, figure in figures_for(path.stem, json.loads(path.read_text(encoding="utf-8"))):
            save(figure, folder / name)
