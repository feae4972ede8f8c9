"""Line plots of counts against one quantity."""
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator, ScalarFormatter

from . import style
from .style import Json

# A series differs from the others in colour, marker and dashes, so that any one of them is enough.
COLOURS = (style.BLUE, style.VERMILION, style.GREEN, style.INK, style.PURPLE, style.ORANGE, style.SKY)
MARKERS = "os^vD<>"
DASHES = ("-", "--", "-.", ":")


def _plot_series(axes: Axes, index: int, name: str, xs: list[float], ys: list[float]) -> None:
    axes.plot(xs, ys, label=style.literal(name), color=COLOURS[index % len(COLOURS)], markersize=2.5,
              marker=MARKERS[index % len(MARKERS)], linestyle=DASHES[index % len(DASHES)])


def _log_axis(axes: Axes, ticks: list[float], label: str) -> None:
    axes.set_xscale("log")
    axes.set_xticks(ticks)
    axes.xaxis.set_minor_locator(NullLocator())
    axes.xaxis.set_major_formatter(ScalarFormatter())
    axes.set_xlabel(label, size=style.SMALL_TEXT, labelpad=2)
    axes.grid(color=style.LIGHT_GREY, linewidth=0.3)


def draw_polygon_growth(data: Json, width: float) -> Figure:
    kinds = {"comparisons": ["compare"], "additions, subtractions": ["add", "sub"], "multiplications": ["mul"],
             "divisions": ["div"]}
    per_line = int(width / 1.65)
    page = style.Page(width, data["title"], 0.2 + len(kinds) // per_line * 1.6, data["note"])
    names = list(dict.fromkeys(row["algorithm"] for row in data["growth"]))
    for panel, (title, summed) in enumerate(kinds.items()):
        line, place = divmod(panel, per_line)
        axes = page.axes(0.35 + place * width / per_line, 0.35 + line * 1.6, width / per_line - 0.45, 1.1)
        for index, name in enumerate(names):
            rows = [row for row in data["growth"] if row["algorithm"] == name]
            vertices = [row["vertices"] for row in rows]
            _plot_series(axes, index, name, vertices, [sum(row["counts"][kind] for kind in summed) for row in rows])
        _log_axis(axes, vertices[::2], "vertices")
        axes.set_yscale("log")
        axes.set_title(title, pad=3)
    page.legend(axes, 0, len(names))
    return page.figure
