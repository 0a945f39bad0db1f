"""Asking a candidate until it fails, then shrinking the failure."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from time import monotonic
from typing import Any

import solver
from proofs_check.challenge import inputs
from proofs_check.challenge.candidates import Candidate, CannotStart, Failure
from proofs_check.challenge.judging import is_realizable, judge, reference
from proofs_check.challenge.shrinking import Instance, shrink
from proofs_check.corpus import read_corpus
from solver.certificates import Json
from solver.problems import PROBLEMS, size_of

SHRINK_SECONDS = 15
# Each large size is about four times the last, so a cubic candidate takes 64 times as long.
SLOW_FRACTION = 1 / 64


@dataclass(frozen=True)
class Finding:
    """An input that the candidate gets wrong, with a right answer and its proof."""

    kind: str
    reason: str
    instance: Instance
    reply: Any
    expected: Any
    certificate: Json
    minimal: bool  # no shrinking step keeps it failing
    reproduced: bool  # it fails in a fresh process too
    case_id: int | None  # the corpus case that it was shrunk from


@dataclass(frozen=True)
class Outcome:
    """How far a challenge went, and what it found."""

    problem: str
    tried: int
    largest_n: int
    cut_short: bool  # the largest sizes were left out because the candidate is slow
    finding: Finding | None


def challenge(
    problem: str, candidate: Candidate, *, seed: int, max_n: int | None, corpus: Path | None
) -> Outcome:
    """Test a candidate on generated inputs or on a corpus.

    Without `max_n`, sizes stop growing once the next could run a right but slow candidate into
    the time limit.
    """
    tried = largest = 0
    slow = False
    try:
        for case_id, certificate in _cases(problem, seed, max_n, corpus):
            n = size_of(certificate["instance"])
            if slow and n > largest:
                return Outcome(problem, tried, largest, True, None)
            tried, largest = tried + 1, max(largest, n)
            failure, reply = _try(problem, candidate, certificate)
            if failure:
                finding = _shrunk(problem, candidate, (certificate, failure, reply), case_id)
                return Outcome(problem, tried, largest, False, finding)
            if max_n is None and corpus is None and n >= inputs.LARGE_SIZES[1]:
                slow |= candidate.last_seconds > candidate.time_limit * SLOW_FRACTION
    finally:
        candidate.stop()
    if not tried:
        raise CannotStart(f"{corpus} has no case for {problem}, so nothing was tested")
    return Outcome(problem, tried, largest, False, None)


def _cases(
    problem: str, seed: int, max_n: int | None, corpus: Path | None
) -> Iterator[tuple[int | None, Json]]:
    if corpus is None:
        for instance in inputs.generated(
            problem, seed, inputs.LARGE_SIZES[-1] if max_n is None else max_n
        ):
            yield None, reference(problem, instance)
    else:
        for _ in read_corpus(corpus):  # a damaged corpus is refused before anyone is blamed
            pass
        for case_id, certificate in inputs.replayed(problem, corpus):
            if max_n is None or size_of(certificate["instance"]) <= max_n:
                yield case_id, certificate


def _try(problem: str, candidate: Candidate, certificate: Json) -> tuple[Failure | None, Any]:
    reply = None
    try:
        reply = candidate.ask({x: certificate["instance"][x] for x in PROBLEMS[problem].arguments})
        judge(problem, certificate, reply)
    except Failure as failure:
        return failure, reply
    return None, reply


def _shrunk(
    problem: str, candidate: Candidate, worst: tuple[Json, Failure, Any], case_id: int | None
) -> Finding:
    deadline = monotonic() + SHRINK_SECONDS

    def fails(instance: Instance) -> bool:
        nonlocal worst
        if monotonic() > deadline:
            raise TimeoutError
        if not inputs.is_allowed(problem, instance):
            return False
        certificate = reference(problem, instance)
        failure, reply = _try(problem, candidate, certificate)
        if failure is None or failure.kind != worst[1].kind:
            return False
        worst = certificate, failure, reply
        return True

    try:
        shrink(worst[0]["instance"], fails)
        minimal = True
    except TimeoutError:
        minimal = False
    certificate, failure, reply = worst
    candidate.stop()
    reproduced = _try(problem, candidate, certificate)[0] is not None
    expected = _right_answer(problem, certificate)
    return Finding(
        failure.kind,
        str(failure),
        certificate["instance"],
        reply,
        expected,
        certificate,
        minimal,
        reproduced,
        case_id,
    )


def _right_answer(problem: str, certificate: Json) -> Any:
    if problem == "build-graph":
        return solver.build_graph(certificate["degrees"]).tolist()
    return is_realizable(certificate) if problem.startswith("is-") else certificate["degrees"]
