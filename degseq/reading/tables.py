"""Reading delimited text: lay it out from its first rows, then load the columns."""

import re
import warnings
from array import array
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from degseq.reading.columns import Column, assemble
from degseq.reading.headers import BOUNDS, Role
from degseq.reading.layout import Layout, find_layout
from degseq.reading.numbers import is_numeric
from degseq.reading.rows import SPACES, Row, choose_delimiter, lines_of, rows_of
from degseq.reading.values import Dialect, Input, Unreadable

HEAD_ROWS = 300
_DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "space": SPACES, "comma": ",", "semicolon": ";"}


def read_table(text: str, dialect: Dialect, notes: list[str]) -> Input:
    """Read a table, or a single line of degrees."""
    delimiter, skip = _delimiter(text, dialect, notes)

    def rows() -> Iterator[Row]:
        return rows_of(text, delimiter, skip, dialect.comments)

    head = _head(rows())
    if all(row.is_comment for row in head):
        raise Unreadable("there are no degrees in it; write [] for the graph with no vertices")
    layout = find_layout(head, delimiter, dialect.columns, notes)
    if layout.roles is None:
        line = next(row for row in head if row.line == layout.start)
        return _read_line(line, layout, dialect, notes)
    if "name" in layout.roles[:1] or "index" in layout.roles[:1]:
        named_comments = (row for row in head if row.line > _top(head, layout))
        _refuse_hidden_vertex(named_comments, layout.roles)

    if sum(not row.is_comment for row in head) == HEAD_ROWS:
        # If anything is amiss, the reader below finds it again and can say where.
        with suppress(ValueError, Warning):
            columns = _load_quickly(text, delimiter, layout.start, layout.roles)
            return assemble(columns, lambda *_: "", dialect.decimal, notes)
    return _read_rows(
        (row for row in rows() if row.line >= layout.start), layout.roles, dialect, notes
    )


def _delimiter(text: str, dialect: Dialect, notes: list[str]) -> tuple[str, int]:
    """Return the delimiter, and how many lines to skip."""
    declared = re.match(r'"?sep=(.)"?[,;]*\n', text)  # Excel's own way to say it
    skip = max(dialect.skip, bool(declared))
    if dialect.delimiter is not None:
        delimiter = _DELIMITER_NAMES.get(dialect.delimiter, dialect.delimiter)
        if len(delimiter) != 1 or delimiter in '"\n\r':
            raise Unreadable(f"--delimiter is {delimiter!r}; give one character, tab or space")
        return delimiter, skip
    if declared and declared[1] != '"':
        return declared[1], skip
    delimiter = choose_delimiter(text, skip)
    if delimiter == "," and not dialect.columns:
        return (";" if _is_one_decimal_column(text, skip, dialect, notes) else ","), skip
    if delimiter == "\t" and _is_padded_with_tabs(text, skip):
        return SPACES, skip
    return delimiter, skip


def _is_one_decimal_column(text: str, skip: int, dialect: Dialect, notes: list[str]) -> bool:
    """Tell whether lines such as 3,0 are one number each. As intervals they would be empty."""
    rows = [row.cells for row in _head(rows_of(text, ",", skip)) if not row.is_comment]
    data = [cells for cells in rows if any(map(is_numeric, cells))]
    if any(len(cells) > 1 for cells in rows if cells not in data) or dialect.decimal == ".":
        return False
    zeros = all(
        len(cells) == 2 and re.fullmatch(r"-?\d+,(0+|\d+[eE][-+]\d+)", ",".join(cells))
        for cells in data
    )
    if not zeros or len(rows) < 2 or not any(cells[0] != "0" for cells in data):
        return False
    if dialect.decimal is None:
        notes.append(
            "the commas were read as decimal marks; if they part columns, pass --delimiter ,"
        )
    return True


def _is_padded_with_tabs(text: str, skip: int) -> bool:
    """Tell whether runs of tabs only line the columns up, so that rows differ in empty cells."""
    rows = [row.cells for row in _head(rows_of(text, "\t", skip)) if not row.is_comment]
    data = [cells for cells in rows if any(map(is_numeric, cells))]
    spaced = any(" " in cell for cells in data for cell in cells)
    filled = {sum(map(bool, cells)) for cells in data}
    return len(set(map(len, data))) > 1 and len(filled) == 1 and not spaced


