"""The optimal-tree paper's program against the tree that the search finds, in the paper's three measures."""
import math

from matplotlib.figure import Figure

from . import style
from .style import Json

MEASURES = {"add_sub": "additions, subtractions", "mul_div": "multiplications, divisions", "compare": "comparisons"}
# Each tree has its label, its colour and the offset of its bar.
TREES = {"paper": ("the paper's program", style.LIGHT_GREY, -0.2), "found": ("the tree found", style.BLUE, 0.2)}
PANEL_HEIGHT = 1.25


def draw_optimality(claim: Json, width: float) -> Figure:
    spaces = claim["means_by_space"]
    per_line = int(width / 2.2)
    pitch = width / per_line
    key = ("Mean operations on a segment. Each pair of bars is one of the paper's test spaces: both ends are uniform "
           f"in a square of that side, around a window of side {spaces[0]['window_side']}. The search finds a tree "
           "for each space. Multiplications and divisions are counted together, as in the paper. In the first space "
           f"the tree found makes {spaces[0]['divisions']['found']:.2f} divisions, and the paper's program "
           f"{spaces[0]['divisions']['paper']:.2f}.")
    page = style.Page(width, "The optimal tree against a searched one",
                      0.2 + math.ceil(len(MEASURES) / per_line) * PANEL_HEIGHT, key)
    for panel, (measure, title) in enumerate(MEASURES.items()):
        line, place = divmod(panel, per_line)
        axes = page.axes(0.4 + place * pitch, 0.35 + line * PANEL_HEIGHT, pitch - 0.5, PANEL_HEIGHT - 0.2)
        for tree, (label, colour, offset) in TREES.items():
            bars = axes.barh([row + offset for row in range(len(spaces))], [space[tree][measure] for space in spaces],
                             height=0.38, color=colour, label=label)
            axes.bar_label(bars, fmt="%.2f", padding=2, size=style.SMALL_TEXT)
        axes.set_yticks(range(len(spaces)), [space["side"] for space in spaces])
        axes.set(xticks=[], xlim=(0, 1.2 * axes.get_xlim()[1]), ylim=(len(spaces) - 0.5, -0.5))
        axes.spines[["top", "right", "bottom"]].set_visible(False)
        axes.set_title(title, loc="left", pad=3)
    page.legend(axes.get_legend_handles_labels()[0], style.MARGIN, 0, len(TREES))
    return page.figure
