"""An audit's results as JSON and as one self-contained HTML page."""

import platform
from collections import Counter
from dataclasses import asdict
from html import escape
from importlib.metadata import version
from typing import Any

from proofs_check.audit.running import Budget, Result
from solver.version import VERSION

CAVEAT = (
    "Finding no counterexample is evidence over the stated range, not a proof. Running times are "
    "not tested here: the benchmarks measure them."
)

_STYLE = """
:root { color-scheme: light dark; --line: #8884; }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .5rem .6rem }
tr { border-bottom: 1px solid var(--line) }
.number { text-align: right; font-variant-numeric: tabular-nums }
code { font-size: 13px; overflow-wrap: anywhere; background: #8882; padding: .1rem .25rem }
p { margin: .3rem 0 } h2 { margin-top: 2rem } div { overflow-x: auto }
.verdict { min-width: 14rem; border-left: 4px solid #2e8b57 }
.erratum .verdict { border-color: #4a7fc1 } .unexpected .verdict { border-color: #d33 }
"""


def as_json(results: list[Result], budget: Budget, command: str) -> dict[str, Any]:
    """Return the whole report."""
    libraries = {name: version(name) for name in ("numpy", "pulp", "hypothesis")}
    return {
        "command": command,
        **asdict(budget),
        "versions": {"degseq": VERSION, "python": platform.python_version(), **libraries},
        "summary": summary(results),
        "note": CAVEAT,
        "claims": [asdict(result) for result in results],
    }


def summary(results: list[Result]) -> str:
    """Count the verdicts in one sentence."""
    counts = Counter(map(verdict, results))
    return "; ".join(f"{label}: {count}" for label, count in counts.items()) + "."


def verdict(result: Result) -> str:
    """Return the verdict, qualified where the claim is a known erratum."""
    if not result.erratum:
        return result.verdict
    return "refuted (known erratum)" if result.as_expected else "undecided (erratum not reproduced)"


def coverage(result: Result) -> str:
    """Say what range a claim that stands has been tried on."""
    if result.verdict != "no counterexample found":
        return ""
    whole = result.exhaustive_to_n or 0
    parts = [f"all n ≤ {whole}"] * (whole > 0)
    return ", ".join(parts + [f"some n ≤ {result.largest_n}"] * (result.largest_n > whole))


def as_html(results: list[Result], budget: Budget, command: str) -> str:
    """Return a page that loads nothing from elsewhere, with unexpected results first."""
    versions = as_json(results, budget, command)["versions"]
    groups = {
        "Unexpected": [r for r in results if not r.as_expected],
        "Claims that stand": [r for r in results if r.as_expected and not r.erratum],
        "Known errata, reproduced": [r for r in results if r.as_expected and r.erratum],
    }
    heads = "".join(
        f"<th class=number>{x}"
        for x in ("Cases", "Met hypothesis", "Oracle decided", "Enumeration decided")
    )
    tables = "".join(
        f"<h2>{title} ({len(rows)})</h2><div><table><tr><th>Claim<th>Verdict{heads}"
        f"{''.join(map(_row, rows))}</table></div>"
        for title, rows in groups.items()
        if rows
    )
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8"><title>degseq audit</title>'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<style>{_STYLE}</style><h1>degseq audit</h1>"
        f"<p><strong>{escape(summary(results).capitalize())}</strong><p>{CAVEAT}"
        f"<p>Run as <code>{escape(command)}</code>"
        f"<p>Seed {budget.seed}; {escape(', '.join(f'{k} {v}' for k, v in versions.items()))}"
        f"{tables}</html>\n"
    )


def _row(result: Result) -> str:
    kind = "unexpected" if not result.as_expected else "erratum" if result.erratum else "stands"
    text = f"<strong>{escape(result.name)}</strong><p>{escape(result.statement)}"
    if result.counterexample:
        text += f"<p>Counterexample: <code>{escape(result.counterexample)}</code>"
    if result.detail:
        text += f"<p>{escape(result.detail)}"
    if kind != "stands":
        text += f"<p>Replay: <code>{escape(result.replay)}</code>"
    counts = (
        result.cases,
        result.met_hypothesis,
        result.decided_by_oracle,
        result.decided_by_enumeration,
    )
    return (
        f"\n<tr class={kind}><td>{text}<td class=verdict>{verdict(result)}<p>{coverage(result)}"
        + "".join(f"<td class=number>{count:,}" for count in counts)
    )
