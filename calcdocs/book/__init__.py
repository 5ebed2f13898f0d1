"""Sheets to documents. It knows no standard."""

from .building import FORMATS, Built, build
from .errors import BuildError

__all__ = ["FORMATS", "BuildError", "Built", "build"]
