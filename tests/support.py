"""Definitions that tests hold answers against. None of this calls the solver."""

import sys
import time
from contextlib import contextmanager
from fractions import Fraction

import networkx
import pytest

import solver
import solver.paper
from proofs_check import enumeration
from solver.problems import OPTIMIZATIONS

METHODS = [solver, solver.paper]
SOLVERS = [
    pytest.param(method, problem, id=f"{method.__name__}-{problem.name}")
    for method in METHODS
    for problem in OPTIMIZATIONS.values()
    if hasattr(method, problem.function)
]


def instances_of(problem, lower, upper):
    """The instances of a problem that a pair of bounds suggests."""
    if problem.arguments == ("degrees",):
        signed = problem.name == "nearest-chebyshev"
        return [{"degrees": [d if signed else abs(d) for d in side]} for side in (lower, upper)]
    if "edges" in problem.arguments:
        counts = {sum(lower) // 2, (sum(lower) + sum(upper)) // 4, (sum(upper) + 1) // 2}
        return [{"lower": lower, "upper": upper, "edges": edges} for edges in sorted(counts)]
    return [{"lower": lower, "upper": upper}]


def small_instances(problem, n):
    """Every instance on n vertices, up to the order of the vertices."""
    if problem.arguments == ("degrees",):
        return [{"degrees": degrees} for degrees in enumeration.all_sequences(n)]
    found = [{"lower": a, "upper": b} for a, b in enumeration.all_intervals(n)]
    if "edges" not in problem.arguments:
        return found
    return [
        bounds | {"edges": edges}
        for bounds in found
        for edges in range(sum(bounds["lower"]) // 2 - 1, sum(bounds["upper"]) // 2 + 2)
    ]


def value_of(problem, instance, degrees):
    """The value of the degrees as a solution, or None if they are not one."""
    degrees = [int(d) for d in degrees]
    if min(degrees, default=0) < 0 or not networkx.is_graphical(degrees):
        return None
    given = instance.get("degrees", instance.get("lower"))
    if problem == "shortest-extension":
        return len(degrees) if degrees[: len(given)] == given else None
    if len(degrees) != len(given):
        return None
    moves = [(abs(d - a), a) for d, a in zip(degrees, given, strict=True) if d != a]
    if problem == "nearest-chebyshev":
        return max((move for move, _ in moves), default=0)
    if problem == "nearest-relative":
        if any(a == 0 for _, a in moves):
            return None
        return max((Fraction(*move) for move in moves), default=Fraction(0))
    bounds = zip(given, degrees, instance.get("upper", given), strict=True)
    missed = sum(max(a - d, 0, d - b) for a, d, b in bounds)
    if problem == "least-deviation":
        return missed
    if missed:
        return None
    return enumeration.spread(degrees) if problem == "most-regular" else sum(degrees) // 2


def assert_solves(problem, instance, answer, expected):
    assert answer.value == expected, instance
    assert type(answer.value) is type(expected)
    assert answer.feasible is (expected is not None)
    if expected is None:
        assert answer.degrees is None
    else:
        assert value_of(problem.name, instance, answer.degrees) == expected, instance


@contextmanager
def raises_exactly(kind, message):
    with pytest.raises(kind) as caught:
        yield
    assert str(caught.value) == message


DEGSEQ = [sys.executable, "-m", "degseq"]


def wait_for(condition, seconds=120):
    """Poll until a condition holds. The limit only keeps a broken test from hanging."""
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)
