"""`degseq challenge`."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option

from degseq.commands.shared import AsJson, Seed, one_of, seconds
from degseq.exits import Exit, Stop
from degseq.terminal import counted, printable
from solver.problems import PROBLEMS

if TYPE_CHECKING:
    from proofs_check.challenge.search import Outcome

_SHOWN = 2000  # characters of one value


def challenge(
    problem: Annotated[str, Option(metavar="P", help=f"One of {', '.join(PROBLEMS)}.")],
    function: Annotated[
        str | None, Option(metavar="MODULE:NAME", help="A Python function to test.")
    ] = None,
    command: Annotated[
        str | None, Option(metavar="CMD", help="A command that speaks one JSON value a line.")
    ] = None,
    corpus: Annotated[
        Path | None, Option(metavar="FILE", help="Replay this corpus instead of drawing inputs.")
    ] = None,
    seed: Seed = 0,
    max_n: Annotated[
        int | None,
        Option(min=0, metavar="N", help="Try sizes up to N.  [default: 70000, if fast enough]"),
    ] = None,
    time_limit: Annotated[float, Option(metavar="SECONDS", help="For one answer.")] = 5,
    as_json: AsJson = False,
) -> Exit:
    """Test somebody else's implementation, and shrink a failure to a minimal input.

    \b
    Examples:
      degseq challenge --problem is-graphic --function networkx:is_graphical
      degseq challenge --problem is-graphic --command "python examples/candidate.py"
    """
    from proofs_check.challenge import search
    from proofs_check.challenge.candidates import Candidate, CannotStart
    from proofs_check.checker import Rejected
    from proofs_check.reference import Disagreement

    one_of("--problem", problem, PROBLEMS)
    if (function is None) == (command is None):
        raise Stop("give either --function or --command")
    try:
        if function is not None:
            candidate = Candidate.of_function(function, seconds(time_limit))
        else:
            candidate = Candidate.of_command(command or "", seconds(time_limit))
        outcome = search.challenge(problem, candidate, seed=seed, max_n=max_n, corpus=corpus)
    except CannotStart as reason:
        raise Stop(str(reason)) from None
    except Rejected as reason:
        raise Stop(f"{corpus} is not a sound corpus: {reason}") from None
    except Disagreement as reason:
        raise Stop(str(reason), Exit.FAULT) from None
    if as_json:
        print(json.dumps({"passed": not outcome.finding, "seed": seed} | asdict(outcome)))
    else:
        _print_outcome(outcome)
    return Exit.NO if outcome.finding else Exit.OK


def _print_outcome(outcome: "Outcome") -> None:
    finding, tried = outcome.finding, counted(outcome.tried, "input")
    if finding is None:
        print(f"{outcome.problem}: no failure on {tried} with up to {outcome.largest_n:,} vertices")
        if outcome.cut_short:
            print("Larger inputs were not tried, as the candidate is slow; --max-n sets the size.")
        return
    source = "" if finding.case_id is None else f" (case {finding.case_id} of the corpus)"
    print(f"{outcome.problem}: FAILED after {tried}{source}")
    print(printable(f"{finding.kind}: {finding.reason}"))
    print(f"  {'minimal input' if finding.minimal else 'input'}: {_shown(finding.instance)}")
    if finding.kind == "wrong":
        print(f"  its answer: {_shown(finding.reply)}")
    print(f"  a right answer: {_shown(finding.expected)}")
    print(f"  certificate: {_shown(finding.certificate)}")
    if not finding.minimal:
        print("Shrinking ran out of time, so a smaller input may fail too.")
    if not finding.reproduced:
        print("A fresh process got this input right: the fault depends on earlier calls or chance.")


def _shown(value: Any) -> str:
    text = json.dumps(value)
    return text if len(text) <= _SHOWN else f"{text[:_SHOWN]}... (--json gives all of it)"
