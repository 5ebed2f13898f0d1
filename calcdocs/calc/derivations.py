"""Derivations: sympy works from stated assumptions to a form that is proved equal to a `@formula`.

Declaring a derivation costs nothing. sympy is imported only when one is worked, for a book that prints it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from .errors import FormulaError
from .formulas import Formula
from .text import Text

if TYPE_CHECKING:
    from .working import Working


class DerivationError(FormulaError):
    """A derivation does not arrive at the formula that the checks run."""


@dataclass(frozen=True, slots=True)
class Statement:
    """One printed equation, with the words that lead to it."""

    text: Text
    latex: str
    uses: "Derivation | None" = None
    """Where this is another derivation's result."""
    width: float = 0
    """An estimate, in em."""


@dataclass(frozen=True, slots=True)
class Worked:
    """A derivation as plain data."""

    assumptions: tuple[Text, ...]
    symbols: tuple[tuple[str, Text], ...]
    statements: tuple[Statement, ...]
    formulas: tuple[tuple[Formula, str], ...]
    """Each formula that the working was proved equal to, with its own LaTeX."""
    remarks: tuple[Text, ...]


@dataclass(frozen=True, eq=False)
class Derivation:
    title: Text
    formulas: tuple[Formula, ...]
    function: Callable[["Working"], None]

    @cached_property
    def worked(self) -> Worked:
        """The working, or a `DerivationError` unless it proves every one of the formulas."""
        from .working import Working

        working = Working(self)
        self.function(working)
        return working.finish()


# By the lines of a formula's body, which `Formula.named` keeps even where it changes the id.
_DERIVED: dict[int, Derivation] = {}


def derivation(*formulas: Formula, ja: str, en: str) -> Callable[[Callable[["Working"], None]], Derivation]:
    """Declare a function as the derivation of these formulas. It concludes each of them."""

    def decorate(function: Callable[["Working"], None]) -> Derivation:
        derived = Derivation(Text(ja, en), formulas, function)
        _DERIVED.update({id(formula.lines): derived for formula in formulas})
        return derived

    return decorate


def declared_for(formula: Formula) -> Derivation | None:
    """The formula's derivation, among those declared so far."""
    return _DERIVED.get(id(formula.lines))
