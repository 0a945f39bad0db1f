"""The oracle's own reading of its input, so that a slip in the solver's cannot hide."""

import reprlib
from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any

MAX_VERTICES = 300
MAX_ENTRY = 2**31 - 1


class InvalidInput(ValueError):
    """The input is malformed, or too large for an integer program."""


class TooLarge(InvalidInput):
    """The model would have more than `MAX_VERTICES` vertices."""


def integer(value: Any, place: str, limit: int = MAX_ENTRY) -> int:
    """Return a whole number as an int."""
    try:
        number = int(value)
        is_whole = number == value and type(value).__name__ != "bool"
    except Exception:  # foreign types fail in their own ways, as masked entries do
        is_whole = False
    if not is_whole or getattr(value, "ndim", 0) != 0:
        raise InvalidInput(f"{place} is {reprlib.repr(value)}, not a whole number")
    if abs(number) > limit:
        shown = number if number.bit_length() < 300 else "a very long number"
        raise InvalidInput(f"{place} is {shown}, beyond the limit of ±{limit}")
    return number


def sequence(values: Iterable[Any], name: str, *, signed: bool = True) -> list[int]:
    """Return a sequence, or the values of a mapping or networkx degree view, as ints."""
    flat = isinstance(values, Iterable) and getattr(values, "ndim", 1) == 1
    if not flat or isinstance(values, str | bytes | bytearray):
        raise InvalidInput(f"{name} is {reprlib.repr(values)}, not a sequence of integers")
    if _is_named(values):
        values = dict(values).values()
    numbers = [integer(x, f"{name}[{i}]") for i, x in enumerate(islice(values, MAX_VERTICES + 1))]
    if len(numbers) > MAX_VERTICES:
        raise TooLarge(f"{name} has more than the oracle's limit of {MAX_VERTICES} vertices")
    for i, number in enumerate(numbers):
        if number < 0 and not signed:
            raise InvalidInput(f"{name}[{i}] is {number}; this problem takes no negative degree")
    return numbers


def intervals(lower: Iterable[Any], upper: Iterable[Any]) -> list[tuple[int, int]]:
    """Return one (lower, upper) pair a vertex."""
    low, high = sequence(lower, "lower"), sequence(upper, "upper")
    if len(low) != len(high):
        raise InvalidInput(f"lower has {len(low)} entries but upper has {len(high)}")
    if _is_named(lower) and _is_named(upper) and list(dict(lower)) != list(dict(upper)):
        raise InvalidInput("lower and upper name different vertices, or in a different order")
    pairs = list(zip(low, high, strict=True))
    for i, (a, b) in enumerate(pairs):
        if a > b:
            raise InvalidInput(f"lower[{i}] is {a}, above upper[{i}], which is {b}")
    return pairs


def _is_named(values: object) -> bool:
    return isinstance(values, Mapping) or type(values).__name__.endswith("DegreeView")
