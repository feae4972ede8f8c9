"""Predicted against measured time."""
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator

from . import style
from .curves import COLOURS, MARKERS
from .style import Json

PANELS = {"with_misses": "With branch misses", "without_misses": "Without"}
TICKS = (0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000)


def _draw_panel(axes: Axes, data: Json, model: str) -> None:
    values = [point[key] for space in data["sweep"] for point in space["algorithms"].values()
              for key in ("nanoseconds", *PANELS) if point[key] > 0]
    limits = (min(values) / 1.3, max(values) * 1.3)
    axes.plot(limits, limits, color=style.GREY, linewidth=0.5)
    for index, space in enumerate(data["sweep"]):
        points = space["algorithms"].values()
        axes.plot([point[model] for point in points], [point["nanoseconds"] for point in points], linestyle="none",
                  marker=MARKERS[index], markersize=3, markerfacecolor="none", markeredgewidth=0.6,
                  color=COLOURS[index], label=space["side"])
    axes.set(xscale="log", yscale="log", xlim=limits, ylim=limits)
    ticks = [tick for tick in TICKS if limits[0] <= tick <= limits[1]]
    for axis, label in ((axes.xaxis, "predicted, ns"), (axes.yaxis, "measured, ns")):
        axis.set_ticks(ticks, [str(tick) for tick in ticks])
        axis.set_minor_locator(NullLocator())
        axis.set_label_text(label, size=style.SMALL_TEXT)
    fit = data["pooled"][model]
    correlation = "" if fit["correlation"] is None else f"rank correlation {fit['correlation']:.2f}, "
    axes.set_title(f"{PANELS[model]}\n{correlation}median error {fit['median_error']:.0f}%", pad=3)
    axes.legend(title="space / window", title_fontsize=style.SMALL_TEXT, loc="lower right", handletextpad=0)


def draw_sweep(data: Json, width: float) -> Figure:
    side, pitch = 2.7, 3.45
    per_line = 2 if width > 2 * side + 1 else 1
    page = style.Page(width, "Time a segment, predicted from counts and measured", 2 // per_line * pitch,
                      "A mark is one algorithm with both ends uniform in one square space. "
                      "On the line the prediction is right; above it the algorithm is slower than predicted.")
    for panel, model in enumerate(PANELS):
        line, place = divmod(panel, per_line)
        _draw_panel(page.axes(0.55 + place * pitch, 0.33 + line * pitch, side, side), data, model)
    return page.figure
