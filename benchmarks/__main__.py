"""Prints the table of docs/performance.md. Name some of the parts to run only those; a number scales the work."""

import os
import platform
import sys
import tempfile
from pathlib import Path

from . import books, columns, eight_lines
from .measure import CALCDOCS, Cost, row, run


def start() -> None:
    ours, theirs = (
        Cost(min(run(*command).seconds for _ in range(20)))
        for command in ((CALCDOCS, "--version"), (sys.executable, "-c", "pass"))
    )
    row("`calcdocs --version`, against `python -c pass`", ours, theirs, 8)


def main(*arguments: str) -> None:
    size = next((float(word) for word in arguments if word[0].isdigit()), 1)
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | calcdocs | The other | Ratio | Target | |\n| --- | --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as name:
        # A child's peak memory starts at its parent's, so the parts that make this process large come last.
        parts = {
            "start": start,
            "rebuilds": lambda: books.rebuilds(Path(name), 250 * size),
            "scaling": lambda: books.scaling(Path(name), 1250 * size),
            "rows": lambda: columns.main(Path(name), round(10_000 * size)),
            "lines": eight_lines.main,
        }
        for part in [word for word in arguments if not word[0].isdigit()] or parts:
            parts[part]()


main(*sys.argv[1:])
