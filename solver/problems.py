"""The one table of problems, from which the command line, audit and corpus learn them."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import ModuleType
from typing import Any


@dataclass(frozen=True)
class Problem:
    """A problem's names. `arguments` are the function's, and the keys of a JSON instance."""

    name: str
    function: str
    arguments: tuple[str, ...]
    measure: str  # what the value counts

    def solve(self, method: ModuleType, instance: Mapping[str, Any], **options: Any) -> Any:
        """Call this problem's function in `solver`, `solver.paper` or `oracle`."""
        values = (instance[name] for name in self.arguments)
        return getattr(method, self.function)(*values, **options)


def size_of(instance: Mapping[str, Any]) -> int:
    """Return the number of vertices in an instance of any problem."""
    return len(instance["degrees" if "degrees" in instance else "lower"])


_BOUNDS, _DEGREES = ("lower", "upper"), ("degrees",)

OPTIMIZATIONS = {
    problem.name: problem
    for problem in [
        Problem("sparsest", "sparsest", _BOUNDS, "edges"),
        Problem("densest", "densest", _BOUNDS, "edges"),
        Problem("most-regular", "most_regular", _BOUNDS, "spread"),
        Problem("least-deviation", "least_deviation", _BOUNDS, "deviation"),
        Problem("edge-count", "with_edge_count", (*_BOUNDS, "edges"), "edges"),
        Problem("shortest-extension", "shortest_extension", _DEGREES, "length"),
        Problem("nearest-chebyshev", "nearest_chebyshev", _DEGREES, "radius"),
        Problem("nearest-relative", "nearest_relative", _DEGREES, "ratio"),
    ]
}

PROBLEMS = OPTIMIZATIONS | {
    problem.name: problem
    for problem in [
        Problem("is-graphic", "is_graphic", _DEGREES, "edges"),
        Problem("is-realizable", "is_realizable", _BOUNDS, "edges"),
        Problem("build-graph", "build_graph", _DEGREES, "edges"),
    ]
}
