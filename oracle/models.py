"""The integer programs. Every objective is minimised, and every coefficient is a small integer.

Two kinds of cut help the engine: the degree sum is even, and vertices that can swap places
without harm are put in order. Both follow from the definition of a graph.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, pairwise
from typing import Any, TypeAlias

import pulp

from oracle import inputs

Values: TypeAlias = Iterable[Any]
Value: TypeAlias = int | Fraction
Intervals: TypeAlias = Sequence[tuple[int, int]]


class Program:
    """A graph on n vertices: a binary variable a pair, the degrees, and the number of edges."""

    def __init__(self, n: int) -> None:
        self.n = n
        self.lp = pulp.LpProblem("degseq", pulp.LpMinimize)
        self.size = self.integer("edges", 0, n * (n - 1) // 2)
        self.degree = [self.integer(f"d_{v}", 0, n - 1) for v in range(n)]
        self.pair = {(u, v): self.integer(f"x_{u}_{v}", 0, 1) for u, v in combinations(range(n), 2)}
        for v in range(n):
            ends = (self.pair[min(u, v), max(u, v)] for u in range(n) if u != v)
            self.add(pulp.lpSum(ends) == self.degree[v])
        self.add(pulp.lpSum(self.degree) == 2 * self.size)

    def integer(self, name: str, least: int, most: int) -> Any:
        """Add an integer variable."""
        return self.lp.add_variable(name, least, most, pulp.LpInteger)

    def add(self, constraint: Any) -> None:
        """Add a constraint."""
        self.lp.addConstraint(constraint)

    def minimize(self, terms: Iterable[Any]) -> None:
        """Set the objective to a sum. It is never empty, which PuLP would mishandle."""
        nothing = self.integer("zero", 0, 0)
        self.lp.setObjective(pulp.lpSum([nothing, *terms]))

    def confine(self, intervals: Intervals) -> None:
        """Keep the first degrees within intervals. Far bounds move in, but stay out of reach."""
        for degree, (a, b) in zip(self.degree, intervals, strict=False):
            self.add(degree >= max(0, min(a, self.n)))
            self.add(degree <= min(self.n - 1, max(b, -1)))


@dataclass(frozen=True)
class Model:
    """A program, and how to recheck its solution from the graph's degrees alone.

    `judge` returns the answer's degrees, its value and the objective that they must have had,
    or None if they break the problem's constraints.
    """

    program: Program
    judge: Callable[[list[int]], tuple[list[int], Value, int] | None]
    always_solvable: bool = False


def sparsest(lower: Values, upper: Values) -> Model:
    """Minimise the number of edges."""
    return _by_edges(inputs.intervals(lower, upper), +1)


def densest(lower: Values, upper: Values) -> Model:
    """Minimise minus the number of edges."""
    return _by_edges(inputs.intervals(lower, upper), -1)


def with_edge_count(lower: Values, upper: Values, edges: int) -> Model:
    """Fix the number of edges."""
    model = _by_edges(inputs.intervals(lower, upper), +1)
    program, edges = model.program, inputs.integer(edges, "edges", 2**63 - 1)
    program.add(program.size == max(-1, min(edges, len(program.pair) + 1)))
    return Model(program, lambda d: model.judge(d) if sum(d) == 2 * edges else None)


def most_regular(lower: Values, upper: Values) -> Model:
    """Minimise the sum of the gaps between all pairs of degrees."""
    intervals = inputs.intervals(lower, upper)
    program = Program(len(intervals))
    program.confine(intervals)
    gaps = []
    for u, v in combinations(range(program.n), 2):
        if intervals[u] < intervals[v]:
            u, v = v, u
        difference = program.degree[u] - program.degree[v]
        if intervals[u][1] >= intervals[v][1]:
            # Both bounds of u are at least those of v. Were its degree smaller, the two
            # vertices could swap places, and that changes no gap.
            program.add(difference >= 0)
            gaps.append(difference)
        else:
            gaps.append(program.integer(f"gap_{u}_{v}", 0, program.n))
            program.add(gaps[-1] >= difference)
            program.add(gaps[-1] >= -difference)
    program.minimize(gaps)

    def judge(degrees: list[int]) -> tuple[list[int], Value, int] | None:
        spread = sum(abs(x - y) for x, y in combinations(degrees, 2))
        return None if _missed(degrees, intervals) else (degrees, spread, spread)

    return Model(program, judge)


def least_deviation(lower: Values, upper: Values) -> Model:
    """Minimise the total distance of the degrees from their intervals."""
    intervals = inputs.intervals(lower, upper)
    program = Program(len(intervals))
    # Moving a bound to the nearest possible degree changes all deviations by one constant.
    top = program.n - 1
    near = [(max(0, min(a, top)), max(0, min(b, top))) for a, b in intervals]
    misses = [program.integer(f"miss_{v}", 0, top) for v in range(program.n)]
    for degree, miss, (a, b) in zip(program.degree, misses, near, strict=True):
        program.add(degree + miss >= a)
        program.add(degree - miss <= b)
    program.minimize(misses)
    return Model(program, lambda d: (d, _missed(d, intervals), _missed(d, near)), True)


def shortest_extension(degrees: Values) -> Model:
    """Minimise how many spare vertices have an edge."""
    given = inputs.sequence(degrees, "degrees", signed=False)
    # The largest degree's worth of spare vertices could supply every edge by themselves.
    p, spare = len(given), max(given, default=0)
    if p + spare > inputs.MAX_VERTICES:
        raise inputs.TooLarge(
            f"the model needs {p + spare} vertices; the oracle's limit is {inputs.MAX_VERTICES}"
        )
    program = Program(p + spare)
    program.confine([(a, a) for a in given])
    used = {v: program.integer(f"used_{v}", 0, 1) for v in range(p, program.n)}
    for (_, v), pair in program.pair.items():
        if v in used:
            program.add(pair <= used[v])
    for earlier, later in pairwise(used.values()):
        program.add(earlier >= later)
    program.minimize(used.values())

    def judge(found: list[int]) -> tuple[list[int], Value, int] | None:
        length = max([p] + [v + 1 for v, degree in enumerate(found) if degree])
        return (found[:length], length, length - p) if found[:p] == given else None

    return Model(program, judge, True)


def nearest_chebyshev(degrees: Values) -> Model:
    """Minimise the largest change of a degree."""
    return _nearest(inputs.sequence(degrees, "degrees"), lambda a, d: abs(d - a), 0)


def nearest_relative(degrees: Values) -> Model:
    """Minimise the largest change of a degree relative to its size. Zeros cannot change."""

    def ratio(a: int, d: int) -> Fraction | None:
        return Fraction(abs(d - a), a or 1) if a or not d else None

    return _nearest(inputs.sequence(degrees, "degrees", signed=False), ratio, Fraction(0))


def _by_edges(intervals: Intervals, sign: int) -> Model:
    program = Program(len(intervals))
    program.confine(intervals)
    program.minimize([sign * program.size])

    def judge(degrees: list[int]) -> tuple[list[int], Value, int] | None:
        edges = sum(degrees) // 2
        return None if _missed(degrees, intervals) else (degrees, edges, sign * edges)

    return Model(program, judge)


def _nearest(given: list[int], distance: Callable[[int, int], Value | None], zero: Value) -> Model:
    """Minimise the rank of the largest distance among all possible ones, so no float decides.

    The binary `reach_k` says that the k-th smallest distance is allowed. Each such permission
    lets some degrees go one step further from their targets.
    """
    program = Program(len(given))
    options = {
        a: {d: far for d in range(program.n) if (far := distance(a, d)) is not None} for a in given
    }
    # The empty graph is a solution, so nothing further away than it is needed.
    enough = max((by_degree[0] for by_degree in options.values()), default=zero)
    ranked = sorted({far for by in options.values() for far in by.values() if far <= enough})
    reach = {far: program.integer(f"reach_{k}", 0, 1) for k, far in enumerate(ranked)}
    for nearer, further in pairwise(reach.values()):
        program.add(nearer >= further)
    for degree, a in zip(program.degree, given, strict=True):
        allowed = {d: reach[far] for d, far in options[a].items() if far in reach}
        best = min(allowed, key=options[a].__getitem__)
        program.add(allowed[best] == 1)
        program.add(degree <= best + pulp.lpSum(allowed[d] for d in allowed if d > best))
        program.add(degree >= best - pulp.lpSum(allowed[d] for d in allowed if d < best))
    program.minimize(reach.values())

    def judge(found: list[int]) -> tuple[list[int], Value, int] | None:
        if any(d not in options[a] for a, d in zip(given, found, strict=True)):
            return None
        value = max((options[a][d] for a, d in zip(given, found, strict=True)), default=zero)
        return found, value, sum(far <= value for far in ranked)

    return Model(program, judge, True)


def _missed(degrees: list[int], intervals: Intervals) -> int:
    return sum(max(a - d, d - b, 0) for d, (a, b) in zip(degrees, intervals, strict=True))
