"""The algorithms of Bar-Noy, Choudhary, Peleg and Rawitz as published, with errata mended.

They share input checking and the `Answer` type with the linear route, and nothing that decides
an answer. Within the modules, `a` and `b` are the paper's A and B, inside 0..n-1.
"""

from solver.paper.applications import nearest_chebyshev, nearest_relative, shortest_extension
from solver.paper.theorems import (
    densest,
    is_graphic,
    is_realizable,
    least_deviation,
    most_regular,
    sparsest,
)

__all__ = [
    "densest",
    "is_graphic",
    "is_realizable",
    "least_deviation",
    "most_regular",
    "nearest_chebyshev",
    "nearest_relative",
    "shortest_extension",
    "sparsest",
]
