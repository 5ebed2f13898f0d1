"""What a standard requires, and the statuses that follow from it."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from .numbers import Relation
from .sources import Source
from .text import Text
from .values import Value


class Status(StrEnum):
    """In order of precedence: a member or a project takes the first that applies."""

    OUT_OF_SCOPE = "OUT_OF_SCOPE"
    NG = "NG"
    INCOMPLETE = "INCOMPLETE"
    OK = "OK"
    COMPUTED = "COMPUTED"

    @property
    def rank(self) -> int:
        return list(Status).index(self)

    @property
    def passes(self) -> bool:
        return self in (Status.OK, Status.COMPUTED)


def worst(statuses: Iterable[Status]) -> Status:
    return min(statuses, key=lambda status: status.rank, default=Status.COMPUTED)


class Kind(StrEnum):
    STRENGTH = "strength"
    DETAILING = "detailing"
    SCOPE = "scope"


@dataclass(frozen=True, slots=True)
class Provision:
    """Something that a standard asks for. On its own, it is left to the engineer as an open item."""

    id: str
    source: Source
    label: Text

    @property
    def confirmation_id(self) -> str:
        """The name by which a project confirms this provision, if it is recalled."""
        return f"{self.source.document.key}.{self.id}"


@dataclass(frozen=True, slots=True)
class Rule(Provision):
    """A provision that `value relation limit`. Without a fixed limit, the check supplies one."""

    kind: Kind
    relation: Relation
    limit: Value | float | None = None
    lowers_only: bool = False
    """A recalled limit that can only lower a verdict, and so needs no confirming."""


@dataclass(frozen=True, slots=True)
class ListRule(Provision):
    """A provision that an input be one of a list, such as the permitted grades."""

    kind: Kind
    lowers_only: bool = False
