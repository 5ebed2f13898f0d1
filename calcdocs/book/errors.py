class BuildError(Exception):
    """The book could not be typeset, proved or written. Any earlier book is still in place."""
