"""What reading takes and gives."""

import re
from dataclasses import dataclass, field, replace
from fractions import Fraction

import numpy as np

from solver.inputs import MAX_ENTRY, Ints

UNBOUNDED = MAX_ENTRY  # no graph within the limits has a degree this large


class Unreadable(ValueError):
    """The input is malformed or ambiguous. The message says where, and what settles it."""


@dataclass(frozen=True)
class Dialect:
    """What the user has said about a file. None leaves it to be detected."""

    columns: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    skip: int = 0
    comments: bool = True


@dataclass(frozen=True, eq=False)
class Input:
    """An instance as read, with notes on anything that had to be assumed."""

    lower: Ints
    upper: Ints
    names: list[str] | None = None
    edges: int | None = None
    notes: list[str] = field(default_factory=list)

    @property
    def exact(self) -> bool:
        """Whether every interval holds one degree."""
        return np.array_equal(self.lower, self.upper)

    def name(self, vertex: int) -> str:
        """Return a vertex's name, or else its position from 0."""
        return str(vertex) if self.names is None else self.names[vertex]

    def widened(self, slack: str) -> "Input":
        """Allow each exact degree to move by a number, or by at most a percentage of itself."""
        given = re.fullmatch(r"(\d{1,9})|(\d{1,4}(?:\.\d{1,4})?) ?%", slack.strip())
        if not given:
            raise Unreadable(f"--slack is {slack!r}; give a whole number such as 2, or 10%")
        if not self.exact:
            raise Unreadable("--slack widens exact degrees, but the input already has intervals")
        degrees = self.lower
        share = Fraction(given[2] or 0) / 100
        room = int(given[1] or 0) + np.abs(degrees) * share.numerator // share.denominator
        lower = np.maximum(degrees - room, np.minimum(degrees, 0))
        return replace(self, lower=lower, upper=np.minimum(degrees + room, MAX_ENTRY))
