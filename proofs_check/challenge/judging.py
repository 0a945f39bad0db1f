"""Whether a reply is right. The checker decides, so any optimal answer is accepted."""

import reprlib
from collections import Counter
from collections.abc import Mapping
from typing import Any

from proofs_check.challenge.candidates import Failure
from proofs_check.checker import Rejected, check, require_edges
from proofs_check.reference import certified
from solver.certificates import Json
from solver.problems import PROBLEMS

# Problems without a certificate of their own, and the problem whose certificate settles them.
SETTLED_BY = {"is-realizable": "sparsest", "build-graph": "is-graphic"}


def reference(problem: str, instance: Mapping[str, Any]) -> Json:
    """Return a checked certificate that settles an instance."""
    return certified(SETTLED_BY.get(problem, problem), instance)


def judge(problem: str, certificate: Json, reply: Any) -> None:
    """Raise `Failure` unless the reply is a right answer to the certificate's instance."""
    if problem in ("is-graphic", "is-realizable"):
        _require_shape(type(reply) is bool, reply, "true or false")
        if reply != is_realizable(certificate):
            raise Failure("wrong", "no graph fits" if reply else "a graph does fit")
    elif problem == "build-graph":
        _judge_edges(certificate["degrees"], reply)
    elif reply is None:
        if certificate["feasible"]:
            raise Failure("wrong", "there is a solution")
    else:
        _judge_degrees(problem, certificate, reply)


def is_realizable(certificate: Json) -> bool:
    """Read from a certificate whether a graph fits its instance."""
    if certificate["problem"] == "least-deviation":
        return bool(certificate["value"] == 0)
    return bool(certificate["feasible"])


def _judge_edges(degrees: list[int], reply: Any) -> None:
    pairs = type(reply) is list and all(_are_integers(edge) and len(edge) == 2 for edge in reply)
    _require_shape(pairs, reply, "a list of pairs of vertices")
    try:
        require_edges(reply, degrees)
    except Rejected as rejection:
        reason = str(rejection).replace("proof.edges", "the edge list")
        found = Counter(end for edge in reply for end in edge)
        wrong = (
            f"; vertex {v} has degree {found[v]}, not {d}"
            for v, d in enumerate(degrees)
            if found[v] != d
        )
        raise Failure("wrong", reason + next(wrong, "")) from None


def _judge_degrees(problem: str, certificate: Json, reply: Any) -> None:
    _require_shape(_are_integers(reply), reply, "a list of integers or null")
    if not certificate["feasible"]:
        raise Failure("wrong", "there is no solution")
    # Our proof of optimality, with the candidate's degrees in the place of ours.
    proof = {name: part for name, part in certificate["proof"].items() if name != "edges"}
    try:
        check(certificate | {"degrees": reply, "proof": proof})
    except Rejected as rejection:
        reason = str(rejection)
        if any(word in reason for word in ("proof", "barrier", "value")):
            best = f"the best {PROBLEMS[problem].measure} is {certificate['value']}"
            reason = f"the degrees are not optimal: {best}"
        raise Failure("wrong", reason) from None


def _are_integers(value: Any) -> bool:
    return type(value) is list and all(type(entry) is int for entry in value)


def _require_shape(holds: bool, reply: Any, shape: str) -> None:
    if not holds:
        raise Failure("malformed", f"its reply is {reprlib.repr(reply)}, not {shape}")
