"""One style for every figure: sized for print, colour-blind safe and readable in greyscale."""
from fractions import Fraction
from pathlib import Path
from typing import Any, Iterable

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

Json = dict[str, Any]
Point = tuple[float, float]

# Inches. Text is set at its final size, so a figure is meant to be included unscaled.
COLUMN_WIDTH = 3.4
PAGE_WIDTH = 7.0
SMALL_TEXT = 6.0

# Okabe and Ito's palette.
BLUE, VERMILION, GREEN, ORANGE, SKY, PURPLE = "#0072b2", "#d55e00", "#009e73", "#e69f00", "#56b4e9", "#cc79a7"
INK, GREY, LIGHT_GREY = "#1a1a1a", "#777777", "#cccccc"
TINTS = ("#ffffff", "#dcecf7", "#a9cfe8")

matplotlib.rcdefaults()
matplotlib.rcParams.update({
    "font.family": "DejaVu Sans", "font.size": 7, "axes.titlesize": 7, "axes.linewidth": 0.5,
    "legend.fontsize": SMALL_TEXT, "legend.frameon": False, "lines.linewidth": 1.0,
    "xtick.labelsize": SMALL_TEXT, "ytick.labelsize": SMALL_TEXT, "xtick.major.width": 0.5, "ytick.major.width": 0.5,
    "pdf.fonttype": 42,  # publishers refuse Type 3 fonts
    "svg.hashsalt": "clipcount",  # the same ids on every run
})


def new_figure(width: float, height: float) -> Figure:
    figure = Figure(figsize=(width, height))
    FigureCanvasAgg(figure)
    return figure


def axes_at(figure: Figure, left: float, top: float, width: float, height: float) -> Axes:
    """Axes placed in inches from the figure's top left corner."""
    full_width, full_height = figure.get_size_inches()
    return figure.add_axes((left / full_width, 1 - (top + height) / full_height,
                            width / full_width, height / full_height))


def write_at(figure: Figure, left: float, top: float, text: str, **style: Any) -> None:
    """Text placed in inches from the figure's top left corner."""
    full_width, full_height = figure.get_size_inches()
    figure.text(left / full_width, 1 - top / full_height, text, va="top", **style)


def literal(text: str) -> str:
    """A user's text, safe from being read as mathematics."""
    return text.replace("$", r"\$")


def numbers(texts: Iterable[str]) -> list[float]:
    return [float(Fraction(text)) for text in texts]


def draw_window(axes: Axes, width: float) -> None:
    axes.add_patch(Rectangle((-1, -1), 2, 2, fill=False, edgecolor=INK, linewidth=width, zorder=3))
    axes.set(xticks=[], yticks=[])


def save(figure: Figure, stem: Path) -> None:
    """Writes PDF, SVG and PNG, without dates, so that every run gives the same bytes."""
    figure.savefig(f"{stem}.pdf", metadata={"CreationDate": None})
    figure.savefig(f"{stem}.svg", metadata={"Date": None})
    figure.savefig(f"{stem}.png", dpi=200)
