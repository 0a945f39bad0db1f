"""Reading JSON, and lists pasted from Python, NumPy or R."""

import ast
import json
import re
import warnings
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from typing import Any

import numpy as np

from degseq.reading.columns import Column, assemble
from degseq.reading.headers import BOUNDS, Role, fault_in, roles_of
from degseq.reading.tables import read_table
from degseq.reading.values import UNBOUNDED, Dialect, Input, Unreadable
from solver.inputs import InvalidInput, integers, whole

MAX_DEPTH = 16
_MAX_PASTED = 10**6  # characters; Python's parser needs far more memory than JSON's

_START = re.compile(
    r"(?:\s|(?:#|//)[^\n]*\n)*+(?:\{|(?:(?:np\.)?array|c(?=\())?[\[(](?!\s*[^\W\d]))"
)
_STRING = re.compile(r'"(?:[^"\\\n]|\\.)*+"')
_BRACKETED_LINE = re.compile(r"\s*(?:\[{1,2}([^\[\]()]*)\]{1,2}|\(([^\[\]()]*)\)),?\s*")


def looks_structured(text: str) -> bool:
    """Tell whether text opens a list or an object, and not a title or name in brackets."""
    return bool(_START.match(text))


def read_structured(text: str, dialect: Dialect, notes: list[str]) -> Input:
    """Read degrees, pairs, records, an object of columns, or a certificate's instance."""
    _check_depth(text)
    try:
        value = json.loads(text, parse_float=Decimal, object_pairs_hook=_unique)
    except json.JSONDecodeError as error:
        value = _python_literal(text)
        if value is None:
            if (table := _bracketed_table(text)) is not None:
                return read_table(table, dialect, notes)
            place = f"line {error.lineno}, column {error.colno}"
            raise Unreadable(f"{place}: not valid JSON: {error.msg}") from None
    except Unreadable:
        raise
    except (ValueError, ArithmeticError):
        raise Unreadable("a number is far beyond the limit") from None
    try:
        return _instance(value, notes)
    except InvalidInput as reason:
        raise Unreadable(str(reason)) from None


def _check_depth(text: str) -> None:
    codes = np.frombuffer(_STRING.sub("", text).encode(errors="replace"), np.uint8)
    depth = 0
    for start in range(0, len(codes), 2**20):
        block = codes[start : start + 2**20]
        steps = np.isin(block, list(b"[{(")).astype(np.int8) - np.isin(block, list(b"]})"))
        depths = depth + np.cumsum(steps)
        if depths.max() > MAX_DEPTH:
            raise Unreadable(f"it is nested more deeply than the limit of {MAX_DEPTH} levels")
        depth = int(depths[-1])


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise Unreadable(f"the key {key!r} appears twice in one object")
        found[key] = value
    return found


def _python_literal(text: str) -> Any:
    """Read what JSON forbids but people paste: tuples, single quotes, last commas, comments."""
    if len(text) > _MAX_PASTED:
        return None
    words = {"null": "None", "Infinity": "None", "//": "#"}
    source = re.sub(
        rf"{_STRING.pattern}|'[^'\n]*'|null|Infinity|//|(?:np\.)?(?:array|int\d+|\bc)(?=\()",
        lambda found: found[0] if found[0][0] in "\"'" else words.get(found[0], ""),
        text.strip(),
    )
    with (
        suppress(SyntaxError, ValueError, TypeError, RecursionError, MemoryError),
        warnings.catch_warnings(),
    ):
        warnings.simplefilter("ignore")
        tree = ast.parse(source, mode="eval")
        keys = [node.keys for node in ast.walk(tree) if isinstance(node, ast.Dict)]
        if all(len({ast.dump(key) for key in some if key}) == len(some) for some in keys):
            return ast.literal_eval(tree)
    return None


