"""What can go wrong, by whose fault it is."""

from collections.abc import Iterable
from dataclasses import dataclass

from .text import Lang, Text


class FormulaError(TypeError):
    """A formula or a check is written, or called, in a way that cannot be printed truthfully."""


class DomainError(ArithmeticError):
    """A formula has no real, finite value for its arguments."""

    def __init__(self, formula: str, label: Text) -> None:
        super().__init__(f"{formula} has no finite value for these arguments")
        self.label = label


class BadValueError(ValueError):
    """One value cannot be read; whoever catches this knows where it stood."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in the user's input, and where it is."""

    text: Text
    file: str = ""
    member: str = ""
    field: str = ""

    def describe(self, lang: Lang) -> str:
        member = self.member and Text("部材 {id}", "member {id}").format(id=self.member)(lang)
        return ": ".join(part for part in (self.file, member, self.field, self.text(lang)) if part)


class InputError(Exception):
    """The project cannot be built as it stands."""

    def __init__(self, problems: Iterable[Problem], lang: Lang = "ja") -> None:
        self.problems = list(dict.fromkeys(problems))
        self.lang = lang

    def __str__(self) -> str:
        return "\n".join(problem.describe(self.lang) for problem in self.problems)
