"""One of Nicholl, Lee and Nicholl's figures: the plane cut into subregions, each labelled with its counts."""
import string

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from . import style
from .style import LINE_HEIGHT, MARGIN, Json, Point
from .subregions import Room, Subregion, merge_faces

CARD_STYLE: Json = {"family": "DejaVu Sans Mono", "size": style.SMALL_TEXT, "linespacing": 1.15}
CHARACTER_WIDTH = 0.602 * style.SMALL_TEXT / 72
HEADS = {"compare": "<", "add": "+", "sub": "\N{MINUS SIGN}", "mul": "\N{MULTIPLICATION SIGN}",
         "div": "\N{DIVISION SIGN}"}
KEY = ("Operations on the segment from P1 to a point P2 in each part of the plane, as the mean over its 8 rotations "
       "and reflections; < is comparisons. The heavy square is the window. The darker the blue, the more ends are cut. "
       "CS: Cohen-Sutherland. LB: Liang-Barsky. NLN: Nicholl-Lee-Nicholl.")
KEY_BY_STATUS = {"differs": " * The recount differs from the paper as transcribed.",
                 "unpublished": " \N{DAGGER} The cell is not in the transcription."}
STYLE_BY_STATUS: dict[str, Json] = {"match": {}, "unpublished": {"color": "#555555"},
                                    "differs": {"color": "#a03c00", "weight": "bold"}}
DIFFERING_TINT = "#fbc99e"


def _aligned(column: list[str]) -> list[str]:
    """Of one width, with the decimal points under each other."""
    parts = [text.partition(".") for text in column]
    before, after = max(len(whole) for whole, _, _ in parts), max(len(point + rest) for _, point, rest in parts)
    return [whole.rjust(before) + (point + rest).ljust(after) for whole, point, rest in parts]


def _count_lines(row: Json) -> list[str]:
    lines = [("", list(HEADS.values()))]
    for algorithm, counts in row["computed"].items():
        printed = (row["published"] or {}).get(algorithm, {})
        differing = [kind for kind in HEADS if printed.get(kind) not in (None, counts[kind])]
        lines.append((algorithm, [f"{'*' * (kind in differing)}{counts[kind]:g}" for kind in HEADS]))
        if differing:
            lines.append(("print", [f"{printed[kind]:g}" if kind in differing else "" for kind in HEADS]))
    label_width = max(len(label) for label, _ in lines)
    columns = [_aligned(list(column)) for column in zip(*(texts for _, texts in lines))]
    return [" ".join([label.ljust(label_width), *texts]).rstrip() for (label, _), texts in zip(lines, zip(*columns))]


def _card(subregions: list[Subregion], row: Json, words: dict[str, str]) -> list[str]:
    first, *others = sorted({words[subregion.outcome] for subregion in subregions})
    outcomes = [first + (" \N{DAGGER}" if row["status"] == "unpublished" else ""),
                *("or " + other.removeprefix("cut ") for other in others)]
    return [*outcomes, *_count_lines(row)]


def _draw_plane(axes: Axes, subregions: list[Subregion], rows: list[Json], p1: Point) -> None:
    for subregion in subregions:
        tint = style.TINTS[0 if subregion.outcome in ("miss", "inside") else len(subregion.outcome)]
        tint = DIFFERING_TINT if rows[subregion.row]["status"] == "differs" else tint
        axes.add_collection(PolyCollection(subregion.faces, facecolors=tint, edgecolors=tint, linewidths=0.3))
        axes.add_collection(LineCollection(subregion.outline(), colors=style.GREY, linewidths=0.5, zorder=2))
    style.draw_window(axes, 1.3)
    axes.plot(*p1, "o", color=style.INK, markersize=4, zorder=4)
    axes.annotate("P1", p1, xytext=(-3, 3), textcoords="offset points", ha="right", weight="bold")


def draw_nln_map(table: Json, width: float) -> Figure:
    """A subregion without room for its counts gets a letter, and the counts stand under the map."""
    subregions = merge_faces(table["map"]["faces"])
    xs, ys = zip(*(vertex for face in table["map"]["faces"] for vertex in face["vertices"]))
    p1 = (table["map"]["p1"][0], table["map"]["p1"][1])
    map_width = width - 2 * MARGIN
    inches = map_width / (max(xs) - min(xs))
    rows = table["rows"]
    words = {face["outcome"]: face["outcome_in_words"] for face in table["map"]["faces"]}

    labels: list[tuple[Point, list[str], str]] = []
    lettered: dict[int, list[Subregion]] = {}
    for subregion in sorted(subregions, key=lambda each: (rows[each.row]["status"] != "differs", each.row)):
        room, status = Room(subregion, p1, 0.2 / inches), rows[subregion.row]["status"]
        card = _card([subregion], rows[subregion.row], words)
        size = (max(map(len, card)) * CHARACTER_WIDTH + 0.06) / inches, (len(card) * LINE_HEIGHT + 0.06) / inches
        if width > style.COLUMN_WIDTH and (centre := room.centre_for(*size)):
            labels.append((centre, card, status))
        else:
            lettered.setdefault(subregion.row, []).append(subregion)
            letter = string.ascii_lowercase[len(lettered) - 1] + "*" * (status == "differs")
            labels.append((room.roomiest(0.2 / inches), [letter], status))

    cards = [(_card(members, rows[row], words), rows[row]["status"]) for row, members in lettered.items()]
    per_line = int(width / 1.65)
    map_height = (max(ys) - min(ys)) * inches
    tops = [map_height + 0.08]
    for first in range(0, len(cards), per_line):
        tops.append(tops[-1] + max(len(card) for card, _ in cards[first:first + per_line]) * LINE_HEIGHT + 0.06)
    key = KEY + "".join(text for status, text in KEY_BY_STATUS.items() if any(row["status"] == status for row in rows))
    page = style.Page(width, table["title"].rpartition(" (")[0], tops[-1], key)
    axes = page.axes(MARGIN, 0, map_width, map_height)
    axes.set(xlim=(min(xs), max(xs)), ylim=(min(ys), max(ys)))
    _draw_plane(axes, subregions, rows, p1)
    for centre, lines, status in labels:
        axes.text(*centre, "\n".join(lines), ha="center", va="center", multialignment="left",
                  **{**CARD_STYLE, "weight": "bold" if len(lines) == 1 else "normal", **STYLE_BY_STATUS[status]})
    for index, (card, status) in enumerate(cards):
        left, top = MARGIN + index % per_line * map_width / per_line, tops[index // per_line]
        look = {**CARD_STYLE, **STYLE_BY_STATUS[status]}
        page.write(left, top, string.ascii_lowercase[index], **{**look, "weight": "bold"})
        page.write(left + 0.11, top, "\n".join(card), **look)
    return page.figure
