"""Seeded slips of one token in three right clippers, each in three languages, to try `verify --suggest` on.

The slips are made by regular expressions, and share nothing with the search. A name may become any other of its
function.
"""
import random
import re
from pathlib import Path

HERE = Path(__file__).resolve().parent
CLIPPERS = [folder / f"{name}.{ending}"
            for folder, name in [(HERE.parents[1] / "examples", "starter"), (HERE / "clippers", "outcodes"),
                                 (HERE / "clippers", "corners")] for ending in ("hpp", "c", "py")]
STARTERS = {clipper.suffix[1:]: clipper for clipper in CLIPPERS if clipper.stem == "starter"}
FAMILIES = [["<", "<=", ">", ">=", "==", "!="], ["+", "-", "*", "/"], ["+=", "-="], ["&", "|"], ["&&", "||"],
            ["and", "or"], ["|=", "&="], ["true", "false"], ["min", "max"]]
NO_VARIABLES = set("const double int bool Num return if else elif for while in or and not None true false std abs "
                   "min max clip outcode region enum constexpr".split())
TOKEN = re.compile(r"(?<= )[-+*/<>=!&|]+(?= )|\b[A-Za-z_]\w*|\b\d+")
NO_CODE = re.compile(r'\s*(//|#|"""|template|from |def |static |(int|bool) (clip|outcode|region)|xmin: )')


def slips_in(lines):
    """Each is a line's index, a token's match, and what it may become."""
    names = set()
    for index, line in enumerate(lines):
        starts_a_function = re.match(r"(def|static|int|bool) ", line)
        words = {word for word in re.findall(r"\b[A-Za-z_]\w*", line)} - NO_VARIABLES - {"def", "static", "float"}
        if starts_a_function or "xmin: " in line:
            names = words if starts_a_function else names | words
        if NO_CODE.match(line):
            continue
        for token in TOKEN.finditer(line):
            text = token[0]
            others = sorted(names) if text in names else next((family for family in FAMILIES if text in family), [])
            if text.isdigit():
                others = [str(int(text) + 1), str(abs(int(text) - 1))]
            if others := [other for other in others if other != text]:
                yield index, token, others
        names |= words


def mutants_of(clipper, seed):
    """Gives the changed line's number and the whole text. Some are right, and some do not compile."""
    lines, generator = clipper.read_text().split("\n"), random.Random(f"{seed} {clipper.name}")
    slips = list(slips_in(lines))
    generator.shuffle(slips)
    for index, token, others in slips:
        changed = lines[index][:token.start()] + generator.choice(others) + lines[index][token.end():]
        yield index + 1, "\n".join([*lines[:index], changed, *lines[index + 1:]])


def with_suggestion(text, suggestion):
    lines, index, start = text.split("\n"), int(suggestion["place"].rpartition(":")[2]) - 1, suggestion["column"] - 1
    assert lines[index][start:].startswith(suggestion["from"])
    lines[index] = lines[index][:start] + suggestion["to"] + lines[index][start + len(suggestion["from"]):]
    return "\n".join(lines)
