"""Files of every format version still open, and the shipped schemas describe what is written.

The files in `frozen/` stand for what users have stored. Never regenerate them: add new ones.
"""

import json
from importlib.resources import files
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

import solver
from proofs_check.corpus import read_corpus
from proofs_check.corpus.plan import ALL_PROBLEMS
from solver.problems import OPTIMIZATIONS
from tests.support import small_instances

FROZEN = Path(__file__).with_name("frozen")


def validator(name):
    schema = json.loads((files("proofs_check") / "schemas" / f"{name}-1.schema.json").read_text())
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


@pytest.mark.parametrize("path", sorted(FROZEN.iterdir()), ids=lambda path: path.name)
def test_frozen_files_verify(degseq, path):
    assert "verified" in degseq(f"verify '{path}'").stdout


def test_the_frozen_corpus_holds_every_problem():
    cases = list(read_corpus(FROZEN / "corpus-1.jsonl"))
    assert len(cases) == 54
    assert {case["certificate"]["problem"] for case in cases} >= set(ALL_PROBLEMS)


def test_corpora_fit_the_schemas(degseq):
    degseq("corpus new.jsonl --count 100 --max-n 9 --oracle-max-n 0")
    lines, certificates = validator("corpus"), validator("certificate")
    for path in (Path("new.jsonl"), FROZEN / "corpus-1.jsonl"):
        header, *cases = map(json.loads, path.read_text().splitlines())
        lines.validate(header)
        assert not lines.is_valid(header | {"count": 0})
        for case in cases:
            lines.validate(case)
            certificates.validate(case["certificate"])


@pytest.mark.parametrize("problem", OPTIMIZATIONS.values(), ids=OPTIMIZATIONS)
def test_certificates_fit_the_schema(problem):
    schema = validator("certificate")
    for instance in small_instances(problem, 2):
        claim = problem.solve(solver, instance).certificate(graph=True)
        schema.validate(claim)
        for change in ({"feasible": not claim["feasible"]}, {"instance": {}}, {"proof": {"S": []}}):
            assert not schema.is_valid(claim | change)
