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


def _log_axes(axes: Axes, ticks: list[float]) -> None:
    axes.set(xscale="log", yscale="log")
    axes.set_xticks(ticks)
    axes.xaxis.set_minor_locator(NullLocator())
    axes.xaxis.set_major_formatter(ScalarFormatter())


def _label(axes: Axes, title: str, across: str) -> None:
    axes.set_title(title, pad=3)
    axes.set_xlabel(across, size=style.SMALL_TEXT, labelpad=2)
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
        _log_axes(axes, vertices[::2])
        _label(axes, title, "vertices")
    page.legend(axes.get_legend_handles_labels()[0], style.MARGIN, 0, len(names))
    return page.figure


def draw_window_size(data: Json, width: float) -> Figure:
    per_line = int(width / 3.3)
    page = style.Page(width, data["title"], 0.2 + len(data["costs"]) // per_line * 2.0, data["note"])
    for panel, (model, by_algorithm) in enumerate(data["costs"].items()):
        line, place = divmod(panel, per_line)
        axes = page.axes(0.35 + place * width / per_line, 0.35 + line * 2.0, width / per_line - 0.45, 1.5)
        for index, (name, costs) in enumerate(by_algorithm.items()):
            _plot_series(axes, index, name, data["window_sizes"], costs)
        axes.set(xlim=(0, 1), ylim=(0, None))
        _label(axes, f"mean cost by {model}", "side of the window / side of the space")
    page.legend(axes.get_legend_handles_labels()[0], style.MARGIN, 0, len(by_algorithm))
    return page.figure
