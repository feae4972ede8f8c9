"""One of Nicholl, Lee and Nicholl's figures: the plane cut into subregions, each labelled with its counts."""
import math
import string

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from . import style
from .style import LINE_HEIGHT, MARGIN, Json, Point
from .subregions import Room, Subregion, merge_faces

CARD_STYLE = {"family": "DejaVu Sans Mono", "size": style.SMALL_TEXT, "linespacing": 1.15}
CHARACTER_WIDTH = 0.602 * style.SMALL_TEXT / 72
KEY = ("Comparisons, additions, subtractions, multiplications and divisions when P2 is in each subregion, as the "
       "mean over 8 symmetries. CS: Cohen-Sutherland. LB: Liang-Barsky. The darker a subregion, the more ends move. "
       "\N{DAGGER} not in the transcription; * differs from it.")


def _count_lines(row: Json) -> list[str]:
    table = []
    for algorithm, counts in row["computed"].items():
        printed = (row["published"] or {}).get(algorithm, {})
        table.append([f"{'' if printed.get(kind) in (None, count) else '*'}{count:g}"
                      for kind, count in counts.items()])
    widths = [max(map(len, column)) for column in zip(*table)]
    return [" ".join([algorithm.ljust(3), *(text.rjust(width) for text, width in zip(texts, widths))])
            for algorithm, texts in zip(row["computed"], table)]


def _card(subregions: list[Subregion], row: Json) -> list[str]:
    outcomes = ", ".join(sorted({subregion.outcome for subregion in subregions}))
    return ["outcome " + outcomes + (" \N{DAGGER}" if row["status"] == "unpublished" else ""), *_count_lines(row)]


def _draw_plane(axes: Axes, subregions: list[Subregion], p1: Point) -> None:
    for subregion in subregions:
        tint = style.TINTS[0 if subregion.outcome in ("miss", "inside") else len(subregion.outcome)]
        axes.add_collection(PolyCollection(subregion.faces, facecolors=tint, edgecolors=tint, linewidths=0.3))
        axes.add_collection(LineCollection(subregion.outline(), colors=style.GREY, linewidths=0.5, zorder=2))
    style.draw_window(axes, 1.3)
    axes.plot(*p1, "o", color=style.VERMILION, markersize=4, zorder=4)
    axes.annotate("P1", p1, xytext=(-3, 3), textcoords="offset points", ha="right", weight="bold")


def draw_nln_map(table: Json, width: float) -> Figure:
    """A subregion without room for its counts gets a letter, and the counts stand under the map."""
    subregions = merge_faces(table["map"]["faces"])
    xs, ys = zip(*(vertex for face in table["map"]["faces"] for vertex in face["vertices"]))
    p1 = (table["map"]["p1"][0], table["map"]["p1"][1])
    map_width = width - 2 * MARGIN
    inches = map_width / (max(xs) - min(xs))

    labels: list[tuple[Point, list[str]]] = []
    lettered: dict[int, list[Subregion]] = {}
    for subregion in sorted(subregions, key=lambda subregion: subregion.row):
        room = Room(subregion, p1, 0.2 / inches)
        card = _card([subregion], table["rows"][subregion.row])
        size = (max(map(len, card)) * CHARACTER_WIDTH + 0.06) / inches, (len(card) * LINE_HEIGHT + 0.06) / inches
        if width > style.COLUMN_WIDTH and (centre := room.centre_for(*size)):
            labels.append((centre, card))
        else:
            lettered.setdefault(subregion.row, []).append(subregion)
            labels.append((room.roomiest(0.2 / inches), [string.ascii_lowercase[len(lettered) - 1]]))

    per_line = int(width / 1.6)
    map_height = (max(ys) - min(ys)) * inches
    cards_top = map_height + 0.08
    card_height = 4 * LINE_HEIGHT + 0.06
    page = style.Page(width, table["title"], cards_top + math.ceil(len(lettered) / per_line) * card_height, KEY)
    axes = page.axes(MARGIN, 0, map_width, map_height)
    axes.set(xlim=(min(xs), max(xs)), ylim=(min(ys), max(ys)))
    _draw_plane(axes, subregions, p1)
    for centre, lines in labels:
        axes.text(*centre, "\n".join(lines), ha="center", va="center", multialignment="left",
                  weight="bold" if len(lines) == 1 else "normal", **CARD_STYLE)
    for index, (row, members) in enumerate(lettered.items()):
        left, top = MARGIN + index % per_line * map_width / per_line, cards_top + index // per_line * card_height
        page.write(left, top, string.ascii_lowercase[index], weight="bold", **CARD_STYLE)
        page.write(left + 0.11, top, "\n".join(_card(members, table["rows"][row])), **CARD_STYLE)
    return page.figure
