"""Instances with a known property, built directly from random choices and without the solver.

A `Draw` returns an integer between two bounds, inclusive. Hypothesis supplies one for the
strategies, and `random.Random.randint` for corpora and challenges. Smaller draws give simpler
instances, which is what lets Hypothesis shrink them.
"""

from collections.abc import Callable
from itertools import accumulate
from typing import TypeAlias

from proofs_check.enumeration import Intervals

Draw: TypeAlias = Callable[[int, int], int]


def shuffled(draw: Draw, lower: list[int], upper: list[int]) -> Intervals:
    """Put the vertices in a random order."""
    pairs = list(zip(lower, upper, strict=True))
    for i in range(len(pairs) - 1):
        j = draw(i, len(pairs) - 1)
        pairs[i], pairs[j] = pairs[j], pairs[i]
    return [a for a, _ in pairs], [b for _, b in pairs]


def threshold(draw: Draw, n: int) -> list[int]:
    """Return the degrees of a threshold graph, for which every inequality that counts is tight.

    Each vertex in turn is joined to all the earlier ones, or to none.
    """
    joined = [draw(0, 1) for _ in range(n)]
    total = sum(joined)
    return [v * joined[v] + total - so_far for v, so_far in enumerate(accumulate(joined))]


def graphic(draw: Draw, n: int) -> list[int]:
    """Return the degrees of a graph: each vertex is joined to a run of the earlier ones."""
    degrees = [0] * n
    for v in range(1, n):
        degrees[v], start = draw(0, v), draw(0, v - 1)
        for u in range(start, start + degrees[v]):
            degrees[u % v] += 1
    return degrees


def widened(draw: Draw, degrees: list[int], reach: int) -> Intervals:
    """Return intervals within 0..n-1 that hold the degrees, up to `reach` wider on each side."""
    top = len(degrees) - 1
    lower = [d - draw(0, min(reach, d)) for d in degrees]
    return lower, [d + draw(0, min(reach, top - d)) for d in degrees]


def realizable(draw: Draw, n: int) -> Intervals:
    """Return intervals around the degrees of a graph."""
    degrees = threshold(draw, n) if draw(0, 1) else graphic(draw, n)
    return shuffled(draw, *widened(draw, degrees, draw(0, n)))


def tight(draw: Draw, n: int, overdraft: int = 0) -> Intervals:
    """Return intervals where some vertices need all that the others can supply, plus `overdraft`.

    A clique is joined to all of a middle part and to some of an independent set. The clique's
    lower bounds and the set's upper bounds are its degrees, so neither can give way. n >= 2.
    """
    clique = draw(1, n - 1)
    middle = draw(0, n - 1 - clique)
    degrees = [clique - 1 + middle] * clique + [clique + d for d in graphic(draw, middle)]
    for position in range(n - clique - middle):
        # For an overdraft, leave the clique room to ask for more.
        degrees.append(draw(0, clique - (overdraft > 0 and position == 0)))
        start = draw(0, clique - 1)
        for u in range(start, start + degrees[-1]):
            degrees[u % clique] += 1
    lower, upper = widened(draw, degrees, draw(0, 2))
    lower[:clique], upper[clique + middle :] = degrees[:clique], degrees[clique + middle :]
    for _ in range(overdraft):
        v = min(range(clique), key=lower.__getitem__)
        lower[v] = min(lower[v] + 1, n - 1)
        upper[v] = max(upper[v], lower[v])
    return shuffled(draw, lower, upper)


def parity_blocked(draw: Draw, n: int) -> Intervals:
    """Return intervals that only parity makes unrealizable. n >= 3.

    Three or more vertices have exact degrees with an odd sum, halfway between those of two
    graphs. Around them go pairs of a vertex that must be joined to all but its partner, and a
    partner that may be joined to nothing else.
    """
    pairs = draw(0, (n - 3) // 2)
    core = n - 2 * pairs
    # Half of a triangle adds one to each of three degrees. Vertices 0 to 2 have no other edge
    # among themselves, so the half triangle is a fractional graph and no inequality fails.
    lower = [1, 1, 1]
    for v in range(3, core):
        lower.append(draw(0, v))
        start = draw(0, v - 1)
        for u in range(start, start + lower[v]):
            lower[u % v] += 1
    upper = lower.copy()
    for _ in range(pairs):
        size = len(lower)
        lower = [a + 1 for a in lower] + [size, 0]
        upper = [b + 1 for b in upper] + [size + draw(0, 1), 0]
    return shuffled(draw, lower, upper)


def unrealizable(draw: Draw, n: int) -> Intervals:
    """Return intervals that no graph fits, by a small overdraft or by parity. n >= 2."""
    if n >= 3 and draw(0, 3) == 3:
        return parity_blocked(draw, n)
    return tight(draw, n, draw(1, 3))


def near_threshold(draw: Draw, n: int) -> Intervals:
    """Return narrow intervals at or just off a threshold graph, often unrealizable."""
    lower = threshold(draw, n)
    for _ in range(draw(0, 4) if n else 0):
        v = draw(0, n - 1)
        lower[v] = max(0, min(n - 1, lower[v] + 2 * draw(0, 1) - 1))
    upper = lower.copy()
    for _ in range(draw(0, 2) if n else 0):
        v = draw(0, n - 1)
        lower[v], upper[v] = max(0, lower[v] - draw(0, 2)), min(n - 1, upper[v] + draw(0, 2))
    return shuffled(draw, lower, upper)


def uniform(draw: Draw, n: int) -> Intervals:
    """Return any intervals within 0..n-1. Most are realizable."""
    lower = [draw(0, n - 1) for _ in range(n)]
    return lower, [draw(a, n - 1) for a in lower]
