"""Section 3: the levelling operation, F and its inverse, and Algorithm 1."""

from fractions import Fraction
from math import floor

import numpy as np

from solver.inputs import Ints


def level_pair(d: Ints, alpha: int, beta: int) -> Ints:
    """Return π(D, α, β): one unit moved from entry α to the smaller entry β."""
    if d[alpha] <= d[beta]:
        raise ValueError(f"entry {alpha} is not larger than entry {beta}")
    moved = d.copy()
    moved[alpha] -= 1
    moved[beta] += 1
    return moved


def fluid(a: Ints, b: Ints, level: Fraction | int) -> Fraction:
    """Return F(ℓ), the volume that fills the vessels to a level."""
    z = floor(level)
    whole = int((np.minimum(z, b) - np.minimum(z, a)).sum())
    return whole + Fraction(level - z) * int(np.count_nonzero((a <= z) & (z < b)))


def fluid_level(a: Ints, b: Ints, volume: int) -> Fraction:
    """Return F⁻¹(L), the lowest level from min(A) on that holds a volume in [0, L1(A, B)]."""
    if volume == 0:
        return Fraction(int(a.min()) if len(a) else 0)
    # Q[k - 1] vessels are open between the levels k - 1 and k.
    q = np.cumsum(np.bincount(a, minlength=len(a)) - np.bincount(b, minlength=len(a)))
    filled = np.cumsum(q)
    # Erratum: the printed loop passes every full level, so at L = L1(A, B) it runs off the end
    # of Q, and across a gap between vessels it overshoots F⁻¹. Stop at the first level that fits.
    k = int(np.count_nonzero(filled < volume))
    return k + 1 - Fraction(int(filled[k]) - volume, int(q[k]))


def levelled_sequence(a: Ints, b: Ints, volume: int) -> Ints | None:
    """Algorithm 1: return a levelled sequence of a volume, or None if it does not fit. O(n)."""
    if not 0 <= volume <= (b - a).sum():
        return None
    z = floor(fluid_level(a, b, volume))
    d = np.where(a > z, a, np.where(b <= z, b, z))
    open_vessels = np.flatnonzero((a <= z) & (z < b))
    d[open_vessels[: volume - (d - a).sum()]] += 1
    return d
