"""From text to rows of cells: delimiters, quotes and comments."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from degseq.reading.headers import BOUNDS, role_of, roles_of
from degseq.reading.numbers import is_numeric
from degseq.reading.values import Unreadable

SPACES = " "  # as a delimiter: any run of spaces and tabs
_DELIMITERS = ["\t", ";", "|", ",", SPACES]  # the earlier wins a tie
# A spreadsheet's error value, such as #N/A or #DIV/0!, is a bad cell and not a comment.
_COMMENT = re.compile(r"\s*(?!#(N/[AD]|NV|[A-Z/0]+[!?])([\s,;|]|$))(#+|%|//)")
_JUMBLE = re.compile(r"[-+.,;|\seE]*\d[-+.,;|\s\deE]*")
_SPACED_CELL = re.compile(r'"((?:[^"\\]|""|\\.)*)"(?=\s|$)|(\S+)')


class Row(NamedTuple):
    """The stripped cells of a line. For a comment, those of the line with its marker."""

    line: int
    cells: list[str]
    is_comment: bool = False


def lines_of(text: str) -> Iterator[str]:
    """Yield the lines with their ends, without copying all of a large text first."""

    def blocks() -> Iterator[io.StringIO]:
        start = 0
        while start < len(text):
            end = text.find("\n", start + 2**16) + 1 or len(text)
            yield io.StringIO(text[start:end], newline="\n")
            start = end

    return chain.from_iterable(blocks())


def choose_delimiter(text: str, skip: int) -> str:
    """Return the delimiter that splits the most lines alike, and jumbles the fewest numbers."""
    filled = (line for line in islice(lines_of(text), skip, None) if line.strip())
    sample = [line[:2000] for line in islice((x for x in filled if not _COMMENT.match(x)), 100)]

    def score(delimiter: str) -> tuple[int, int, int]:
        widths, useful, garbled = Counter[int](), 0, 0
        for line in sample:
            with suppress(Unreadable):
                for _, cells, _ in rows_of(line, delimiter):
                    holds_data = any(map(is_numeric, cells)) or "ignore" not in roles_of(cells)
                    # Any title has spaces, so they count only beside a number or a heading.
                    if len(cells) > 1 and (holds_data or delimiter != SPACES):
                        widths[len(cells)] += 1
                        useful += holds_data
                    garbled += sum(bool(_JUMBLE.fullmatch(x)) and not is_numeric(x) for x in cells)
        return max(widths.values(), default=0), useful, -garbled

    return max(_DELIMITERS, key=score)


def rows_of(text: str, delimiter: str, skip: int = 0, comments: bool = True) -> Iterator[Row]:
    """Yield the rows that are not empty, with their line numbers."""
    lines = islice(enumerate(lines_of(text), 1), skip, None)
    for number, line in lines:
        if comments and _COMMENT.match(line):
            yield Row(number, _split(line, delimiter), True)
            continue
        if '"' not in line or delimiter == SPACES:
            cells = _split(line, delimiter)
        else:
            cells = _split_quoted(line, lines, delimiter, number)
        if comments and "#" in line:
            cells = _without_remark(cells, line, delimiter)
        if any(cells) or line.strip() == '""':  # the latter is how pandas writes a missing value
            yield Row(number, cells)


def uncommented(row: Row, delimiter: str) -> list[str]:
    """Return the cells of a comment, without its marker."""
    first = _COMMENT.sub("", row.cells[0], count=1).strip()
    cells = [first, *row.cells[1:]] if first or delimiter != SPACES else row.cells[1:]
    return [cell.strip('"') for cell in cells]


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter != SPACES:
        return [cell.strip() for cell in line.split(delimiter)]
    if '"' not in line:
        return line.split()
    found = _SPACED_CELL.findall(line)
    return [bare or re.sub(r'["\\]"', '"', quoted).strip() for quoted, bare in found]


def _split_quoted(
    line: str, rest: Iterator[tuple[int, str]], delimiter: str, number: int
) -> list[str]:
    def continued() -> Iterator[str]:  # the reader asks for more only inside quotes
        yield line
        yield from (more for _, more in rest)
        raise Unreadable(f"line {number}: a quote is opened and never closed")

    try:
        cells = next(csv.reader(continued(), delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        raise Unreadable(f"line {number}: a quoted cell cannot be read: {error}") from None
    return [cell.strip() for cell in cells]


def _without_remark(cells: list[str], line: str, delimiter: str) -> list[str]:
    """Cut a remark that follows a number or a heading. In a name, "#" is only a character."""
    for i, cell in enumerate(cells):
        before, mark, after = cell.partition("#")
        if not mark or f'"{cell}' in line:
            continue
        before = before.strip()
        if before and (is_numeric(before) or (after[:1] == " " and role_of(before) in BOUNDS)):
            return [*cells[:i], before]
        if i and not before and (delimiter == SPACES or after[:1] == " "):
            return [*cells[:i], ""] if delimiter in ",;" else cells[:i]
    return cells
