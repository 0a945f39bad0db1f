"""What a claim is, and what its check may call."""

from collections.abc import Callable, Iterable
from contextvars import ContextVar
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from hypothesis.strategies import SearchStrategy

from proofs_check import enumeration
from proofs_check.reference import oracle_value
from solver.certificates import Value
from solver.problems import size_of

ENUMERATED_MAX_N = 6

# The sources of truth that the running check has used: "enumeration", "oracle" or both.
consulted: ContextVar[set[str]] = ContextVar("consulted")


class Vacuous(Exception):
    """The case does not meet the claim's hypothesis."""


@dataclass(frozen=True)
class Claim:
    """A statement, a check of one case against it, and where the cases come from."""

    name: str
    statement: str
    check: Callable[[Any], bool]
    strategy: SearchStrategy[Any]
    exhaustive: Callable[[int], Iterable[Any]] | None
    exhaustive_max_n: int | None = None  # where enumeration would take too long
    erratum: bool = False  # a counterexample is the expected result


def claim(
    strategy: SearchStrategy[Any], *, exhaustive: Callable[[int], Iterable[Any]] | None = None
) -> Callable[[Callable[[Any], bool]], Claim]:
    """Make a function of one case a claim, with its docstring as the statement.

    The function returns True if the case agrees, and refutes the claim by returning False or by
    failing an `assert`. `strategy` draws cases, and `exhaustive(n)` yields all those of size n.
    """
    if not isinstance(strategy, SearchStrategy):
        raise TypeError(f"claim() takes a Hypothesis strategy, not {strategy!r}")

    def decorate(check: Callable[[Any], bool]) -> Claim:
        name = check.__name__.replace("_", "-")
        return Claim(name, " ".join((check.__doc__ or name).split()), check, strategy, exhaustive)

    return decorate


def claims_in(module: ModuleType) -> list[Claim]:
    """Return a module's claims in the order of their definition."""
    return list(dict.fromkeys(x for x in vars(module).values() if isinstance(x, Claim)))


def suppose(hypothesis: object) -> None:
    """Set the case aside, uncounted as evidence, unless it meets the claim's hypothesis."""
    if not hypothesis:
        raise Vacuous


def optimum(problem: str, **instance: Any) -> Value | None:
    """Return a problem's true value, or None if it has no solution, without using the solver.

    Up to 6 vertices all graphs are tried; beyond that the oracle decides.

    >>> optimum("densest", lower=[0, 0, 0], upper=[1, 2, 2])
    2
    """
    return true_value(problem, instance, None)


def true_value(problem: str, instance: dict[str, Any], claimed: Value | None) -> Value | None:
    """Return `optimum`, with a second try by the oracle before it contradicts a claimed value."""
    if size_of(instance) <= ENUMERATED_MAX_N:
        note_source("enumeration")
        return enumeration.optimum(problem, instance)
    value = oracle_value(problem, instance, claimed)
    note_source("oracle")
    return value


def note_source(source: str) -> None:
    """Record that a source of truth decided something about the running case."""
    consulted.get(set()).add(source)
