"""Hypothesis strategies for degree sequences and intervals, for use in anyone's tests.

Every value is built to have its property: nothing is filtered, and no solver is asked. Intervals
are a pair of lists `(lower, upper)` within 0..n-1. `min_size` and `max_size` bound n.

>>> from hypothesis import given
>>> @given(graphic_sequences())
... def test_handshake(degrees):
...     assert sum(degrees) % 2 == 0
>>> test_handshake()
"""

from collections.abc import Callable
from typing import TypeAlias, TypeVar

from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from proofs_check import constructions
from proofs_check.constructions import Draw
from proofs_check.enumeration import Intervals

__all__ = [
    "barely_realizable_intervals",
    "degree_sequences",
    "graphic_sequences",
    "intervals",
    "levelled_pairs",
    "parity_blocked_intervals",
    "realizable_intervals",
    "unrealizable_intervals",
]

T = TypeVar("T")
LevelledPair: TypeAlias = tuple[list[int], list[int], list[int], list[int]]


def graphic_sequences(*, min_size: int = 0, max_size: int = 12) -> st.SearchStrategy[list[int]]:
    """Degree sequences of simple graphs, in any order."""

    def build(draw: Draw, n: int) -> list[int]:
        degrees = (constructions.threshold if draw(0, 2) == 2 else constructions.graphic)(draw, n)
        return constructions.shuffled(draw, degrees, degrees)[0]

    return _sized(build, 0, min_size, max_size)


def degree_sequences(*, min_size: int = 0, max_size: int = 12) -> st.SearchStrategy[list[int]]:
    """Sequences within 0..n-1, graphic or not, many of them close to the border."""
    return intervals(min_size=min_size, max_size=max_size).map(lambda bounds: bounds[0])


def realizable_intervals(*, min_size: int = 0, max_size: int = 12) -> st.SearchStrategy[Intervals]:
    """Intervals that some graph fits."""
    return _sized(constructions.realizable, 0, min_size, max_size)


def barely_realizable_intervals(
    *, min_size: int = 2, max_size: int = 12
) -> st.SearchStrategy[Intervals]:
    """Realizable intervals in which some vertices need all that the others can supply."""
    return _sized(constructions.tight, 2, min_size, max_size)


def unrealizable_intervals(
    *, min_size: int = 2, max_size: int = 12
) -> st.SearchStrategy[Intervals]:
    """Intervals that no graph fits, though one comes within a deviation of 3."""
    return _sized(constructions.unrealizable, 2, min_size, max_size)


def parity_blocked_intervals(
    *, min_size: int = 3, max_size: int = 12
) -> st.SearchStrategy[Intervals]:
    """Unrealizable intervals that pass every inequality when parity is left out."""
    return _sized(constructions.parity_blocked, 3, min_size, max_size)


def intervals(*, min_size: int = 0, max_size: int = 12) -> st.SearchStrategy[Intervals]:
    """A mix of the interval strategies above with near-threshold and uniform intervals."""
    return _sized(constructions.mixed, 0, min_size, max_size)


def levelled_pairs(*, min_size: int = 0, max_size: int = 12) -> st.SearchStrategy[LevelledPair]:
    """Tuples `(lower, upper, smaller, larger)`: two levelled sequences, in order of volume."""

    def build(draw: Draw, n: int) -> LevelledPair:
        lower, upper = constructions.mixed(draw, n)
        volumes = sorted(draw(0, sum(upper) - sum(lower)) for _ in range(2))
        smaller, larger = (constructions.levelled(draw, lower, upper, v) for v in volumes)
        return lower, upper, smaller, larger

    return _sized(build, 0, min_size, max_size)


def _sized(
    build: Callable[[Draw, int], T], least: int, min_size: int, max_size: int
) -> st.SearchStrategy[T]:
    if not 0 <= min_size <= max_size or max_size < least:
        raise InvalidArgument(
            f"min_size={min_size} and max_size={max_size} leave no size of {least} or more"
        )

    @st.composite
    def values(draw: st.DrawFn) -> T:
        n = draw(st.integers(max(least, min_size), max_size))
        return build(lambda low, high: draw(st.integers(low, high)), n)

    return values()
