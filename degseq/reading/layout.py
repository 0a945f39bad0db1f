"""Where a table's data begin and what its columns hold, judged from its first rows."""

import re
from dataclasses import dataclass
from typing import get_args

from degseq.reading.headers import BOUNDS, Role, fault_in, role_of, roles_of
from degseq.reading.numbers import is_numeric
from degseq.reading.rows import Row, uncommented
from degseq.reading.values import Unreadable

_SETTLE = "say what the columns hold, as in --columns name,lower,upper"
_BAD_NUMBER = re.compile(
    r"[-+.]?\d\S*|nan?|n/a|null|none|true|false|#n/?[adv]|#\S+[!?]", re.IGNORECASE
)


@dataclass(frozen=True)
class Layout:
    """The first line of data, and a role for each column. With no roles, that line is all."""

    start: int
    roles: list[Role] | None
    headings: list[str] | None = None


def find_layout(head: list[Row], delimiter: str, columns: str | None, notes: list[str]) -> Layout:
    """Lay out a table by the option, else by its header, else by its cells."""
    rows = [row for row in head if not row.is_comment]
    first = _first_data(rows)
    data = rows[first:]
    header = _header_above(head, data, delimiter)
    titles = [row for row in rows[:first] if not header or row.line != header.line]
    if titles:
        notes.append(f"line {titles[-1].line} and any above it were taken for a title")
    start = data[0].line if data else head[-1].line + 1
    if columns:
        return Layout(start, _given(columns))

    roles = roles_of(header.cells) if header else []
    if header and set(roles).intersection(BOUNDS):
        if fault := fault_in(roles):
            raise Unreadable(f"line {header.line}: {fault}; {_SETTLE}")
        if not data:
            notes.append("there is a header but no rows, so this is the graph with no vertices")
        return Layout(start, _with_names(header, roles, data, notes))
    if not data:
        raise Unreadable(
            f"line {rows[0].line}: {rows[0].cells[0][:40]!r} is not a number, and none follows"
        )

    cells = _trimmed(data[0].cells)
    is_sequence = len(cells) > 1 and (is_numeric(cells[0]) or role_of(cells[0]) == "degree")
    if (
        len(data) == 1
        and is_sequence
        and not (header and (len(cells) == 2 or roles[0] in ("index", "name")))
    ):
        if len(cells) == 2:
            notes.append("read as two degrees; for one interval, pass --columns lower,upper")
        return Layout(start, None, header.cells[: len(cells)] if header else None)
    roles = _by_cells(data, roles, notes)
    if header and "" not in header.cells[1:]:
        held = ", ".join(roles)
        notes.append(
            f"line {header.line}: unknown headings, so read as {held}; if not, set --columns"
        )
    return Layout(start, roles)


def counts_up(cells: list[str]) -> bool:
    """Tell whether cells are row numbers, from 0 or from 1."""
    return cells[:1] in (["0"], ["1"]) and all(
        x == str(i) for i, x in enumerate(cells, int(cells[0]))
    )


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((i + 1 for i, cell in enumerate(cells) if cell), default=1)]


def _is_header(cells: list[str]) -> bool:
    return not any(map(is_numeric, cells)) and not fault_in(roles_of(cells))


def _is_pandas_header(cells: list[str]) -> bool:
    return cells in (["", "0"], ["", "0", "1"], ["", "0", "1", "2"])


def _first_data(rows: list[Row]) -> int:
    """Return the position of the first row of data."""
    if len(rows) > 1 and _is_pandas_header(rows[0].cells) and rows[1].cells[0]:
        return 1

    def only_numbers(row: Row) -> bool:
        return all(is_numeric(cell) for cell in row.cells if cell)

    def has_value(row: Row) -> bool:  # a mistyped number must be reported, not taken for a title
        return any(is_numeric(cell) or _BAD_NUMBER.fullmatch(cell) for cell in row.cells)

    # Above a header anything unlike data is a title, even one with a year in it.
    for i, row in enumerate(rows[:10]):
        if only_numbers(row):
            break
        if _is_header(row.cells):
            after = rows[i + 1].cells if i + 1 < len(rows) else []
            fits = not after or len(row.cells) > 1 or len(after) == 1
            places = [j for j, role in enumerate(roles_of(row.cells)) if role in BOUNDS]
            data_above = any(all(is_numeric(_column([x], j)[0]) for j in places) for x in rows[:i])
            if fits and not (after and _is_header(after)) and not data_above:
                return i + 1
    for i, row in enumerate(rows):
        below = rows[i + 1 : i + 4]
        words = sum(
            bool(cell) and not is_numeric(cell) and not _BAD_NUMBER.fullmatch(cell)
            for cell in row.cells
        )
        other_shape = words and all(
            only_numbers(x) and len(x.cells) != len(row.cells) for x in below
        )
        if only_numbers(row) or (has_value(row) and not (below and other_shape)):
            return i
    return len(rows)


