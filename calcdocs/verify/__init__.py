"""Reads a `book.md` back and recomputes it.

Nothing here imports the rest of calcdocs, pint or sympy: a fault in the code that printed a line must not
be able to pass that line here.
"""

from .proof import verify
from .report import Failure, Report

__all__ = ["Failure", "Report", "verify"]
