from calcdocs.calc.errors import InputError


class BuildError(Exception):
    """The book could not be typeset, proved or written. Any earlier book is still in place."""


class UnprintableError(InputError, BuildError):
    """A character that no font has: a fault of the input, which also stops the book."""
