"""A synthesized clipper's tree, with its root at the top left and one leaf on each line."""
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from . import style
from .style import Json

KEY = ("If a test holds, go right; if not, go down. Blue tests are of the line against a corner. A leaf says where the "
       "visible part starts and ends. +N is the arithmetic done just before.")
PITCH = 0.115  # inches from one line to the next
CHARACTER = 0.602 * style.SMALL_TEXT / 72  # the width of one, in a monospaced font
GAP = 2  # characters between a test and its branch


def _label(node: Json) -> str:
    text: str = node.get("test") or node["answer"]
    return f"+{node['operations']} {text}" if node["operations"] else text


def _width(node: Json) -> int:
    if "test" not in node:
        return len(_label(node))
    holds, fails = node["branches"]
    return max(len(_label(node)) + GAP + _width(holds), _width(fails))


def _draw_from(axes: Axes, node: Json, column: int, line: int) -> int:
    """Returns the first line that is still free. A failed test leads straight down to the next."""
    label = _label(node)
    colour = style.BLUE if node.get("is_of_corner") else style.VERMILION if node.get("answer") == "miss" else style.INK
    axes.text(column, line, label, size=style.SMALL_TEXT, family="DejaVu Sans Mono", va="center", color=colour,
              weight="normal" if "test" in node else "bold")
    if "test" not in node:
        return line + 1
    holds, fails = node["branches"]
    end = column + len(label)
    axes.plot([end + 0.4, end + GAP - 0.4], [line, line], color=style.GREY, linewidth=0.5)
    below = _draw_from(axes, holds, end + GAP, line)
    axes.plot([column + 0.5, column + 0.5], [line + 0.36, below - 0.36], color=style.GREY, linewidth=0.5)
    return _draw_from(axes, fails, column, below)


def draw_decision_tree(data: Json, width: float) -> Figure:
    """It is wider than `width` if it must be."""
    width = max(width, _width(data["tree"]) * CHARACTER + 3 * style.MARGIN)
    height = data["leaves"] * PITCH
    page = style.Page(width, f"{data['header']}: {data['objective']}", height, KEY)
    axes = page.axes(style.MARGIN, 0, width - 2 * style.MARGIN, height)
    axes.set(xlim=(0, (width - 2 * style.MARGIN) / CHARACTER), ylim=(data["leaves"] - 0.5, -0.5), xticks=[], yticks=[])
    axes.set_axis_off()
    _draw_from(axes, data["tree"], 0, 0)
    return page.figure
