"""The interval problems in O(n), by facts F1–F5 of docs/mathematics.md."""

from collections.abc import Callable

import numpy as np

from solver.answer import Answer, make_answer
from solver.counts import excess
from solver.inputs import Ints, Values, whole
from solver.instance import Bounds, clamp, read_bounds
from solver.vessels import Vessels, blocks, pour
from solver.wide import least_running_total, total


def is_realizable(lower: Values, upper: Values) -> bool:
    """Tell whether some simple graph has all its degrees within the bounds. O(n).

    >>> is_realizable([1, 1, 1], [1, 1, 2]), is_realizable([1, 1, 1], [1, 1, 1])
    (True, False)
    """
    return realizable(read_bounds(lower, upper))


def sparsest(lower: Values, upper: Values) -> Answer:
    """Find degrees within the bounds that give a graph as few edges as possible. O(n).

    >>> sparsest([2, 0, 0], [2, 2, 2]).value
    2
    """
    bounds = read_bounds(lower, upper)
    return _with_edges("sparsest", bounds, fill(bounds))


def densest(lower: Values, upper: Values) -> Answer:
    """Find degrees within the bounds that give a graph as many edges as possible. O(n).

    >>> densest([0, 0, 0], [1, 2, 2]).degrees.tolist()
    [1, 2, 1]
    """

    def greatest(vessels: Vessels) -> int | None:
        volume = vessels.greatest_volume()
        return volume if vessels.realizes(volume) else None

    bounds = read_bounds(lower, upper)
    return _with_edges("densest", bounds, fill(bounds, greatest))


def with_edge_count(lower: Values, upper: Values, edges: int) -> Answer:
    """Find degrees within the bounds for a graph with exactly `edges` edges. O(n).

    Every count from the sparsest to the densest is possible, and no other (F3).

    >>> [with_edge_count([1, 1, 1], [2, 2, 2], m).feasible for m in range(5)]
    [False, False, True, True, False]
    """
    bounds, edges = read_bounds(lower, upper), whole(edges, "edges")

    def asked(vessels: Vessels) -> int | None:
        volume = 2 * edges - vessels.base
        return volume if vessels.realizes(volume) else None

    return make_answer("edge-count", bounds, fill(bounds, asked), edges, edges=edges)


def most_regular(lower: Values, upper: Values) -> Answer:
    """Find graphic degrees within the bounds whose `spread` is least. O(n).

    >>> most_regular([3, 0, 0, 0], [3, 3, 2, 2]).degrees.tolist()
    [3, 3, 2, 2]
    """
    bounds = read_bounds(lower, upper)
    inside, outside = clamp(bounds)
    vessels = Vessels.of(inside)
    least = vessels.least_volume()
    if outside or least is None:
        return make_answer("most-regular", bounds, None, None)
    spread, volume = _least_spread(vessels, len(bounds), least, vessels.greatest_volume())
    degrees = pour(inside.lower, inside.upper, *vessels.level(volume))
    return make_answer("most-regular", bounds, degrees, spread)


def least_deviation(lower: Values, upper: Values) -> Answer:
    """Find graphic degrees whose `deviation` from the bounds is least; 0 if they fit. O(n).

    >>> least_deviation([3, 0, 0, 0], [3, 0, 0, 1]).value
    2
    """
    bounds = read_bounds(lower, upper)
    inside, outside = clamp(bounds)
    lower, upper = inside.lower, inside.upper
    vessels = Vessels.of(inside)
    volume, raised = vessels.least_volume(), 0
    if volume is None:
        # F5: raise the lowest upper bounds by the excess, or by one more if parity demands it.
        # That never takes them more than one level above the largest.
        n = len(bounds)
        grow = (0, min(len(vessels.high) + 1, n - 1) - len(vessels.high))
        low, high = np.pad(vessels.low, grow), np.pad(vessels.high, grow)
        headroom = Vessels(high, np.full_like(high, n))
        raised = excess(low, high) - 1
        while volume is None:
            raised += 1
            vessels = Vessels(low, headroom.counts(raised))
            volume = vessels.least_volume()
        upper = pour(upper, np.broadcast_to(n - 1, n), *headroom.level(raised))
    degrees = pour(lower, upper, *vessels.level(volume))
    return make_answer("least-deviation", bounds, degrees, outside + raised)


def realizable(bounds: Bounds) -> bool:
    """Decide checked bounds (F2)."""
    bounds, outside = clamp(bounds)  # under the same name, so that a search's arrays are freed
    return not outside and Vessels.of(bounds).least_volume() is not None


def fill(
    bounds: Bounds, choose_volume: Callable[[Vessels], int | None] = Vessels.least_volume
) -> Ints | None:
    """Return the levelled degrees of a chosen volume, if any: by default a sparsest graph's."""
    bounds, outside = clamp(bounds)
    if outside:
        return None
    vessels = Vessels.of(bounds)
    volume = choose_volume(vessels)
    return None if volume is None else pour(bounds.lower, bounds.upper, *vessels.level(volume))


def _with_edges(problem: str, bounds: Bounds, degrees: Ints | None) -> Answer:
    edges = None if degrees is None else int(degrees.sum()) // 2
    return make_answer(problem, bounds, degrees, edges)


def _least_spread(vessels: Vessels, n: int, least: int, greatest: int) -> tuple[int, int]:
    """Return the least spread, and its volume, among least, least + 2, ..., greatest (F4).

    A level that c vertices reach adds c(n - c) to the spread. That is concave in c, so only the
    first and the last volume of the right parity within each level can be best.
    """
    before, after = vessels.counts(least), vessels.counts(greatest)
    spread = sum(total(before[block] * (n - before[block])) for block in blocks(len(before)))
    best, poured = (spread, least), 0
    for block in blocks(len(before)):
        rising = after[block] > before[block]
        if not rising.any():
            continue
        start, end = before[block][rising], after[block][rising]
        room = end - start
        full = poured + np.cumsum(room)
        steps = room * (n - start - end)  # what filling the whole level does to the spread

        # Each candidate is measured from the full level. Parity can cost one unit at either end.
        late, short = (full - room) & 1, full & 1
        first = late * (n - 2 * start - 1) - steps
        last = short * (2 * end - 1 - n)
        change, i = least_running_total(steps, np.minimum(first, last))
        volume = full[i] - (room[i] - late[i] if first[i] <= last[i] else short[i])
        best = min(best, (spread + change, least + int(volume)))
        spread, poured = spread + total(steps), int(full[-1])
    return best
