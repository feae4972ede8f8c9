"""Tells whether a frame is at work in an `assert`, or under `if __debug__`. Python's -O would leave both out."""
import ast
import functools
from pathlib import Path
from types import CodeType, FrameType

Position = tuple[int, int]  # a line and a column


@functools.cache
def _assertions_in(file: str) -> list[tuple[Position, Position]]:
    """Where each begins and ends. Code that was made from a string has no file."""
    try:
        nodes = list(ast.walk(ast.parse(Path(file).read_bytes())))
    except (OSError, SyntaxError, ValueError):
        return []
    statements: list[ast.stmt] = [node for node in nodes if isinstance(node, ast.Assert)]
    for node in nodes:
        if isinstance(node, ast.If) and isinstance(node.test, ast.Name) and node.test.id == "__debug__":
            statements += node.body
    return [((each.lineno, each.col_offset), (each.end_lineno or 0, each.end_col_offset or 0)) for each in statements]


def _columns_of(code: CodeType) -> list[int]:
    """For each instruction. Before Python 3.11 there are none, and the whole line counts as the assertion."""
    return [column or 0 for _, _, column, _ in getattr(code, "co_positions", list)()]


def is_in_assertion(frame: FrameType) -> bool:
    assertions, line = _assertions_in(frame.f_code.co_filename), frame.f_lineno
    if not any(begin[0] <= line <= end[0] for begin, end in assertions):
        return False
    columns = _columns_of(frame.f_code)
    return not columns or any(begin <= (line, columns[frame.f_lasti // 2]) < end for begin, end in assertions)