def _bracketed_table(text: str) -> str | None:
    """Strip the brackets from NumPy's printed arrays, or from one interval a line."""
    if flat := re.fullmatch(r"\s*\[([^\[\],]*)\]\s*", text):
        return "degree\n" + "\n".join(flat[1].split())
    lines = [_BRACKETED_LINE.fullmatch(line) for line in text.strip().split("\n")]
    if len(lines) < 2 or text.count("[") != text.count("]") or not all(lines):
        return None
    return "\n".join(line[1] or line[2] or "" for line in lines if line)


def _instance(value: Any, notes: list[str]) -> Input:
    edges = None
    if isinstance(value, dict):
        value = value.get("instance", value)
    if isinstance(value, dict):
        if value.get("edges") is not None:
            edges = whole(value["edges"], "edges")
        columns = _by_keys({key: part for key, part in value.items() if key != "edges"}, notes)
    elif not isinstance(value, list | tuple):
        raise Unreadable("it must be a list of degrees, a list of pairs, or an object")
    elif value and isinstance(value[0], dict):
        _require_alike(value, lambda x: isinstance(x, dict) and x.keys() == value[0].keys(), "keys")
        columns = _by_keys({key: [record[key] for record in value] for key in value[0]}, notes)
    elif value and isinstance(value[0], list | tuple):
        named = bool(value[0]) and isinstance(value[0][0], str)
        shapes: dict[int, list[Role]] = {2: ["lower", "upper"]}
        if named:
            shapes = {2: ["name", "degree"], 3: ["name", "lower", "upper"]}
        if (roles := shapes.get(len(value[0]))) is None:
            raise Unreadable(f"entry 0 has {len(value[0])} values; an interval is a pair")
        _require_alike(
            value, lambda x: isinstance(x, list | tuple) and len(x) == len(roles), "length"
        )
        columns = {role: [row[i] for row in value] for i, role in enumerate(roles)}
    else:
        columns = {"degree": value}
    if len({len(column) for column in columns.values()}) > 1:
        sizes = (f"{role} has {len(column)}" for role, column in columns.items())
        raise Unreadable(f"the lists differ in length: {', '.join(sizes)}")
    checked = {role: _checked(role, column) for role, column in columns.items()}
    return replace(assemble(checked, lambda _, v: f"entry {v}", None, notes), edges=edges)


def _require_alike(entries: Any, is_like: Any, what: str) -> None:
    for i, entry in enumerate(entries):
        if not is_like(entry):
            raise Unreadable(f"entry {i} does not have the {what} of entry 0")


def _by_keys(value: Mapping[Any, Any], notes: list[str]) -> dict[Role, Any]:
    keys = list(value)
    roles = roles_of([str(key).strip() for key in keys])
    if fault := fault_in(roles):
        raise Unreadable(f"the object's keys: {fault.replace('columns', 'lists')}")
    if unread := [key for key, role in zip(keys, roles, strict=True) if role == "ignore"]:
        notes.append(f"not using the key {', '.join(map(repr, unread))}")
    columns: dict[Role, Any] = {}
    for key, role in zip(keys, roles, strict=True):
        column = value[key]
        if role != "ignore" and isinstance(column, dict):  # pandas keys each cell by its row
            if columns.setdefault("index", list(column)) != list(column):
                raise Unreadable(f"{key!r} does not have the same rows as the other keys")
            columns[role] = list(column.values())
        elif role != "ignore" and isinstance(column, list | tuple):
            columns[role] = column
        elif role in BOUNDS:
            raise Unreadable(f"{key!r} is not a list")
    return columns


def _checked(role: Role, column: Any) -> Column:
    if role in BOUNDS:
        if role == "upper":
            column = [UNBOUNDED if x in (None, "inf", float("inf")) else x for x in column]
        return integers(column, "degrees" if role == "degree" else role)
    for i, name in enumerate(column):
        if type(name) not in (str, int):
            raise Unreadable(f"entry {i}: the name is not text")
    # JSON can spell half of a surrogate pair, which no output could encode.
    return [str(name).encode(errors="backslashreplace").decode() for name in column]
