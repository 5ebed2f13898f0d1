"""The `calcdocs` command. It holds no engineering."""

import io
import sys

from calcdocs import __version__


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A console that cannot show a character must not turn a message into a traceback.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    if sys.argv[1:] == ["--version"]:  # answered before anything slow is imported
        print(f"calcdocs {__version__}")
        return
    from .commands import app

    app(prog_name="calcdocs")
