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


def _range_of(rings: dict[str, Ring], axis: int, names: list[str]) -> tuple[Fraction, Fraction]:
    values = [vertex[axis] for name in names for vertex in rings[name]]
    return min(values), max(values)


def _fitted(rings: dict[str, Ring], x: int, y: int, framed: list[str]) -> dict[str, list[Point]]:
    """Exactly, since the numbers may be near overflow. The framed rings come to lie between 0 and 1 on each axis."""
    def places_on(axis: int, ring: Ring) -> list[float]:
        low, high = _range_of(rings, axis, framed)
        size = high - low or 1
        return [float(max(Fraction(-10**6), min(Fraction(10**6), (vertex[axis] - low) / size))) for vertex in ring]
    return {name: list(zip(places_on(x, ring), places_on(y, ring))) for name, ring in rings.items()}


def _draw_panel(axes: Axes, rings: dict[str, list[Point]], shown: str, colour: str) -> None:
    axes.set(xlim=(-0.12, 1.12), ylim=(-0.12, 1.12))
    axes.tick_params(length=2, pad=1)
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
           "result differs most.") + " Each ring's vertices are numbered in order."
    pitch = width / 3
    side = pitch - 0.32
    page = style.Page(width, fault["title"], side + 0.34, key)
    close_up = ["window", "exact", "found"] if bounds else ["polygon", "found"]
    panels = [("The input", "polygon", style.GREY, ["window", "polygon"]),
              ("The exact clip", "exact", style.BLUE, close_up), ("The result", "found", style.VERMILION, close_up)]
    for place, (title, shown, colour, framed) in enumerate(panels):
        axes = page.axes(0.27 + place * pitch, 0.17, side, side)
        is_lost = shown == "found" and not fault["has_result"]
        axes.set_title("No result" if is_lost else title if rings[shown] else f"{title}: empty", pad=3)
        for axis, ruler in (x, axes.xaxis), (y, axes.yaxis):
            low, high = _range_of(rings, axis, framed)
            labels = [f"{float(low):.3g}", fault["axes"][axis], f"{float(high):.3g}" if high > low else ""]
            ruler.set_ticks([0, 0.5, 1], labels)
        _draw_panel(axes, _fitted(rings, x, y, framed), shown, colour)
    return page.figure
