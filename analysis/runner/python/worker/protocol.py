"""The messages of docs/workers.md, for a worker in Python."""
import os
import struct
from enum import IntEnum

CHANNEL = 3
EVENT = struct.Struct("=BB6si4xdi4xd4iII")
NO_OPERAND = (-1, 0.0)
DIGITS_OF_DOUBLE = 53

Operand = tuple[int, float]  # the index of a value, or -1 and a literal


class Event(IntEnum):
    BEGIN = 0
    OPERATION = 1
    NAN_TEST = 3
    COORDINATE = 5
    VISIBLE = 6
    REJECTED = 7
    THREW = 8
    NOT_MODELLED = 11
    REFUSED = 12
    SIGN_TEST = 14
    ATTEMPT = 15


class Kind(IntEnum):
    COMPARE = 0
    ADD = 1
    SUB = 2
    MUL = 3
    DIV = 4
    NEG = 5
    ABS = 6


class Ending(IntEnum):
    MISS = 0
    VISIBLE = 1
    OVERFLOW = 2
    DIVISION_BY_ZERO = 3
    TOO_LONG = 5
    EXCEPTION = 7


unsent = bytearray()


def send(event: Event, kind: Kind = Kind.COMPARE, symbol: str = "", left: Operand = NO_OPERAND,
         right: Operand = NO_OPERAND, integers: tuple[int, int, int] = (0, 0, 0), is_counted: bool = True) -> None:
    unsent.extend(EVENT.pack(event, kind, symbol.encode(), *left, *right, *integers, 0, 0, not is_counted))
    if len(unsent) > 4096:
        flush()


def send_with_text(event: Event, text: str) -> None:
    encoded = text.encode(errors="replace")
    send(event, integers=(len(encoded), 0, 0))
    unsent.extend(encoded)


def flush() -> None:
    while unsent:
        del unsent[:os.write(CHANNEL, unsent)]


def receive(size: int) -> bytes:
    """Ends the process if clipcount has hung up."""
    flush()
    received = b""
    while len(received) < size:
        more = os.read(CHANNEL, size - len(received))
        if not more:
            os._exit(0)
        received += more
    return received
