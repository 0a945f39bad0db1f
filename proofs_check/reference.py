"""Right answers to hold others against: a checked certificate, and the oracle's value."""

from collections.abc import Mapping
from typing import Any, Unpack

import oracle
import solver
from proofs_check.checker import Rejected, check
from solver.certificates import Json, Value
from solver.problems import OPTIMIZATIONS


class Disagreement(Exception):
    """Solver, oracle and checker do not agree, so one of them has a fault."""


def certified(problem: str, instance: Mapping[str, Any]) -> Json:
    """Solve one of the eight problems or `is-graphic`; return a certificate that was accepted."""
    name, restated = _as_optimization(problem, instance)
    certificate: Json = OPTIMIZATIONS[name].solve(solver, restated).certificate()
    if problem == "is-graphic":
        certificate["proof"].pop("fewest", None)
        certificate |= {"problem": problem, "instance": {"degrees": list(instance["degrees"])}}
    try:
        check(certificate)
    except Rejected as reason:
        raise Disagreement(
            f"the checker rejects the solver's answer to {problem} on {instance}: {reason}"
        ) from None
    return certificate


def oracle_value(
    problem: str,
    instance: Mapping[str, Any],
    claimed: Value | None,
    **options: Unpack[oracle.Options],
) -> Value | None:
    """Return the oracle's value, None if it finds no solution, or raise `oracle.Undecided`.

    CBC's preprocessing has been known to lose solutions, so an answer worse than the claimed one
    is tried again without it. A better answer stands: its graph has been rechecked.
    """
    name, restated = _as_optimization(problem, instance)
    sign = -1 if name == "densest" else 1
    value: Value | None = OPTIMIZATIONS[name].solve(oracle, restated, **options).value
    if claimed is not None and (value is None or sign * value > sign * claimed):
        options["preprocess"] = False
        value = OPTIMIZATIONS[name].solve(oracle, restated, **options).value
    return value


def _as_optimization(problem: str, instance: Mapping[str, Any]) -> tuple[str, Mapping[str, Any]]:
    if problem == "is-graphic":
        return "sparsest", {"lower": instance["degrees"], "upper": instance["degrees"]}
    return problem, instance
