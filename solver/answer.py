"""What every problem returns."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from itertools import count, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solver.certificates import Json, Value, certify
from solver.graphs import build_graph
from solver.inputs import Ints, InvalidInput, Names
from solver.instance import Bounds


@dataclass(frozen=True, eq=False)
class Answer:
    """An optimal solution, or the finding that there is none.

    `degrees` is a read-only array in the caller's vertex order. It and `value` are None unless
    `feasible`. `names` holds the input's vertex names, where it had any.
    """

    problem: str
    feasible: bool
    degrees: Ints | None
    value: Value | None
    names: Names | None = field(repr=False)
    _bounds: NDArray[np.int32] = field(repr=False)
    _edges: int | None = field(repr=False)

    def certificate(self, *, graph: bool = False) -> Json:
        """Return the answer and its proof as a JSON-ready dict. O(n).

        With `graph`, a solution's edges are included, so that no theorem is needed to believe
        that a graph exists.
        """
        bounds = Bounds(*self._bounds.astype(np.int64))
        certificate = certify(self.problem, bounds, self._edges, self.degrees, self.value)
        if graph and self.degrees is not None:
            certificate["proof"]["edges"] = build_graph(self.degrees).tolist()
        return certificate

    def to_networkx(self, *, names: Iterable[Hashable] | None = None) -> Any:
        """Return a `networkx.Graph` with these degrees, isolated vertices included.

        Vertices are called by `names`, else by the input's names, else 0, 1, ...
        """
        if self.degrees is None:
            raise InvalidInput("there is no graph to build: the answer is not feasible")
        try:
            import networkx
        except ImportError as error:
            raise ImportError("to_networkx needs networkx: pip install networkx") from error
        n = len(self.degrees)
        labels = with_added_names(self.names or (), n) if names is None else list(names)
        if len(labels) != n or len(set(labels)) != n:
            raise InvalidInput(f"the graph needs {n} vertex names, all different")
        graph = networkx.Graph()
        graph.add_nodes_from(labels)
        graph.add_edges_from((labels[u], labels[v]) for u, v in build_graph(self.degrees).tolist())
        return graph


def make_answer(
    problem: str,
    bounds: Bounds,
    degrees: Ints | None,
    value: Value | None,
    *,
    edges: int | None = None,
) -> Answer:
    """Freeze fresh degrees beside a copy of the instance, which the limits let fit in int32."""
    if degrees is None:
        value = None
    else:
        degrees.flags.writeable = False
        degrees = degrees.view()  # unlike its owner, a view cannot be made writeable again
    copy = np.array([bounds.lower, bounds.upper], np.int32)
    return Answer(problem, degrees is not None, degrees, value, bounds.names, copy, edges)


def with_added_names(names: Names, length: int) -> list[Hashable]:
    """Name the vertices that lack a name by their position, passing over numbers in use."""
    taken = set(map(str, names))
    free = (number for number in count(len(names)) if str(number) not in taken)
    return [*names, *islice(free, length - len(names))]
