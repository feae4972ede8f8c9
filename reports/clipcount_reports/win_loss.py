"""Where one algorithm needs fewer or more operations than another, by region pair."""
import math

from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from . import style
from .style import Json

# Each mark has a symbol as well as a colour, so that the map reads in greyscale.
MARKS = {".": ("#ffffff", ""), "<": (style.SKY, "\N{MINUS SIGN}"), ">": (style.VERMILION, "+"),
         "x": ("#f0e442", "\N{PLUS-MINUS SIGN}"), "?": (style.LIGHT_GREY, "?")}
KEY = ("Rows are P1's region and columns P2's. The first algorithm needs: \N{MINUS SIGN} never more and sometimes "
       "fewer; + never fewer and sometimes more; \N{PLUS-MINUS SIGN} either; blank, always the same; ? undecided.")


def draw_grid(axes: Axes, colours: list[list[str]], symbols: list[list[str]]) -> None:
    axes.imshow([[to_rgb(colour) for colour in row] for row in colours], interpolation="none")
    for y, row in enumerate(symbols):
        axes.axhline(y - 0.5, color=style.LIGHT_GREY, linewidth=0.3)
        axes.axvline(y - 0.5, color=style.LIGHT_GREY, linewidth=0.3)
        for x, symbol in enumerate(row):
            axes.text(x, y, symbol, ha="center", va="center", size=style.SMALL_TEXT)
    axes.tick_params(length=0, pad=2)


def draw_win_loss(comparison: Json, width: float) -> Figure:
    measures = [measure for measure in comparison["measures"] if "marks" in measure]
    per_line = int(width / 1.65)
    pitch = width / per_line
    side = pitch - 0.36
    page = style.Page(width, f"{comparison['first']} against {comparison['second']}",
                      math.ceil(len(measures) / per_line) * (side + 0.45),
                      KEY if measures else "They have the same counts on every input.")
    for index, measure in enumerate(measures):
        line, place = divmod(index, per_line)
        axes = page.axes(0.27 + place * pitch, 0.17 + line * (side + 0.45), side, side)
        draw_grid(axes, [[MARKS[mark][0] for mark in row] for row in measure["marks"]],
                  [[MARKS[mark][1] for mark in row] for row in measure["marks"]])
        axes.set_xticks(range(9), comparison["regions"], rotation=90)
        axes.set_yticks(range(9), comparison["regions"])
        axes.set_title(f"{measure['measure']}: {measure['relation']}", pad=3)
    return page.figure
