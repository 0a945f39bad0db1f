"""Degree sequences as counts: `counts[t - 1]` vertices have degree t or more (fact F1).

The counts are the conjugate partition of the sequence. They are as long as the largest degree,
and the Erdős–Gallai inequalities can be read from them without sorting.
"""

from bisect import bisect_left

import numpy as np

from solver.inputs import Ints


def at_least(values: Ints, length: int = 0) -> Ints:
    """Count the non-negative values that reach 1, 2, ..., in at least `length` places.

    Applied to counts, it gives back the positive values in falling order.

    >>> at_least(np.array([1, 3, 0, 1])).tolist()
    [3, 1, 1]
    """
    counts = np.bincount(values, minlength=length + 1)[1:]
    falling = counts[::-1]
    falling.cumsum(out=falling)
    return counts


def excesses(needed: Ints, offered: Ints) -> Ints:
    """Return by how much the k largest of one sequence overdraw another, for k = 0, 1, ...

    This is X_k(A) - Y_k(B), given the counts of A <= B. It stops at the Durfee number of A, the
    last k with k entries of k or more, because no later k has a larger excess.
    """
    durfee = bisect_left(range(len(needed)), True, key=lambda k: needed[k] <= k)
    steps = np.zeros(durfee + 1, np.int64)
    # The k-th largest entry, which is durfee + at_least(...)[k - 1], adds itself to X_k, and
    # Y_k grows by one less than the number of vertices that offer k or more.
    np.subtract(at_least(needed[durfee:], durfee), offered[:durfee], out=steps[1:])
    steps[1:] += durfee + 1
    return steps.cumsum(out=steps)


def excess(needed: Ints, offered: Ints) -> int:
    """Return the largest of the `excesses`, which is never negative."""
    return int(excesses(needed, offered).max())


def graphic(counts: Ints) -> bool:
    """Apply the Erdős–Gallai test to counts."""
    return int(counts.sum()) % 2 == 0 and excess(counts, counts) == 0
