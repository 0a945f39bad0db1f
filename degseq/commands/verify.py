"""`degseq verify`."""

import re
from collections.abc import Iterator
from typing import Annotated, BinaryIO

from typer import Argument

from degseq.exits import Exit, Stop
from degseq.files import open_input, read_rest
from degseq.terminal import counted, note, printable

MAX_BYTES = 10**9  # of one certificate, or one line of a corpus
_GLANCE = 2**16


def verify(
    files: Annotated[list[str], Argument(metavar="FILE...", help="Certificates and corpora.")],
) -> Exit:
    """Check certificates and corpora with the independent checker.

    \b
    Example:
      degseq verify proof.json corpus.jsonl
    """
    from proofs_check.checker import Rejected

    status = Exit.OK
    for name in files:
        try:
            with open_input(name) as file:
                verdict = f"verified: {_verify(file, name)}"
        except Rejected as reason:
            verdict, status = f"REJECTED: {reason}", max(status, Exit.NO)
        except (OSError, Stop) as error:
            note(f"{name}: {error.strerror}" if isinstance(error, OSError) else str(error))
            status = Exit.BAD_INPUT
            continue
        print(printable(f"{name}: {verdict}"))
    return status


def _verify(file: BinaryIO, name: str) -> str:
    from proofs_check.checker import check, parse
    from proofs_check.corpus.format import read_cases

    start = file.readline(_GLANCE)
    # A corpus that has lost its header, or part of it, is still reported by line.
    is_corpus = re.search(rb'"degseq-corpus/|"confirmed_by"', start) or (
        name.endswith((".jsonl", ".partial")) and b'"degseq-certificate/' not in start
    )
    if not is_corpus:
        return check(parse(start + read_rest(file, MAX_BYTES, name)))
    cases = sum(1 for _ in read_cases(_lines(file, start, name)))
    return f"a whole corpus of {counted(cases, 'case')}, each with a valid certificate"


def _lines(file: BinaryIO, start: bytes, name: str) -> Iterator[bytes]:
    line = start if start.endswith(b"\n") else start + file.readline(MAX_BYTES)
    while line:
        if len(line) >= MAX_BYTES:
            raise Stop(f"{name} has a line longer than the limit of {MAX_BYTES // 10**6:,} MB")
        yield line
        line = file.readline(MAX_BYTES)
