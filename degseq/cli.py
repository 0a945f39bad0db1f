"""The entry point. It imports the commands late, so that even an early Ctrl-C is quiet."""

import io
import sys

from degseq.exits import Exit


def main() -> None:
    """Run the command line."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        from degseq.commands import app

        app(prog_name="degseq")
    except KeyboardInterrupt:
        sys.exit(Exit.INTERRUPTED)
