"""Gathering evidence for one claim, by seeded search or by enumeration."""

import traceback
import warnings
from collections import Counter
from collections.abc import Sized
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

import hypothesis
import numpy as np
from hypothesis.errors import Unsatisfiable, UnsatisfiedAssumption

import oracle
from proofs_check.audit.claim import Claim, Vacuous, consulted


@dataclass(frozen=True, order=True)
class Counterexample:
    """A refuting case, as Python source. The smallest sorts first."""

    size: tuple[int, int]
    case: str
    reason: str


@dataclass
class Evidence:
    """What happened to some cases of one claim."""

    # Keys: "cases", "met", and of those that met, "oracle", "enumeration"; also "undecided".
    counts: Counter[str] = field(default_factory=Counter)
    largest_n: int = 0
    counterexample: Counterexample | None = None
    undecided: str = ""  # why the oracle gave up, if it ever did
    error: str = ""  # how the check itself failed, if it did

    def add(self, other: "Evidence") -> None:
        """Take in the evidence of further cases."""
        self.counts += other.counts
        self.largest_n = max(self.largest_n, other.largest_n)
        found = [x for x in (self.counterexample, other.counterexample) if x]
        self.counterexample = min(found, default=None)
        self.undecided = self.undecided or other.undecided
        self.error = self.error or other.error


def try_case(claim: Claim, case: Any) -> Evidence:
    """Run a claim's check on one case."""
    text, n = repr(case), _size(case)  # before the check can change the case
    evidence = Evidence(Counter(cases=1))
    sources: set[str] = set()
    token = consulted.set(sources)
    try:
        holds, reason = claim.check(case), ""
        if not isinstance(holds, bool | np.bool_):
            raise TypeError(f"the claim returned {holds!r}; it must return True or False")
    except (Vacuous, UnsatisfiedAssumption):
        return evidence
    except oracle.Undecided as undecided:
        evidence.counts["undecided"], evidence.undecided = 1, str(undecided)
        return evidence
    except AssertionError as failed:
        holds, reason = False, str(failed)
    except (Exception, SystemExit) as error:
        evidence.error = f"{describe(error)}, on the case {text}"
        return evidence
    finally:
        consulted.reset(token)
    evidence.counts.update(["met", *sources])
    evidence.largest_n = n
    if not holds:
        evidence.counterexample = Counterexample((n, len(text)), text, reason)
    return evidence


def enumerate_cases(claim: Claim, n: int, part: int, parts: int) -> Evidence:
    """Try one share of all the cases of size n, up to the first that fails."""
    evidence = Evidence()
    try:
        cases = claim.exhaustive(n) if claim.exhaustive else ()
        with warnings.catch_warnings():
            # Hypothesis warns when its assume() is called from outside a search.
            warnings.filterwarnings("ignore", "Using `(assume|reject)`")
            for case in islice(cases, part, None, parts):
                evidence.add(try_case(claim, case))
                if evidence.counterexample or evidence.error:
                    break
    except Exception as error:
        evidence.error = describe(error)
    return evidence


def search(claim: Claim, examples: int, seed: int) -> Evidence:
    """Let Hypothesis look for a counterexample and shrink it. A repeated case counts once."""
    evidence = Evidence()
    seen: set[str] = set()

    class Stop(Exception):
        pass

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=examples,
        database=None,
        deadline=None,
        derandomize=False,
        phases=[hypothesis.Phase.generate, hypothesis.Phase.shrink],
        suppress_health_check=list(hypothesis.HealthCheck),
        report_multiple_bugs=False,
        verbosity=hypothesis.Verbosity.quiet,
    )
    @hypothesis.given(claim.strategy)
    def attempt(case: Any) -> None:
        text = repr(case)
        found = try_case(claim, case)
        is_new = text not in seen and not evidence.counterexample  # nor is shrinking counted
        evidence.add(found if is_new else replace(found, counts=Counter()))
        seen.add(text)
        if found.counterexample or found.error:
            raise Stop
        hypothesis.assume(found.counts["met"] or found.undecided)

    try:
        attempt()
    except (Stop, Unsatisfiable):
        pass
    except Exception as error:
        evidence.error = evidence.error or describe(error)
    return evidence


def describe(error: BaseException) -> str:
    """Return an error's kind and message on one line."""
    lines = traceback.format_exception_only(error)
    return " ".join((lines[-1] if isinstance(error, SyntaxError) else lines[0]).split())[:300]


def _size(case: Any) -> int:
    """Return the number of vertices in a sequence, or in a tuple of sequences."""
    if isinstance(case, tuple) and case and isinstance(case[0], Sized):
        return len(case[0])
    return len(case) if isinstance(case, Sized) else 0
