"""From columns of cells to an instance, with errors that name the line and the cell."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias, cast

import numpy as np

from degseq.reading import numbers
from degseq.reading.headers import BOUNDS, Role
from degseq.reading.layout import counts_up
from degseq.reading.values import UNBOUNDED, Input, Unreadable
from solver.inputs import Ints, integers

Column: TypeAlias = list[str] | Ints
Locate: TypeAlias = Callable[[Role, int], str]  # where a vertex's cell is: "line 3, cell 2"


def assemble(
    columns: Mapping[Role, Column], locate: Locate, decimal: str | None, notes: list[str]
) -> Input:
    """Parse and check the columns."""
    bounds = {role: columns[role] for role in BOUNDS if role in columns}
    spellings = {role: set(cells) for role, cells in bounds.items() if isinstance(cells, list)}
    values = [_parsed(role, bounds[role], spellings.get(role), locate, decimal) for role in bounds]
    if decimal is None:
        _refuse_two_readings(bounds, spellings, locate, notes)
    lower, upper = values[0], values[-1]
    if (lower > upper).any():
        v = int((lower > upper).argmax())
        raise Unreadable(
            f"{locate('lower', v)}: the lower bound {lower[v]} is above the upper bound {upper[v]}"
        )
    role: Role = "name" if "name" in columns else "index"
    names = cast(list[str], columns.get(role, []))
    if role == "index" and (not any(names) or counts_up(names)):
        return Input(lower, upper, None, None, notes)
    _check_names(names, lower, lambda v: locate(role, v))
    return Input(lower, upper, names, None, notes)


def _parsed(
    role: Role, cells: Column, spellings: set[str] | None, locate: Locate, decimal: str | None
) -> Ints:
    if not isinstance(cells, list):
        return integers(cells, role)
    values, faults = {}, {}
    for cell in spellings or ():
        try:
            unbounded = role == "upper" and (not cell or numbers.is_infinite(cell))
            values[cell] = UNBOUNDED if unbounded else numbers.parse(cell, decimal)
        except ValueError as reason:
            faults[cell] = f"{_shown(cell)} {reason}" if cell else f"the {role} cell is empty"
    if faults:
        v = next(v for v, cell in enumerate(cells) if cell in faults)
        raise Unreadable(f"{locate(role, v)}: {faults[cells[v]]}")
    return np.fromiter(map(values.__getitem__, cells), np.int64, len(cells))


def _refuse_two_readings(
    bounds: Mapping[Role, Column],
    spellings: Mapping[Role, set[str]],
    locate: Locate,
    notes: list[str],
) -> None:
    """2.000 is 2 in a table written with three decimals, but beside a plain 7 it may be 2000."""
    cells = set[str]().union(*spellings.values())
    doubtful = set(filter(numbers.reads_two_ways, cells))
    if not doubtful:
        return
    role, v, cell = next(
        (role, v, str(cell))
        for role, column in bounds.items()
        for v, cell in enumerate(column)
        if cell in doubtful
    )
    hint = numbers.thousands_hint(cell)
    if any(x.lstrip("-+").isdigit() for x in cells):
        raise Unreadable(
            f"{locate(role, v)}: {cell!r} has two readings; {hint}, "
            f"and if not, --decimal '{cell[-4]}'"
        )
    if not any(x.startswith("0") for x in cells):
        notes.append(f"{cell} was read as {cell[:-4]}; {hint}")


def _check_names(names: Sequence[str], lower: Ints, locate: Callable[[int], str]) -> None:
    if not all(names):
        raise Unreadable(f"{locate(names.index(''))}: the vertex has no name")
    # Sorting hashes rules out repeats several times faster than a set of a million names does.
    hashes = np.sort(np.fromiter(map(hash, names), np.int64, len(names)))
    suspects = Counter(names if (hashes[1:] == hashes[:-1]).any() else ())
    for name in (name for name, uses in suspects.items() if uses > 1):
        first = names.index(name)
        raise Unreadable(
            f"{locate(names.index(name, first + 1))}: "
            f"the name {_shown(name)} is also at {locate(first)}"
        )
    if len(names) > 2 and names[-1].lower() in ("total", "sum") and 2 * lower[-1] == lower.sum():
        raise Unreadable(
            f"{locate(len(names) - 1)}: {names[-1]!r} adds up the rows above it; "
            "delete the row, or rename it if it is a vertex"
        )


def _shown(cell: str) -> str:
    return repr(cell if len(cell) <= 40 else f"{cell[:37]}...")
