"""A polygon that is clipped wrongly: the input, the exact clip and the result, side by side."""
from fractions import Fraction
from itertools import combinations

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from . import style
from .style import Json, Point

Ring = list[list[Fraction]]


def _area(ring: Ring, x: int, y: int) -> Fraction:
    return abs(sum((a[x] * b[y] - a[y] * b[x] for a, b in zip(ring, ring[1:] + ring[:1])), Fraction())) / 2


def _telling_axes(rings: dict[str, Ring], count: int) -> tuple[int, int]:
    """The two in which the result differs most from the exact clip."""
    def difference(axes: tuple[int, int]) -> tuple[Fraction, Fraction]:
        return abs(_area(rings["found"], *axes) - _area(rings["exact"], *axes)), _area(rings["polygon"], *axes)
    return max(combinations(range(count), 2), key=difference)


def _fitted(rings: dict[str, Ring], x: int, y: int, framed: list[str]) -> dict[str, list[Point]]:
    """Exactly, since the numbers may be near overflow. The framed rings come to lie between 0 and 1 on each axis."""
    def places_on(axis: int, ring: Ring) -> list[float]:
        values = [vertex[axis] for name in framed for vertex in rings[name]]
        low, size = min(values), max(values) - min(values) or 1
        return [float(max(Fraction(-10**6), min(Fraction(10**6), (vertex[axis] - low) / size))) for vertex in ring]
    return {name: list(zip(places_on(x, ring), places_on(y, ring))) for name, ring in rings.items()}


def _draw_panel(axes: Axes, rings: dict[str, list[Point]], shown: str, colour: str) -> None:
    axes.set(xlim=(-0.12, 1.12), ylim=(-0.12, 1.12), xticks=[], yticks=[])
    looks: dict[str, Json] = {"window": {"fill": False, "edgecolor": style.INK, "linewidth": 0.7},
                              "polygon": {"fill": False, "edgecolor": style.GREY, "linewidth": 0.6, "linestyle": "--"}}
    looks[shown] = {"facecolor": (colour + "55"), "edgecolor": colour, "linewidth": 1.0}
    for name, look in looks.items():
        if rings[name]:
            axes.add_patch(Polygon(rings[name], **look))
    numbers: dict[Point, list[str]] = {}
    for number, (x, y) in enumerate(rings[shown], start=1):
        numbers.setdefault((round(x, 2), round(y, 2)), []).append(str(number))
    for place, names in numbers.items():
        axes.plot(*place, marker="o", markersize=2.5, color=colour)
        axes.annotate(",".join(names), place, xytext=(2, 2), textcoords="offset points", size=style.SMALL_TEXT)


def draw_polygon_fault(fault: Json, width: float) -> Figure:
    rings = {name: [[Fraction(text) for text in vertex] for vertex in fault[name]]
             for name in ("polygon", "exact", "found")}
    bounds = [Fraction(text) for text in fault["window"]]
    rings["window"] = [[bounds[x], bounds[y]] for x, y in ((0, 1), (2, 1), (2, 3), (0, 3))] if bounds else []
    x, y = _telling_axes(rings, len(fault["axes"]))
    key = ("The window is solid and the polygon dashed." if bounds else
           f"The picture shows {fault['axes'][x]} across and {fault['axes'][y]} up, the two coordinates in which the "
           "result differs most.") + " Each ring's vertices are numbered in order. The axes have scales of their own."
    pitch = width / 3
    page = style.Page(width, fault["title"], pitch + 0.08, key)
    close_up = ["window", "exact", "found"] if bounds else ["polygon", "found"]
    panels = [("The input", "polygon", style.GREY, ["window", "polygon"]),
              ("The exact clip", "exact", style.BLUE, close_up), ("The result", "found", style.VERMILION, close_up)]
    for place, (title, shown, colour, framed) in enumerate(panels):
        axes = page.axes(style.MARGIN + place * pitch, 0.17, pitch - 0.1, pitch - 0.1)
        axes.set_title(title if rings[shown] else f"{title}: none", pad=3)
        _draw_panel(axes, _fitted(rings, x, y, framed), shown, colour)
    return page.figure
