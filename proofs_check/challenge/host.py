"""A process that makes a Python function speak the command protocol: `host MODULE:NAME`.

The function may crash, hang or print without harm to the challenge.
"""

import json
import os
import pkgutil
import reprlib
import sys
import traceback
from collections.abc import Iterable, Mapping
from numbers import Real
from pathlib import Path
from typing import Any


def plain(result: Any) -> Any:
    """Turn a function's result into JSON's types."""
    if hasattr(result, "get_edgelist"):  # igraph
        result = result.get_edgelist()
    elif hasattr(result, "is_multigraph"):  # networkx
        result = list(result.edges())
    elif hasattr(result, "feasible"):  # an answer of solver or oracle
        result = result.degrees
    if hasattr(result, "tolist"):
        result = result.tolist()
    if result is None or isinstance(result, int | str):
        return result
    if isinstance(result, Real) and float(result).is_integer():
        return int(float(result))
    if isinstance(result, Iterable) and not isinstance(result, Mapping):
        return [item if type(item) is int else plain(item) for item in result]
    return reprlib.repr(result)


def main(target: str) -> None:
    """Say whether the function loaded, then answer requests until they end."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.path.insert(0, str(Path.cwd()))
    try:
        function = pkgutil.resolve_name(target)
        if not callable(function):
            raise TypeError("it is not a function")
    except BaseException as error:
        print(_failure(error), file=replies, flush=True)
        return
    print("true", file=replies, flush=True)
    for line in requests:
        try:
            reply = json.dumps(plain(function(*json.loads(line).values())))
        except BaseException as error:
            reply = _failure(error)
        print(reply, file=replies, flush=True)


def _failure(error: BaseException) -> str:
    return json.dumps({"error": traceback.format_exception_only(error)[-1].strip()})


if __name__ == "__main__":
    main(sys.argv[1])