def _head(rows: Iterable[Row]) -> list[Row]:
    head, left = [], HEAD_ROWS
    for row in rows:
        head.append(row)
        left -= not row.is_comment
        if not left:
            break
    return head


def _top(head: list[Row], layout: Layout) -> int:
    """Return the last line above the data that is not a comment."""
    return max(
        (row.line for row in head if row.line < layout.start and not row.is_comment), default=0
    )


def _refuse_hidden_vertex(rows: Iterable[Row], roles: list[Role]) -> None:
    """A line such as #python,2,3 may be a comment, or a vertex that would be lost."""
    for line, cells, is_comment in rows:
        if is_comment and len(cells) >= len(roles) and not re.match(r"(#+|%|//) ", cells[0]):
            bounds = [cell for cell, role in zip(cells, roles, strict=False) if role in BOUNDS]
            if is_numeric(bounds[0]) and all(not x or is_numeric(x) for x in bounds):
                raise Unreadable(
                    f"line {line}, cell 1: {cells[0]!r} may be a vertex or begin a comment; "
                    "pass --no-comments, or put a space after the comment's marker"
                )


def _read_line(row: Row, layout: Layout, dialect: Dialect, notes: list[str]) -> Input:
    labelled = not is_numeric(row.cells[0])
    cells = row.cells[labelled:]
    while not cells[-1]:
        cells.pop()
    columns: dict[Role, Column] = {"degree": cells}
    if layout.headings and len(layout.headings) == len(cells):
        notes.append(f"the line above line {row.line} was taken for the vertices' names")
        columns["name"] = layout.headings
    return assemble(
        columns, lambda _, v: f"line {row.line}, cell {v + 1 + labelled}", dialect.decimal, notes
    )


def _read_rows(rows: Iterable[Row], roles: list[Role], dialect: Dialect, notes: list[str]) -> Input:
    places: dict[Role, int] = {role: roles.index(role) for role in roles if role != "ignore"}
    columns: dict[Role, list[str]] = {role: [] for role in places}
    lines, needed = array("q"), max(places.values()) + 1
    shared: dict[str, str] = {}  # one string for each spelling keeps a large table small
    for row in rows:
        line, cells, is_comment = row
        if is_comment:
            if roles[0] in ("name", "index"):
                _refuse_hidden_vertex([row], roles)
            continue
        if len(cells) < needed or any(cells[len(roles) :]):
            raise Unreadable(
                f"line {line}: {len(cells)} cell{'s' * (len(cells) != 1)}, starting "
                f"{cells[0][:40]!r}, where the table has {len(roles)} ({', '.join(roles)})"
            )
        lines.append(line)
        for role, i in places.items():
            columns[role].append(shared.setdefault(cells[i], cells[i]))
    return assemble(
        columns, lambda role, v: f"line {lines[v]}, cell {places[role] + 1}", dialect.decimal, notes
    )


def _load_quickly(text: str, delimiter: str, start: int, roles: list[Role]) -> dict[Role, Column]:
    """Load a regular table with NumPy's parser; raise `ValueError` for any other."""
    body = text[sum(map(len, islice(lines_of(text), start - 1))) :]
    quoted = '"' in body
    # NumPy reads these otherwise than `rows_of` does.
    unsure = [
        "#",
        "%",
        "/",
        *([" ", "\\"] if quoted and (delimiter == SPACES or ' "' in body) else []),
    ]
    if any(mark in body for mark in unsure) or (quoted and body.count('"') % 2):
        raise ValueError("not a regular table")

    def load(bound_type: type) -> np.ndarray[tuple[int, ...], np.dtype[np.void]]:
        kinds = [(str(i), bound_type if role in BOUNDS else object) for i, role in enumerate(roles)]
        with warnings.catch_warnings():
            warnings.simplefilter("error")  # older NumPy only warns as it cuts 2.5 down to 2
            return np.loadtxt(
                lines_of(body),
                np.dtype(kinds),
                comments=None,
                delimiter=None if delimiter == SPACES else delimiter,
                quotechar='"',
            )

    try:
        table = load(np.int64)
    except (ValueError, Warning):
        table = load(object)
    columns = {role: table[str(roles.index(role))] for role in roles if role != "ignore"}
    return {
        role: list(map(str.strip, column.tolist()))
        if column.dtype == object
        else column.astype(np.int64)
        for role, column in columns.items()
    }
