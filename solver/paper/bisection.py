"""Section 4: divide and conquer along levelled sequences, in O(n log n)."""

import numpy as np

from solver.inputs import Ints
from solver.paper.levelling import levelled_sequence
from solver.paper.vectors import cai_deng_zang, erdos_gallai


def certificate_realizable(a: Ints, b: Ints) -> Ints:
    """Algorithm 2: return a graphic sequence of least sum in a realizable (A, B)."""
    while (c := _halfway(a, b)) is not None:
        if cai_deng_zang(a, c):
            b = c
        else:
            a = c
    return (a if erdos_gallai(a) else b).copy()


def certificate_densest(a: Ints, b: Ints) -> Ints:
    """Algorithm 2 with the upper half preferred: a graphic sequence of greatest sum."""
    while (c := _halfway(a, b)) is not None:
        if cai_deng_zang(c, b):
            a = c
        else:
            b = c
    return (b if erdos_gallai(b) else a).copy()


def least_ceiling(a: Ints, b: Ints) -> Ints:
    """Return a levelled R >= B of least sum such that (A, R) is realizable."""
    m1, m2 = b, np.full_like(b, len(b) - 1)
    while (m0 := _halfway(m1, m2)) is not None:
        if cai_deng_zang(a, m0):
            m2 = m0
        else:
            m1 = m0
    return m1 if cai_deng_zang(a, m1) else m2


def certificate_non_realizable(a: Ints, b: Ints) -> Ints:
    """Algorithm 3: return a graphic sequence of least deviation from (A, B)."""
    return certificate_realizable(a, least_ceiling(a, b))


def _halfway(a: Ints, b: Ints) -> Ints | None:
    """Return the levelled sequence of half the volume, or None once L1(A, B) < 2."""
    distance = int((b - a).sum())
    return levelled_sequence(a, b, distance // 2) if distance >= 2 else None
