"""The appendix: the vectors X, Y and ε in O(n), and the two tests built on them.

Each vector has n + 1 entries, so that entry k is the paper's entry k and entry 0 exists.
"""

import numpy as np

from solver.inputs import Ints


def falling_order(*keys: Ints) -> Ints:
    """Sort indices by falling first key, then second, in O(n): a radix sort on 16-bit digits."""
    digits = [(~key >> shift).astype(np.uint16) for key in keys[::-1] for shift in (0, 16)]
    return np.lexsort(digits)


def x_vector(d: Ints) -> Ints:
    """Return X(D): X_k = d_1 + ... + d_k."""
    return np.concatenate([[0], np.cumsum(d)])


def sorted_vectors(d: Ints) -> tuple[Ints, Ints]:
    """Algorithm 5: return X(D) and Y(D) for a non-increasing D."""
    n = len(d)
    k = np.arange(n + 1)
    x = x_vector(d)
    # Erratum: the printed loop skips k = 1, and loses terms of the tail as it moves j(k).
    j = np.cumsum(np.bincount(d, minlength=n + 1)[::-1])[::-1]
    # Erratum: the closed form needs j(k) >= k; the tail never starts before k + 1.
    j = np.maximum(j, k)
    return x, k * (j - 1) + (x[n] - x[j])


def y_vector(b: Ints) -> Ints:
    """Return Y(B) for B in any order: Y_k = k(k - 1) + the sum of min(b_i, k) over i > k.

    Erratum: Theorem 5 needs this for a B that is not sorted, where Algorithm 5 does not apply.
    Members of W_k add k each, and the other later entries add themselves.
    """
    k = np.arange(len(b) + 1)
    later = b.sum() - x_vector(b)
    y: Ints = k * (k - 1 + _sums_over_w(b, 1)) + later - _sums_over_w(b, b)
    return y


def epsilon_vector(a: Ints, b: Ints) -> Ints:
    """Return ε(S): 1 where all of W_k is fixed and its sum of b_i + k is odd."""
    k = np.arange(len(b) + 1)
    fixed = _sums_over_w(b, b - a) == 0
    return np.where(fixed, (_sums_over_w(b, b) + k * _sums_over_w(b, 1)) % 2, 0)


def erdos_gallai(d: Ints) -> bool:
    """Theorem 4: tell whether D is graphic."""
    x, y = sorted_vectors(d[falling_order(d)])
    return bool(x[-1] % 2 == 0 and (x <= y).all())


def cai_deng_zang(a: Ints, b: Ints) -> bool:
    """Theorem 5: tell whether (A, B) is realizable."""
    order = falling_order(a, b)
    a, b = a[order], b[order]
    # Erratum: k starts at 0, not 1. That case refuses exact degrees with an odd sum.
    return bool((x_vector(a) <= y_vector(b) - epsilon_vector(a, b)).all())


def _sums_over_w(b: Ints, weights: Ints | int) -> Ints:
    """Sum weights over W_k = {i > k : b_i > k} for every k. Vertex i leaves at min(i, b_i)."""
    leaving = np.zeros(len(b) + 1, np.int64)
    np.add.at(leaving, np.minimum(np.arange(1, len(b) + 1), b), weights)
    return int(leaving.sum()) - np.cumsum(leaving)
