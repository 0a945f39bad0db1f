"""The one value type that the algorithms trust."""

from dataclasses import dataclass

import numpy as np

from solver.inputs import Ints, InvalidInput, Names, Values, integers, names_of


@dataclass(frozen=True, eq=False)
class Bounds:
    """An interval for each vertex (the paper's A and B), with lower <= upper."""

    lower: Ints
    upper: Ints
    names: Names | None = None

    def __len__(self) -> int:
        return len(self.lower)


def read_bounds(lower: Values, upper: Values) -> Bounds:
    """Check a caller's intervals. The arrays may still be the caller's own."""
    low, high = integers(lower, "lower"), integers(upper, "upper")
    if len(low) != len(high):
        raise InvalidInput(f"lower has {len(low)} entries but upper has {len(high)}")
    crossed = low > high
    if crossed.any():
        i = crossed.argmax()
        raise InvalidInput(f"lower[{i}] is {low[i]}, above upper[{i}], which is {high[i]}")
    low_names, high_names = names_of(lower), names_of(upper)
    if low_names and high_names and low_names != high_names:
        raise InvalidInput("lower and upper name different vertices, or in a different order")
    return Bounds(low, high, low_names or high_names)


def read_degrees(degrees: Values, *, allow_negative: bool = True) -> Bounds:
    """Check a caller's exact degrees, which become intervals of one value each."""
    exact = integers(degrees, "degrees")
    if not allow_negative and (exact < 0).any():
        i = (exact < 0).argmax()
        raise InvalidInput(f"degrees[{i}] is {exact[i]}; this problem takes no negative degree")
    return Bounds(exact, exact, names_of(degrees))


def clamp(bounds: Bounds) -> tuple[Bounds, int]:
    """Move the bounds into 0..n-1.

    Also return the total distance to that range of the intervals wholly outside it. It is part
    of every graph's deviation, so the instance is unrealizable unless it is zero.
    """
    lower, upper, top = bounds.lower, bounds.upper, len(bounds) - 1
    if top < 0 or (lower.min() >= 0 and upper.max() <= top):
        return bounds, 0
    outside = (lower[lower > top] - top).sum() - upper[upper < 0].sum()
    return Bounds(_within(lower, top), _within(upper, top)), int(outside)


def _within(values: Ints, top: int) -> Ints:
    raised: Ints = np.maximum(values, 0)  # np.clip takes several times as long on a short array
    np.minimum(raised, top, out=raised)
    return raised


def around(degrees: Ints, slack: Ints | int) -> Bounds:
    """Return the intervals that reach `slack` to each side of the degrees."""
    return Bounds(degrees - slack, degrees + slack)


def extended(degrees: Ints, length: int) -> Bounds:
    """Return the exact degrees followed by unconstrained vertices, `length` in all."""
    added = (0, length - len(degrees))
    return Bounds(np.pad(degrees, added), np.pad(degrees, added, constant_values=length - 1))
