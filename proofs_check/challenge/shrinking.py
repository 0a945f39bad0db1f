"""Making a failing instance smaller.

Hypothesis shrinks only what it generated itself, and a failure may come from a corpus.
"""

from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

Instance: TypeAlias = dict[str, Any]
Rows: TypeAlias = list[tuple[int, ...]]  # a vertex each: (degree,) or (lower, upper)

_FINE = 64  # the most vertices for which entries are also changed one or two at a time


def shrink(instance: Instance, fails: Callable[[Instance], bool]) -> Instance:
    """Return an instance that still fails, but would not after any one of the steps below."""
    while smaller := next(filter(fails, _simpler(instance)), None):
        instance = smaller
    return instance


def _simpler(instance: Instance) -> Iterator[Instance]:
    names = [name for name in instance if name != "edges"]
    rows: Rows = list(zip(*(instance[name] for name in names), strict=True))
    counts = [instance.get("edges")]
    for changed in _steps(rows):
        if _size(changed) < _size(rows) and all(row[0] <= row[-1] for row in changed):
            smaller = {name: [row[i] for row in changed] for i, name in enumerate(names)}
            if "edges" in instance:  # also keep the count as far above the lower bounds as it was
                moved = instance["edges"] + (sum(smaller["lower"]) - sum(instance["lower"])) // 2
                counts = list(dict.fromkeys([max(0, moved), instance["edges"]]))
            for edges in counts:
                yield smaller if edges is None else smaller | {"edges": edges}
    if instance.get("edges", 0) > 0:
        yield instance | {"edges": instance["edges"] // 2}
        yield instance | {"edges": instance["edges"] - 1}


def _size(rows: Rows) -> tuple[int, int, Rows]:
    return len(rows), sum(abs(x) for row in rows for x in row), rows


def _mapped(rows: Rows, change: Callable[[int], int]) -> Rows:
    return [tuple(map(change, row)) for row in rows]


def _steps(rows: Rows) -> Iterator[Rows]:
    n = len(rows)
    for width in dict.fromkeys([n >> shift for shift in range(1, n.bit_length())] + [2, 1]):
        for start in range(0, n, width if n > _FINE else 1)[:_FINE]:
            yield from _without(rows, start, width)
    yield sorted(rows)
    yield _mapped(rows, lambda x: x // 2)
    yield _mapped(rows, lambda x: x - (x > 0))
    if n <= _FINE:
        yield from _entry_steps(rows)


def _without(rows: Rows, start: int, width: int) -> Iterator[Rows]:
    """Drop a run of vertices. The others keep their degrees, or lose some in one of four ways."""
    kept = rows[:start] + rows[start + width :]
    yield kept
    yield _mapped(kept, lambda x: max(0, x - width))
    yield _mapped(kept, lambda x: x * len(kept) // len(rows))
    yield _mapped(kept, lambda x: min(x, len(kept) - 1))
    if width == 1:  # as in Havel–Hakimi, from the largest
        falling, degree = sorted(kept, reverse=True), max(0, rows[start][0])
        yield _mapped(falling[:degree], lambda x: x - 1) + falling[degree:]


def _entry_steps(rows: Rows) -> Iterator[Rows]:
    def lowered(before: Rows, v: int, by: int) -> Rows:
        return [*before[:v], tuple(x - by for x in before[v]), *before[v + 1 :]]

    for v, row in enumerate(rows):
        for i, entry in enumerate(row):
            for value in dict.fromkeys(
                [0, len(rows), int(entry / 2), entry - 2, entry - 1, entry + 1]
            ):
                yield [*rows[:v], (*row[:i], value, *row[i + 1 :]), *rows[v + 1 :]]
                yield lowered(rows, v, entry - value)
        for u in range(v):  # two at once keep the parity
            yield lowered(lowered(rows, v, 1), u, 1)
