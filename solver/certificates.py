"""Proofs of existence and optimality, in the format of docs/certificates.md."""

from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from solver.barriers import find_barrier
from solver.inputs import Ints
from solver.instance import Bounds, around, clamp, extended
from solver.problems import PROBLEMS

Json: TypeAlias = dict[str, Any]
Value: TypeAlias = int | Fraction

FORMAT = "degseq-certificate/1"


def json_value(value: Value | None) -> int | str | None:
    """Spell a value as JSON does: a ratio is a string such as "1/3"."""
    return str(value) if isinstance(value, Fraction) else value


def certify(
    problem: str, bounds: Bounds, edges: int | None, degrees: Ints | None, value: Value | None
) -> Json:
    """Write an answer down with its proof, which depends only on the instance and value. O(n)."""
    given = {"lower": bounds.lower, "upper": bounds.upper, "degrees": bounds.lower}
    return {
        "format": FORMAT,
        "problem": problem,
        "instance": {
            name: edges if name == "edges" else given[name].tolist()
            for name in PROBLEMS[problem].arguments
        },
        "feasible": degrees is not None,
        "value": json_value(value),
        "degrees": None if degrees is None else degrees.tolist(),
        "proof": _refutation(bounds, edges) if value is None else _optimum(problem, bounds, value),
    }


def _refutation(bounds: Bounds, edges: int | None) -> Json:
    if edges is not None:
        inside, outside = clamp(bounds)
        barrier = find_barrier(inside)
        if not (outside or barrier.need > barrier.supply or barrier.odd):
            # Some graph fits, so the count lies below the sparsest or above the densest.
            fewest = find_barrier(Bounds(inside.lower, inside.lower))
            too_few = 2 * edges < int(inside.lower.sum()) + fewest.need - fewest.supply
            return _fewest(bounds) if too_few else _most(bounds)
    return _barrier(bounds)


def _optimum(problem: str, bounds: Bounds, value: Value) -> Json:
    exact = bounds.lower
    match problem:
        case "sparsest":
            return _fewest(bounds)
        case "densest":
            return _most(bounds)
        case "most-regular":
            return _fewest(bounds) | _most(bounds)
        case "least-deviation":
            return _barrier(bounds)
        case "shortest-extension" if value > len(exact):
            return _barrier(extended(exact, int(value) - 1))
        case "nearest-chebyshev" if value:
            return _barrier(around(exact, int(value) - 1))
        case "nearest-relative" if value:
            below = np.maximum(exact * value.numerator - 1, 0) // value.denominator
            return _barrier(around(exact, below))
    return {}


def _barrier(bounds: Bounds, name: str = "barrier") -> Json:
    barrier = find_barrier(bounds)
    return {name: {"S": barrier.high.tolist(), "T": barrier.low.tolist()}}


def _fewest(bounds: Bounds) -> Json:
    return _barrier(Bounds(bounds.lower, bounds.lower), "fewest")


def _most(bounds: Bounds) -> Json:
    return _barrier(Bounds(bounds.upper, bounds.upper), "most")
