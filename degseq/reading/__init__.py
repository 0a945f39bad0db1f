"""Reading intervals from the files that people have. docs/input.md gives the rules."""

from degseq.exits import Stop
from degseq.files import open_input, read_rest
from degseq.reading.decoding import decode
from degseq.reading.structured import looks_structured, read_structured
from degseq.reading.tables import read_table
from degseq.reading.values import Dialect, Input, Unreadable

MAX_BYTES = 200 * 10**6


def read_file(name: str, dialect: Dialect) -> Input:
    """Read a file, or standard input for "-"."""
    label = "standard input" if name == "-" else name
    with open_input(name) as file:
        data = read_rest(file, MAX_BYTES, label)
    try:
        return read_bytes(data, dialect)
    except Unreadable as reason:
        raise Stop(f"{label}: {reason}") from None


def read_bytes(data: bytes, dialect: Dialect) -> Input:
    """Read the contents of a file. What they are decides the format, not what they are called."""
    notes: list[str] = []
    text = decode(data, dialect.encoding, notes)
    if looks_structured(text) and not (dialect.skip or dialect.delimiter):
        return read_structured(text, dialect, notes)
    return read_table(text, dialect, notes)