def _header_above(head: list[Row], data: list[Row], delimiter: str) -> Row | None:
    """Return the header as wide as the data. `numpy.savetxt` writes it as a comment."""
    above = [row for row in head if not data or row.line < data[0].line]
    plain = [row for row in above if not row.is_comment]
    if not data:
        return next((row for row in plain[-1:] if _is_header(row.cells)), None)
    width, filled = len(data[0].cells), max(len(_trimmed(row.cells)) for row in data[:10])
    candidates = plain[-1:] + [
        Row(row.line, cells)
        for row in above[::-1]
        if row.is_comment
        for cells in _readings(uncommented(row, delimiter), width)
        if _is_header(cells) and "ignore" not in roles_of(cells)
    ]
    # A header that names the bounds comes before one that does not.
    for line, cells, _ in sorted(candidates, key=lambda row: not _is_header(row.cells)):
        named = len(_trimmed(cells))
        if _is_header(cells) and len(cells) == width - 1 == filled - 1 and len(data) > 1:
            return Row(line, ["", *cells])  # R's write.table gives the row names no heading
        if named == filled or (_is_header(cells) and named > 1 and "ignore" not in roles_of(cells)):
            return Row(line, _trimmed(cells))
        if len(cells) == width and named > 1 and (named > filled or _is_header(cells)):
            return Row(line, cells)
        if named == filled - 1 and counts_up([row.cells[0] for row in data]) and len(data) > 1:
            return Row(line, ["", *_trimmed(cells)])
    return None


def _readings(cells: list[str], width: int) -> list[list[str]]:
    """Return a comment's cells, as split and as split anew: its delimiter may be another."""
    again = re.split(r"[\s,;]+", " ".join(cells).strip())
    return [found for found in (cells, again) if len(found) == width]


def _given(columns: str) -> list[Role]:
    known: dict[str, Role] = {role: role for role in get_args(Role)}
    words = [word.strip().lower() for word in columns.split(",")]
    roles: list[Role] = [known.get(word) or role_of(word) for word in words]
    for word, role in zip(words, roles, strict=True):
        if role == "ignore" and word not in known:
            raise Unreadable(f"--columns has {word!r}; use {', '.join(get_args(Role))}")
    if fault := fault_in(roles):
        raise Unreadable(f"--columns: {fault}")
    return roles


def _column(data: list[Row], i: int) -> list[str]:
    return [row.cells[i] if i < len(row.cells) else "" for row in data]


def _with_names(header: Row, roles: list[Role], data: list[Row], notes: list[str]) -> list[Role]:
    """Let an unknown first column give the names, and say which columns go unread."""
    roles = [
        "ignore" if role == "index" and not any(_column(data, i)) else role
        for i, role in enumerate(roles)
    ]
    if "name" not in roles:
        for i, role in enumerate(roles):
            cells = _column(data, i)
            leads = not set(roles[:i]).intersection(BOUNDS)
            if role == "ignore" and leads and all(cells) and len(set(cells)) == len(cells):
                roles[i] = "name"
                break
    unread = [h for h, role in zip(header.cells, roles, strict=True) if h and role == "ignore"]
    if unread:
        notes.append(f"line {header.line}: not using the column {', '.join(map(repr, unread))}")
    return roles


def _by_cells(data: list[Row], hinted: list[Role], notes: list[str]) -> list[Role]:
    """Lay out a table whose header, if it has one, does not name the bounds."""
    width, line = len(_trimmed(data[0].cells)), data[0].line
    width = max(width, *(len(_trimmed(row.cells[: len(data[0].cells)])) for row in data))
    roles: list[Role] = []
    while len(roles) < width - 1 and not any(_column(data, len(roles))):
        roles.append("ignore")  # a table that starts in column B
    first, left = _column(data, len(roles)), width - len(roles)
    second = _column(data, len(roles) + 1)
    if left > 2 and counts_up(first) and not any(map(is_numeric, second)):
        roles += ["index", "name"]
    elif left > 1 and hinted[len(roles) : len(roles) + 1] in (["index"], ["name"]):
        roles.append(hinted[len(roles)])
    elif sorted(map(role_of, first)) == ["lower", "upper"]:
        raise Unreadable(f"line {line}: the bounds are in rows; give each vertex a row instead")
    elif left > 1 and not any(map(is_numeric, first)):
        roles.append("name")
    elif left == 3:
        if len(set(first)) < len(first) and all(map(is_numeric, first)):
            raise Unreadable(f"line {line}: three columns of numbers, and no header; {_SETTLE}")
        if all(map(is_numeric, first)) and not counts_up(first):
            notes.append("the first of three columns was taken for names; if not, set --columns")
        roles.append("index" if first[0] == "0" else "name")
    elif left == 2 and len(first) > 2 and counts_up(first):
        notes.append(
            "read as lower,upper; if the first column numbers the rows, pass --columns index,degree"
        )

    if width - len(roles) > 2:
        raise Unreadable(f"line {line}: {width} columns, and no known header; {_SETTLE}")
    if width - len(roles) == 2:
        return [*roles, "lower", "upper"]
    if all(len(row.cells) > width for row in data) and not hinted:
        before = "".join(f"{role}," for role in roles)
        raise Unreadable(
            f"line {line}: the empty last column may mean no upper bounds, or nothing; "
            f"pass --columns {before}lower,upper or --columns {before}degree"
        )
    return [*roles, "degree"]
