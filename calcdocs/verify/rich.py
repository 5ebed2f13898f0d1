"""A line or a cell of `book.md` as a tree: text, mathematics, and the elements that say what each part is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from .arithmetic import MismatchError
from .statuses import WORDS, only

_TOKEN = re.compile(r'\\(.)|\$((?:\\.|[^$\\])+)\$|<(?:a|b|small|span)((?: \w+="[^"<>]*")*)>|(</(?:a|b|small|span)>)')


@dataclass(frozen=True, slots=True)
class Math:
    latex: str


@dataclass(slots=True)
class Rich:
    names: tuple[str, ...] = ()
    anchor: str = ""
    target: str = ""
    children: list["Rich | Math | str"] = field(default_factory=list)

    def walk(self) -> Iterator["Rich"]:
        for child in self.children:
            if isinstance(child, Rich):
                yield child
                yield from child.walk()

    def find(self, *names: str) -> list["Rich"]:
        """The elements of any of these classes."""
        return [one for one in self.walk() if any(name in one.names for name in names)]

    def without(self, *names: str) -> "Rich":
        kept = [
            child.without(*names) if isinstance(child, Rich) else child
            for child in self.children
            if not (isinstance(child, Rich) and any(name in child.names for name in names))
        ]
        return Rich(self.names, self.anchor, self.target, kept)

    @property
    def maths(self) -> list[str]:
        found = ([c.latex] if isinstance(c, Math) else c.maths for c in self.children if not isinstance(c, str))
        return [latex for own in found for latex in own]

    @property
    def text(self) -> str:
        return self._text().strip()

    def _text(self) -> str:
        return "".join(
            c if isinstance(c, str) else c.latex if isinstance(c, Math) else c._text() for c in self.children
        )

    @property
    def anchors(self) -> list[str]:
        return [one.anchor for one in self.walk() if one.anchor]

    def one(self, name: str) -> str:
        """The text of the element of that class, if there is one."""
        return only(found).text if (found := self.find(name)) else ""

    @property
    def status(self) -> str:
        if (word := only(self.find("verdict")).text) not in WORDS:
            raise MismatchError(f"“{word}” is not a verdict")
        return WORDS[word]


def read(markdown: str) -> Rich:
    open_elements, at = [Rich()], 0
    for match in _TOKEN.finditer(markdown):
        children = open_elements[-1].children
        if text := markdown[at : match.start()] + (match[1] or ""):
            children.append(text)
        at = match.end()
        if match[2]:
            children.append(Math(match[2]))
        elif match[4]:
            if len(open_elements) == 1:
                raise MismatchError("an element is closed that was not opened")
            open_elements.pop()
        elif match[3] is not None:
            given = dict(re.findall(r'(\w+)="([^"]*)"', match[3]))
            element = Rich(tuple(given.get("class", "").split()), given.get("id", ""), given.get("href", "")[1:])
            children.append(element)
            open_elements.append(element)
    only(open_elements).children.append(markdown[at:])
    return open_elements[0]
