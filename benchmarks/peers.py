"""A million vertices, as multiples of what igraph takes in the same run."""

from collections.abc import Iterator
from functools import partial

import igraph
import networkx
import numpy as np

import solver
from benchmarks import workloads
from benchmarks.measuring import against, certified, ms, require, table, timed
from solver.inputs import Ints
from solver.problems import OPTIMIZATIONS

N = 10**6
TARGETS = {  # sparse, dense
    "is_graphic": (0.2, 0.7),
    "sparsest": (0.6, 2),
    "densest": (1, 2),
    "most_regular": (1.5, 5),
    "least_deviation": (1.5, 5),
}


def beside_igraph() -> None:
    heads = ["workload", "function", "from arrays", "× igraph (target)", "from lists", "× igraph"]
    table(heads, _optimizing())
    table(["build_graph on", "edges", "ours", "igraph", "× igraph (target)"], _building())


def hard_instances() -> None:
    cases = [workloads.near_threshold(N, overdraft) for overdraft in (0, 5)]
    require(
        [solver.is_realizable(x["lower"], x["upper"]) for x in cases] == [True, False], "workload"
    )
    peer = [ms(timed(partial(igraph.is_graphical, x["degrees"].tolist()))[0]) for x in cases]
    rows = (
        [problem.name, *(ms(certified(partial(problem.solve, solver, x), 3)) for x in cases)]
        for problem in OPTIMIZATIONS.values()
    )
    table(["problem", "near-threshold", "unrealizable"], [["`igraph.is_graphical`", *peer], *rows])


def _optimizing() -> Iterator[list[object]]:
    for column, make in enumerate([workloads.sparse, workloads.dense]):
        degrees = make(N)
        listed, given = degrees.tolist(), workloads.instance(degrees)
        peer, verdict = timed(partial(igraph.is_graphical, listed), 15)
        slow, also = timed(partial(networkx.is_graphical, listed), 3)
        require(also == verdict, "igraph and networkx differ")
        yield [make.__name__, "`igraph.is_graphical`", "", "", ms(peer), "1"]
        yield ["", "`networkx.is_graphical`", "", "", ms(slow), f"{slow / peer:.1f}"]
        for name, targets in TARGETS.items():
            arrays = [degrees] if name == "is_graphic" else [given["lower"], given["upper"]]
            times = []
            for arguments in (arrays, [array.tolist() for array in arrays]):
                call = partial(getattr(solver, name), *arguments)
                if name == "is_graphic":
                    seconds, ours = timed(call, 15)
                    require(ours == verdict, "is_graphic and igraph differ")
                times.append(seconds if name == "is_graphic" else certified(call, 15))
            ratio = against(times[0] / peer, targets[column])
            yield ["", f"`{name}`", ms(times[0]), ratio, ms(times[1]), f"{times[1] / peer:.1f}"]


def _building() -> Iterator[list[object]]:
    path = np.array([1, 1] + [2] * (N - 2))
    for name, degrees, target in [("sparse", workloads.sparse(N), 0.15), ("a path", path, None)]:
        ours, edges = timed(partial(solver.build_graph, degrees), 3)
        peer, graph = timed(partial(igraph.Graph.Realize_Degree_Sequence, degrees.tolist()), 2)
        require(_realizes(edges, degrees) and graph.degree() == degrees.tolist(), "a wrong graph")
        ratio = against(ours / peer, target) if target else f"{ours / peer:.2f}"
        yield [name, f"{len(edges):,}", ms(ours), ms(peer), ratio]


def _realizes(edges: Ints, degrees: Ints) -> bool:
    low, high = edges.min(axis=1), edges.max(axis=1)
    simple = (low < high).all() and np.diff(np.sort(low * len(degrees) + high)).all()
    return bool(simple and (np.bincount(edges.ravel(), minlength=len(degrees)) == degrees).all())
