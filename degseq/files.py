"""Opening input within a size limit, and writing output whole or not at all."""

import os
import shutil
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO

from degseq.exits import Stop

_CHUNK = 2**24


@contextmanager
def open_input(name: str) -> Iterator[BinaryIO]:
    """Open a file, or standard input for "-"."""
    if name == "-" and sys.stdin is None:
        raise Stop("standard input is closed")
    with nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb") as file:
        yield file


def read_rest(file: BinaryIO, limit: int, name: str) -> bytes:
    """Read to the end, refusing more than `limit` bytes without reading them where possible."""
    size, chunks, taken = os.fstat(file.fileno()).st_size, [], 0
    while max(size, taken) <= limit:
        chunks.append(file.read(max(size - taken, 0) + 1 if size else _CHUNK))
        if not chunks[-1]:
            return b"".join(chunks[:-1])
        taken += len(chunks[-1])
    raise Stop(f"{name} is larger than the limit of {limit // 10**6:,} MB")


def check_outputs(source: str, outputs: Iterable[Path]) -> None:
    """Refuse, before any work, outputs that cannot be written or would replace what is needed."""
    with open_input(source) if source == "-" else nullcontext() as file:
        given = os.fstat(file.fileno()) if file else Path(source).stat()
    taken = set()
    for path in outputs:
        target = Path(os.path.realpath(path))
        if path.is_dir():
            raise Stop(f"cannot write {path}: it is a folder")
        if _is_device(path):
            continue
        if not target.parent.is_dir():
            raise Stop(f"cannot write {path}: there is no folder {path.parent}")
        if path.exists() and os.path.samestat(path.stat(), given):
            raise Stop(f"{path} is the input file; choose another name for the output")
        if target in taken:
            raise Stop(f"{path} is given for two outputs")
        taken.add(target)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a path to write to. It takes the place of `path` only if the block succeeds."""
    if _is_device(path):
        yield path
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".degseq-{os.urandom(6).hex()}{path.suffix}")
    try:
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise Stop(f"cannot write {path}: {error.strerror}") from None
    finally:
        draft.unlink(missing_ok=True)


def _is_device(path: Path) -> bool:
    """Tell whether a path is a pipe, a terminal or the like, which must not be replaced."""
    streams = path.as_posix() in ("/dev/stdout", "/dev/stderr")
    return streams or (path.exists() and not stat.S_ISREG(path.stat().st_mode))
