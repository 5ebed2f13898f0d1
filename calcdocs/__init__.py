"""Calculation books in which what is printed is what was computed."""

__version__ = "0.3.0"
