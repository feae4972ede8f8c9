"""A failing input, and the results as each of its ends moves through the machine numbers next to it."""
import math
from fractions import Fraction

from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from . import style
from .style import Json

# Failures are dark and correct results light, so that the picture reads in greyscale.
PIXELS = {".": ("#ffffff", "correct: a miss"), "o": (style.TINTS[1], "correct: visible"),
          "W": (style.VERMILION, "wrong result"), "!": (style.INK, "no result"), "?": (style.LIGHT_GREY, "not tried")}


def _in_window_units(ends: list[str], window: list[str]) -> list[float]:
    """Exactly, since the numbers may be near overflow. The window becomes -1,-1,1,1."""
    bounds = [Fraction(text) for text in window]
    far = Fraction(10) ** 9
    return [float(max(-far, min(far, 2 * (Fraction(end) - bounds[i % 2]) / (bounds[i % 2 + 2] - bounds[i % 2]) - 1)))
            for i, end in enumerate(ends)]


def _draw_input(axes: Axes, around: Json) -> None:
    reach = 2.4
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach))
    axes.set_title("The window, drawn square", pad=3)
    style.draw_window(axes, 0.7)
    lines = [("segment", "input", {"color": style.GREY, "linewidth": 0.6, "linestyle": "--"}),
             ("exact", "exact clip", {"color": style.SKY, "linewidth": 3.0, "marker": "o", "markersize": 4}),
             ("clipped", "result", {"color": style.VERMILION, "linewidth": 1.0, "marker": "x", "markersize": 3.5})]
    for key, label, look in lines:
        is_drawn = around[key] is not None and all("n" not in text for text in around[key])  # not nan or inf
        x1, y1, x2, y2 = _in_window_units(around[key], around["window"]) if is_drawn else [math.nan] * 4
        axes.plot([x1, x2], [y1, y2], zorder=4, label=label if is_drawn else f"{label}: none", **look)
        if key == "segment" and is_drawn and around["problem"] == "line" and (x1, y1) != (x2, y2):
            axes.axline((x1, y1), (x2, y2), **look)


def _draw_pixels(axes: Axes, rows: list[str], end: int, unit: str) -> None:
    reach = len(rows) // 2
    edges = [step - 0.5 for step in range(-reach, reach + 2)]
    axes.pcolormesh(edges, edges, [[list(PIXELS).index(mark) for mark in row] for row in rows],
                    cmap=ListedColormap([colour for colour, _ in PIXELS.values()]), vmin=-0.5, vmax=len(PIXELS) - 0.5)
    axes.add_patch(Rectangle((-1, -1), 2, 2, fill=False, edgecolor=style.BLUE, linewidth=0.8))
    ticks = [-reach + 1, 0, reach - 1]
    axes.set(xticks=ticks, yticks=ticks)
    axes.tick_params(length=2, pad=1.5)
    axes.set_title(f"P{end} moved, in {unit}", pad=3)


def draw_neighbourhood(around: Json, width: float) -> Figure:
    per_line = 3 if width > 5 else 2
    pitch = width / per_line
    side = pitch - 0.36
    line_height = side + 0.38
    panels_height = math.ceil(3 / per_line) * line_height
    x1, y1, x2, y2 = around["segment"]
    xmin, ymin, xmax, ymax = around["window"]
    key = (f"The segment from ({x1}, {y1}) to ({x2}, {y2}), in the window from ({xmin}, {ymin}) to ({xmax}, {ymax}). "
           "Each pixel is one input: one end's x and y move by that many steps from one machine number to the next "
           f"({around['unit']}), and the other end stays. The square marks the failing input.")
    page = style.Page(width, f"{around['algorithm']} on {around['number']}: {around['kind']}",
                      panels_height + (0.2 if per_line == 3 else 0), key)
    # In a column the two pictures of pixels share the first line.
    places = [(0, 0), (0, 1), (0, 2)] if per_line == 3 else [(1, 0), (0, 0), (0, 1)]
    panels = [page.axes(0.28 + place * pitch, 0.17 + line * line_height, side, side) for line, place in places]
    _draw_input(panels[0], around)
    for end, rows in enumerate(around["pixels"], start=1):
        _draw_pixels(panels[end], rows, end, around["unit"])

    marks = "".join(row for rows in around["pixels"] for row in rows)
    handles = panels[0].get_legend_handles_labels()[0] + [
        Patch(facecolor=colour, edgecolor=style.GREY, linewidth=0.4, label=label)
        for mark, (colour, label) in PIXELS.items() if mark in marks]
    if per_line == 3:
        page.legend(handles, style.MARGIN, panels_height, len(handles))
    else:
        page.legend(handles, pitch + 0.2, line_height + 0.17, 1)
    return page.figure
