"""The paper's Problems 1–3: three ways to make a given sequence graphic."""

from bisect import bisect_left
from collections.abc import Callable
from fractions import Fraction

import numpy as np

from solver.answer import Answer, make_answer
from solver.counts import at_least
from solver.inputs import Ints, Values, check_length
from solver.instance import Bounds, around, extended, read_degrees
from solver.linear import fill, realizable


def shortest_extension(degrees: Values) -> Answer:
    """Append as few degrees as possible to make the sequence graphic. O(n log n).

    The value is the total length n, and the answer's degrees begin with the given ones.

    >>> shortest_extension([3, 1]).degrees.tolist()
    [3, 1, 1, 1]
    """
    given = read_degrees(degrees, allow_negative=False)
    length = len(given) + _vertices_to_add(given.lower)
    check_length(length, "the shortest extension")
    found = fill(extended(given.lower, length))
    return make_answer("shortest-extension", given, found, length)


def nearest_chebyshev(degrees: Values) -> Answer:
    """Find the graphic sequence that changes no degree by more than it must. O(n log n).

    >>> nearest_chebyshev([4, 4, 0, 0, 0]).value
    2
    """
    given = read_degrees(degrees)
    exact = given.lower
    # No smaller radius brings every degree into 0..n-1.
    start = max(0, int(exact.max(initial=-1)) - len(given) + 1, -int(exact.min(initial=0)))
    radius = start + _first(lambda more: realizable(around(exact, start + more)))
    return make_answer("nearest-chebyshev", given, fill(around(exact, radius)), radius)


def nearest_relative(degrees: Values) -> Answer:
    """Find the graphic sequence with the least largest relative change. O(n log n).

    The value is the least ratio r, a `Fraction`, with |d_i - a_i| <= r·a_i for every vertex.

    >>> nearest_relative([3, 3, 3]).value
    Fraction(1, 3)
    """
    given = read_degrees(degrees, allow_negative=False)
    ratio = _least_ratio(given.lower)
    found = fill(_within_ratio(given.lower, ratio))
    return make_answer("nearest-relative", given, found, ratio)


def _vertices_to_add(degrees: Ints) -> int:
    """A free vertex supplies k edges to the k largest, so excess k asks for excess / k of them.

    One also mends an odd sum. Sorting avoids counts as long as the largest entry.
    """
    p = len(degrees)
    k = np.arange(1, p + 1)
    falling = np.sort(degrees)[::-1]
    excesses = np.cumsum(falling + 1 - at_least(np.minimum(degrees, p), p))
    return int((-(-excesses // k))[falling >= k].max(initial=degrees.sum() % 2))


def _within_ratio(degrees: Ints, ratio: Fraction) -> Bounds:
    return around(degrees, degrees * ratio.numerator // ratio.denominator)


def _least_ratio(degrees: Ints) -> Fraction:
    def fits(ratio: Fraction) -> bool:
        return realizable(_within_ratio(degrees, ratio))

    # The optimum is j / a_i. Find it to within 1 / max(a): in a range so short, each a_i has
    # at most one such fraction, its last one that does not pass the end of the range.
    largest = int(degrees.max(initial=1))
    steps = _first(lambda j: fits(Fraction(j, largest)))
    if not steps:
        return Fraction(0)
    in_range = degrees * steps // largest * largest > degrees * (steps - 1)
    sizes = np.unique(degrees[in_range])
    sizes = sizes[np.argsort(_order_keys(sizes * steps // largest, sizes))]

    def candidate(size: np.int64) -> Fraction:
        return Fraction(int(size) * steps // largest, int(size))

    return candidate(sizes[bisect_left(sizes, True, key=lambda size: fits(candidate(size)))])


def _first(holds: Callable[[int], bool]) -> int:
    """Return the least i >= 0 from which on `holds` is true, in O(log i) calls."""
    low, high = 0, 0
    while not holds(high):
        low, high = high + 1, 2 * high + 1
    return bisect_left(range(high), True, low, key=holds)


def _order_keys(numerators: Ints, denominators: Ints) -> Ints:
    """Return 62 binary places of fractions in [0, 1]: enough when denominators are below 2³¹."""
    high, rest = np.divmod(numerators << 31, denominators)
    keys: Ints = (high << 31) + (rest << 31) // denominators
    return keys
