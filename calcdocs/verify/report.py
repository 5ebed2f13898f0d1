"""What a proof found."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from .arithmetic import MismatchError


@dataclass(frozen=True, order=True)
class Failure:
    line: int
    message: str


@dataclass
class Report:
    proved: Counter[str] = field(default_factory=Counter)
    """How many lines of each sort were proved: equations, conditions, verdicts and repeats."""
    unproved_prose: int = 0
    """Formulas in the engineer's own text, which the program did not compute."""
    untraced: int = 0
    """In a book of 0.2.0, the members printed only in tables, whose verdicts cannot be traced to their inputs."""
    analysed: int = 0
    """Results of iteration or analysis, which are taken as printed; the equilibrium after them is proved."""
    derived: int = 0
    """Lines of algebra in the appendix of derivations. They hold no figure of a member, and are not recomputed."""
    failures: list[Failure] = field(default_factory=list)

    @contextmanager
    def proving(self, line: int, sort: str = "") -> Iterator[None]:
        try:
            yield
            if sort:
                self.proved[sort] += 1
        except MismatchError as error:
            self.failures.append(Failure(line, str(error)))
        except (ValueError, IndexError, KeyError, ArithmeticError, RecursionError):
            self.failures.append(Failure(line, "the line does not have the form that the book prints"))
