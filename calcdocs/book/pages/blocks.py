"""What pages are made of. A block knows no section number: a reference names an anchor, and is worded when printed.

The names of spans, links and tables are those that `calcdocs.verify` and the layouts know.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from calcdocs.calc import Status, Text
from calcdocs.calc.derivations import Derivation

from . import words

# In mm on A4.
TEXT_WIDTH = 175


@dataclass(frozen=True, slots=True)
class Math:
    latex: str


@dataclass(frozen=True, slots=True)
class Span:
    content: "Inline"
    names: str


@dataclass(frozen=True, slots=True)
class Anchor:
    """The place where something is defined. It is printed only if something refers to it."""

    name: str


@dataclass(frozen=True, slots=True)
class Link:
    content: "Inline"
    target: str
    names: str


@dataclass(frozen=True, slots=True)
class Where:
    """The number of the equation, table or section that holds an anchor, as `3.2 (11)`."""

    target: str
    names: str = "from"
    arrow: bool = True


@dataclass(frozen=True, slots=True)
class Places:
    """Where several anchors are, with each place once and a section's number once: `3.2 (11), (14)`."""

    targets: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Derived:
    """A reference to the appendix."""

    derivation: Derivation


@dataclass(frozen=True, slots=True)
class Run:
    items: tuple["Inline", ...]
    separator: Text


Inline = str | Text | Math | Span | Anchor | Link | Where | Places | Derived | Run | tuple["Inline", ...]
"""The items of a tuple are set with a space between them."""


def listed(items: Sequence[Inline]) -> Run:
    return Run(tuple(items), Text("、", ", "))


def joined(*items: Inline) -> Run:
    return Run(items, Text.same(""))


def badge(status: Status) -> Span:
    return Span(words.STATUS[status], "verdict")


def name_of(member_id: str) -> Span:
    return Span(member_id, "id")


@dataclass(slots=True)
class Heading:
    text: Inline
    level: int
    case: bool = False
    clauses: Inline = ""
    """Those of the steps under it."""


@dataclass(frozen=True, slots=True)
class Line:
    """A step, a verdict or a condition. Each is one line where it fits."""

    number: int | None
    label: Inline
    body: Inline
    outcome: Inline = ""


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Inline


@dataclass(frozen=True, slots=True)
class Column:
    title: Inline
    width: float
    align: Literal["l", "c", "r"] = "l"


@dataclass(frozen=True, slots=True)
class Table:
    names: str
    """With `fold2` its rows are set two abreast, and with `down` they run down each half in turn."""
    columns: Sequence[Column]
    rows: Sequence[Sequence[Inline]]
    caption: Inline = ""
    number: int | None = None
    new_page: bool = False


@dataclass(frozen=True, slots=True)
class Picture:
    svg: str
    width: float
    height: float
    caption: Text
    number: int


@dataclass(frozen=True, slots=True)
class Pictures:
    """Side by side; `beside` the table before them, or else across the page."""

    items: Sequence[Picture]
    beside: bool = False


Block = Heading | Line | Paragraph | Table | Pictures


@dataclass(frozen=True, slots=True)
class Place:
    """Within a section. With neither number it is among the inputs; with both, a cell that the equation gives."""

    step: int | None = None
    table: int | None = None


@dataclass
class Section:
    """A member in full, the 算定表 of a chapter's other members, or the book's materials."""

    blocks: list[Block] = field(default_factory=list)
    places: dict[str, Place] = field(default_factory=dict)
    verdicts: dict[str, int] = field(default_factory=dict)
    """How many it prints of each member."""
    steps: int = 0
    tables: int = 0
    pictures: int = 0

    def define(self, names: Sequence[str], place: Place) -> Run:
        self.places |= dict.fromkeys(names, place)
        return joined(*map(Anchor, names))

    def next_step(self) -> int:
        self.steps += 1
        return self.steps

    def next_table(self) -> int:
        self.tables += 1
        return self.tables
