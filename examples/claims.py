"""Two conjectures for `degseq audit examples/claims.py`: one is true and one is false."""

from proofs_check import strategies
from proofs_check.audit import all_intervals, all_sequences, claim, optimum, suppose


@claim(strategies.degree_sequences(max_size=8), exhaustive=all_sequences)
def some_degree_repeats(degrees):
    """A graph on two or more vertices has two vertices of the same degree."""
    suppose(len(degrees) >= 2 and optimum("is-graphic", degrees=degrees) is not None)
    return len(set(degrees)) < len(degrees)


@claim(strategies.realizable_intervals(max_size=8), exhaustive=all_intervals)
def lower_bounds_suffice(case):
    """A sparsest graph has half the sum of the lower bounds as its edges, rounded up."""
    lower, upper = case
    edges = optimum("sparsest", lower=lower, upper=upper)
    suppose(edges is not None)
    return edges == (sum(lower) + 1) // 2
