"""What it costs to divide less often, and for which machine that pays."""
import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import NullLocator

from . import style
from .style import Json

SHADES = ("#dcecf7", "#fbe3cf", "#d5efe5", "#f3dfeb", "#f6efc8", "#e4e4e4")


def _others(means: Json) -> float:
    return float(means["compare"] + means["other_arithmetic"])


def _colour(means: Json) -> str:
    return style.INK if means["is_published"] else style.VERMILION


def _label_points(axes: Axes, labels: dict[style.Point, Json], line: list[style.Point], inches: style.Point) -> None:
    """Each label takes the nearest place that is free of the other labels, the points and the line."""
    def in_inches(point: style.Point) -> style.Point:
        x, y = (axes.transData + axes.transAxes.inverted()).transform(point)
        return x * inches[0], y * inches[1]
    taken = [(x - 0.03, y - 0.03, x + 0.03, y + 0.03) for x, y in map(in_inches, labels)]
    for start, end in zip(map(in_inches, line), map(in_inches, line[1:])):
        taken += [(x, y, x, y) for x, y in numpy.linspace(start, end, 20)]
    for point, means in sorted(labels.items(), key=lambda item: item[0][::-1]):
        text = means["algorithm"]
        (x, y), width, height = in_inches(point), style.text_width(text), style.LINE_HEIGHT
        places = [(across, sign * steps * height / 2) for steps in range(12) for sign in (-1, 1)
                  for across in (0.05, -0.05 - width)]
        boxes = [(x + across, y + up - height / 2, x + across + width, y + up + height / 2) for across, up in places]
        box = next((box for box in boxes if box[0] > 0 and box[2] < inches[0] and box[1] > 0 and not any(
            box[0] < other[2] and other[0] < box[2] and box[1] < other[3] and other[1] < box[3] for other in taken)),
            boxes[0])
        taken.append(box)
        is_right, up = box[0] > x, box[1] + height / 2 - y
        leader = {"arrowstyle": "-", "linewidth": 0.3, "color": style.GREY, "shrinkA": 0, "shrinkB": 2,
                  "relpos": (0 if is_right else 1, 0.5)} if abs(up) > height / 2 else None
        axes.annotate(style.literal(text), point, (3.6 if is_right else -3.6, 72 * up), textcoords="offset points",
                      size=style.SMALL_TEXT, ha="left" if is_right else "right", va="center", arrowprops=leader,
                      color=_colour(means))


def draw_division_front(data: Json, width: float) -> Figure:
    size = width - 0.5, 3.4
    page = style.Page(width, data["title"], size[1] + 0.55,
                      "All are means, and both axes are logarithmic. No algorithm lies left of the floor. The front "
                      "joins the cheapest trees of the shared family, for several weights of a division.")
    axes = page.axes(0.42, 0.2, *size)
    axes.set(xscale="log", yscale="log")
    labels: dict[style.Point, Json] = {}
    for means in data["algorithms"]:
        point = max(means["div"], 0.3), _others(means)
        labels.setdefault(point, means)
        axes.plot(*point, "o" if means["is_published"] else "D", markersize=2.8, zorder=3, color=_colour(means))
    front = [means["div"] for means in data["front"]], [_others(means) for means in data["front"]]
    keys = [Line2D([], [], linestyle="", marker="o", markersize=2.8, color=style.INK, label="published"),
            Line2D([], [], linestyle="", marker="D", markersize=2.8, color=style.VERMILION, label="other"),
            *axes.plot(*front, color=style.BLUE, label="front"),
            axes.axvline(data["least_div"], color=style.GREY, linestyle="--", linewidth=0.7, label="floor")]
    axes.set_xticks([0.5, 0.7, 1, 1.5, 2, 3, 4], ["0.5", "0.7", "1", "1.5", "2", "3", "4"])
    axes.set_yticks([10, 15, 20, 30, 40, 60], ["10", "15", "20", "30", "40", "60"])
    axes.minorticks_off()
    heights = front[1] + [y for _, y in labels]
    axes.set(xlim=(0.9 * min([data["least_div"], *(x for x, _ in labels)]), 1.15 * max([1.5, *(x for x, _ in labels)])),
             ylim=(0.85 * min(heights), 1.12 * max(heights)))
    axes.set_xlabel("divisions", size=style.SMALL_TEXT, labelpad=2)
    axes.set_ylabel("comparisons and other arithmetic", size=style.SMALL_TEXT, labelpad=2)
    _label_points(axes, labels, list(zip(*front)), size)
    page.legend(keys, style.MARGIN, 0, len(keys))
    return page.figure


def _shade_cheapest(axes: Axes, algorithms: list[Json]) -> None:
    across, up = numpy.meshgrid(numpy.linspace(0, 5, 301), numpy.linspace(-2, 4, 301))  # powers of two
    costs = numpy.array([means["div"] * 2**across + means["compare"] * 2**up + means["other_arithmetic"]
                         for means in algorithms])
    cheapest = costs.argmin(axis=0)
    for shade, index in enumerate(numpy.unique(cheapest)):
        is_own = cheapest == index
        rivals = costs[(costs != costs[index]).any(axis=(1, 2))]
        lead = numpy.tanh(rivals.min(axis=0, initial=1e9) - costs[index])
        axes.contourf(2**across, 2**up, lead, [0, 2], colors=[SHADES[shade % len(SHADES)]])
        if not is_own.all():
            axes.contour(2**across, 2**up, lead, [0], colors=style.INK, linewidths=0.4)
        middle = across[is_own].mean(), up[is_own].mean()
        name, point = style.literal(algorithms[index]["algorithm"]), (2**middle[0], 2**middle[1])
        if is_own.mean() > 0.1:
            axes.text(*point, name, size=style.SMALL_TEXT, ha="center", va="center")
        else:  # there is no room inside
            inwards = numpy.sign(2.5 - middle[0]), numpy.sign(1 - middle[1])
            axes.annotate(name, point, (4 * inwards[0], 22 * inwards[1]), textcoords="offset points", va="center",
                          size=style.SMALL_TEXT, ha="left" if inwards[0] > 0 else "right",
                          arrowprops={"arrowstyle": "-", "linewidth": 0.4, "shrinkB": 0})


def draw_cheapest_by_weights(data: Json, width: float) -> Figure:
    published = [means for means in data["algorithms"] if means["is_published"]]
    panels = {"among the published clippers": published, "among all": data["algorithms"]}
    panels = {title: algorithms for title, algorithms in panels.items() if algorithms}
    per_line = int(width / 3.3)
    page = style.Page(width, "The least mean cost, by the weights of a division and of a comparison",
                      max(1, len(panels) // per_line) * 2.75,
                      f"All other arithmetic weighs 1. The means are for {data['title'].partition(': ')[2]}.")
    for panel, (title, algorithms) in enumerate(panels.items()):
        line, place = divmod(panel, per_line)
        axes = page.axes(0.45 + place * width / per_line, 0.18 + line * 2.75, width / per_line - 0.55, 2.2)
        axes.set(xscale="log", yscale="log")
        _shade_cheapest(axes, algorithms)
        for axis, powers in (axes.xaxis, range(6)), (axes.yaxis, range(-2, 5)):
            axis.set_ticks([2**power for power in powers], [str(2**power) for power in powers])
            axis.set_minor_locator(NullLocator())
        axes.set_title(title, pad=3)
        axes.set_xlabel("weight of a division", size=style.SMALL_TEXT, labelpad=2)
        axes.set_ylabel("weight of a comparison", size=style.SMALL_TEXT, labelpad=2)
    return page.figure
