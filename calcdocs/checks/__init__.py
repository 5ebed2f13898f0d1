"""The built-in checks, one a member type."""

from importlib import import_module
from typing import Any

from calcdocs.calc import Check

# Each is a module of this package with a `CHECK`, imported only when a project uses it.
NAMES = ("beam_opening",)


def built_in(name: str) -> Check[Any]:
    check: Check[Any] = import_module(f"{__name__}.{name}").CHECK
    return check
