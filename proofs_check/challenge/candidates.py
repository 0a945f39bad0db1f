"""The implementation under test, as a process that takes and gives one JSON value a line."""

import json
import os
import shlex
import signal
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from time import monotonic
from typing import Any, Literal

from proofs_check.challenge import host

MAX_REPLY_BYTES = 2**26
LOAD_SECONDS = 60


class CannotStart(Exception):
    """The function or command was not found or did not load, so nothing was tested."""


class Failure(Exception):
    """A way in which the candidate got one input wrong."""

    def __init__(self, kind: Literal["wrong", "malformed", "crash", "hang"], reason: str) -> None:
        super().__init__(reason)
        self.kind = kind


class Candidate:
    """A command that is started when needed, and again after it crashes or hangs."""

    def __init__(self, argv: list[str], time_limit: float, function: str | None = None) -> None:
        self.time_limit = time_limit
        self.last_seconds = 0.0  # how long the last reply took
        self._argv, self._function = argv, function
        self._process: subprocess.Popen[bytes] | None = None
        # Pipes have no portable time-out, so a thread does the waiting.
        self._talker = ThreadPoolExecutor(1)

    @classmethod
    def of_command(cls, command: str, time_limit: float) -> "Candidate":
        """Test a command line, which is split into words but not given to a shell."""
        try:
            argv = shlex.split(command)
        except ValueError as error:
            raise CannotStart(f"cannot read the command: {error}") from None
        if not argv:
            raise CannotStart("the command is empty")
        return cls(argv, time_limit)

    @classmethod
    def of_function(cls, target: str, time_limit: float) -> "Candidate":
        """Test the Python function MODULE:NAME."""
        if ":" not in target:
            raise CannotStart(f"{target!r} is not of the form MODULE:NAME")
        return cls([sys.executable, "-P", host.__file__, target], time_limit, target)

    def ask(self, instance: Mapping[str, Any]) -> Any:
        """Return the candidate's reply to an instance, or raise `Failure`."""
        used = self._process is not None
        request = json.dumps(instance).encode() + b"\n"
        line = self._exchange(request, self.time_limit)
        if not line:
            status, said = self._last_words()
            if used and status == 0:  # a command may answer once and leave
                return self.ask(instance)
            raise Failure("crash", f"it ended with status {status} and no answer{said}")
        try:
            reply = json.loads(line)
        except (ValueError, RecursionError):
            self.stop()
            shown = line[:80].decode(errors="replace").strip()
            raise Failure("malformed", f"its reply is not a line of JSON: {shown!r}") from None
        if isinstance(reply, dict) and "error" in reply:
            raise Failure("crash", f"it raised {str(reply['error'])[:300]}")
        return reply

    def stop(self) -> None:
        """End the process, and any that it started."""
        process, self._process = self._process, None
        if process is None:
            return
        with suppress(ProcessLookupError, PermissionError):
            if sys.platform == "win32":
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGKILL)
        self._errors.close()
        with suppress(OSError), process:  # close the pipes and wait
            pass

    def _start(self) -> subprocess.Popen[bytes]:
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115 (closed by stop)
        pipe = subprocess.PIPE
        try:
            process = self._process = subprocess.Popen(
                self._argv, stdin=pipe, stdout=pipe, stderr=self._errors, start_new_session=True
            )
        except OSError as error:
            self._errors.close()
            raise CannotStart(f"cannot run {self._argv[0]}: {error.strerror}") from None
        if self._function:
            try:
                loaded = json.loads(self._exchange(b"", LOAD_SECONDS) or '{"error": "it crashed"}')
            except Failure as failure:
                loaded = {"error": str(failure)}
            if loaded is not True:
                raise CannotStart(f"cannot load {self._function}: {loaded['error']}")
        return process

    def _exchange(self, request: bytes, seconds: float) -> bytes:
        process = self._process or self._start()

        def talk() -> bytes:
            assert process.stdin and process.stdout  # noqa: PT018
            with suppress(OSError):  # a process that has left may still have answered
                process.stdin.write(request)
                process.stdin.flush()
            return process.stdout.readline(MAX_REPLY_BYTES)

        started = monotonic()
        try:
            return self._talker.submit(talk).result(seconds)
        except TimeoutError:
            self.stop()
            hint = "" if self._function else " (does it flush its output after each line?)"
            raise Failure("hang", f"it gave no answer within {seconds:g} s{hint}") from None
        finally:
            self.last_seconds = monotonic() - started

    def _last_words(self) -> tuple[int | None, str]:
        assert self._process
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(1)
        status = self._process.returncode
        self._errors.seek(max(0, self._errors.seek(0, os.SEEK_END) - 300))
        lines = self._errors.read().decode(errors="replace").strip().splitlines()
        self.stop()
        return status, f": {lines[-1]}" if lines else ""
