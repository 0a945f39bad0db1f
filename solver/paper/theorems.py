"""Theorems 1–5 as public functions."""

from collections.abc import Callable

import numpy as np

from solver.answer import Answer, make_answer
from solver.inputs import Ints, Values
from solver.instance import Bounds, clamp, read_bounds, read_degrees
from solver.paper import bisection, regular, vectors


def is_graphic(degrees: Values) -> bool:
    """Theorem 4 (Erdős–Gallai): tell whether some simple graph has these degrees. O(n)."""
    inside, outside = clamp(read_degrees(degrees))
    return not outside and vectors.erdos_gallai(inside.lower)


def is_realizable(lower: Values, upper: Values) -> bool:
    """Theorem 5 (Cai–Deng–Zang): tell whether some simple graph fits the bounds. O(n)."""
    return if_realizable(read_bounds(lower, upper)) is not None


def sparsest(lower: Values, upper: Values) -> Answer:
    """Theorem 1: find degrees within the bounds with the fewest edges. O(n log n)."""
    return _bisect("sparsest", read_bounds(lower, upper), bisection.certificate_realizable)


def densest(lower: Values, upper: Values) -> Answer:
    """Theorem 1: find degrees within the bounds with the most edges. O(n log n)."""
    return _bisect("densest", read_bounds(lower, upper), bisection.certificate_densest)


def least_deviation(lower: Values, upper: Values) -> Answer:
    """Theorem 2: find graphic degrees of least deviation from the bounds. O(n log n)."""
    bounds = read_bounds(lower, upper)
    inside, outside = clamp(bounds)
    degrees = bisection.certificate_non_realizable(inside.lower, inside.upper)
    above = int(np.maximum(degrees - inside.upper, 0).sum())
    return make_answer("least-deviation", bounds, degrees, outside + above)


def most_regular(lower: Values, upper: Values) -> Answer:
    """Theorem 3: find graphic degrees within the bounds of least spread. O(n²)."""
    bounds = read_bounds(lower, upper)
    inside = if_realizable(bounds)
    if inside is None:
        return make_answer("most-regular", bounds, None, None)
    degrees, spread = regular.most_regular_certificate(inside.lower, inside.upper)
    return make_answer("most-regular", bounds, degrees, spread)


def if_realizable(bounds: Bounds) -> Bounds | None:
    """Return the bounds within 0..n-1, as the paper assumes them, if some graph fits."""
    inside, outside = clamp(bounds)
    return inside if not outside and vectors.cai_deng_zang(inside.lower, inside.upper) else None


def _bisect(problem: str, bounds: Bounds, algorithm: Callable[[Ints, Ints], Ints]) -> Answer:
    inside = if_realizable(bounds)
    if inside is None:
        return make_answer(problem, bounds, None, None)
    degrees = algorithm(inside.lower, inside.upper)
    return make_answer(problem, bounds, degrees, int(degrees.sum()) // 2)
