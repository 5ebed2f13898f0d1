"""A chapter's text run in jinja2's sandbox, with a place-holder for each result that it quotes."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import total_ordering
from typing import Any, NoReturn

from jinja2.exceptions import SecurityError

from calcdocs.calc import Status, Text
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds
from calcdocs.calc.records import Reference, Sheet
from calcdocs.project import Project
from calcdocs.project.evaluation import split_reference
from calcdocs.project.settings import unknown
from calcdocs.project.spellings import narrow

from .budget import Sandbox

# Private-use characters hold a quotation's place while pandoc reads the text.
MARKER = re.compile("\ue000(\\d+)\ue001")
_LONGEST = 2_000_000


@total_ordering
class _Quotation:
    """Prints as a place-holder. A status or a ratio can also be compared; anything else would print untraced."""

    def __init__(self, sheet: Sheet, key: str, marker: Callable[[Reference], str]) -> None:
        self._sheet = sheet
        self._key = key
        self._marker = marker

    def __str__(self) -> str:
        return self._marker(Reference(self._sheet.id, self._key))

    def _refuse(self, *_: object) -> NoReturn:
        raise SecurityError(
            f"{self._sheet.id}.{self._key} can be printed as it is; "
            f"a status can be compared with {', '.join(Status)}, and a ratio with a number"
        )

    __float__ = __int__ = __round__ = __repr__ = _refuse

    def __bool__(self) -> bool:
        return self._key != "ratio" or self._sheet.ratio is not None

    def _holds(self, relation: Any, other: object) -> bool:
        if isinstance(other, _Quotation) and other._key == "ratio":
            other = other._sheet.ratio
        if self._key != "ratio" or self._sheet.ratio is None or not isinstance(other, int | float):
            self._refuse()
        return holds(self._sheet.ratio, relation, other)

    def __eq__(self, other: object) -> bool:
        if self._key == "status" and isinstance(other, str) and other in tuple(Status):
            return self._sheet.status == other
        return self._holds("==", other)

    def __lt__(self, other: object) -> bool:
        return self._holds("<", other)


class _Results(Mapping[str, _Quotation]):
    """`members["4G1"]`"""

    def __init__(self, sheet: Sheet, marker: Callable[[Reference], str]) -> None:
        self._sheet = sheet
        self._marker = marker

    def __iter__(self) -> Iterator[str]:
        return iter(("status", "ratio", *self._sheet.quotable))

    def __len__(self) -> int:
        return len(self._sheet.quotable) + 2

    def __contains__(self, key: object) -> bool:
        return key in ("status", "ratio") or key in self._sheet.quotable

    def __getitem__(self, key: str) -> _Quotation:
        key = narrow(key) if isinstance(key, str) else key
        if key not in self:
            what = Text("部材 {m} に値", "value of {m} named").format(m=self._sheet.id)
            raise BadValueError(unknown(what, str(key), self))
        return _Quotation(self._sheet, key, self._marker)


class _Members(dict[str, _Results]):
    """An id that was typed in full-width letters is found as it was typed."""

    def __missing__(self, key: object) -> _Results:
        if isinstance(key, str) and narrow(key) in self:
            return self[narrow(key)]
        raise KeyError(key)


def expand(text: str, project: Project) -> tuple[str, list[Reference]]:
    """The text after jinja2, and what each `MARKER` in it quotes."""
    references: list[Reference] = []

    def marker(reference: Reference) -> str:
        references.append(reference)
        return f"\ue000{len(references) - 1}\ue001"

    members = _Members({member_id: _Results(sheet, marker) for member_id, sheet in project.sheets.items()})
    settings = project.settings.model_dump(exclude={"python", "confirmed"})
    expanded = _quote_at_signs(_render(text, members=members, project=settings), members)
    strays = re.search("[\ud800-\udfff\ue000\ue001]", MARKER.sub("", expanded))
    if strays or any(int(number) >= len(references) for number in MARKER.findall(expanded)):
        raise BadValueError(Text("本文に使えない文字があります", "the text holds a character that cannot be printed"))
    return expanded, references


def _render(text: str, **variables: object) -> str:
    pieces, length = [], 0
    try:
        for piece in Sandbox().template(text).generate(variables):
            pieces.append(piece)
            if (length := length + len(piece)) > _LONGEST:
                raise SecurityError("the text is too long")
    except BadValueError:
        raise
    except Exception as error:  # a template can raise whatever Python can
        line = f":{error.lineno}" if hasattr(error, "lineno") else ""
        message = Text("本文を展開できません（jinja2{l}: {e}）", "the text cannot be expanded (jinja2{l}: {e})")
        raise BadValueError(message.format(l=line, e=error)) from None
    return "".join(pieces)


def _quote_at_signs(text: str, members: Mapping[str, _Results]) -> str:
    """`@4G1.Q_mu` as in a field. An `@` after a letter or digit, as in D13@100 or an address, is only text."""
    first, *rest = re.split(r"(?<![A-Za-z0-9φ\\])@", text)
    pieces = [first]
    for piece in rest:
        reference = split_reference(narrow(piece.partition("\n")[0]), members)
        if reference is None:
            if lookalike := re.match(r"(?!\d+\.)([^\s.、。]{1,30})\.[A-Za-z]", piece):
                raise BadValueError(unknown(Text("部材", "member"), lookalike[1], members))
            pieces.append("@" + piece)
            continue
        member = reference.member
        after = piece[len(member) + 1 :]
        keys = [
            key
            for key in members[member]
            if narrow(after[: len(key)]) == key and not re.match(r"\.?[A-Za-z0-9_]", after[len(key) : len(key) + 2])
        ]
        key = max(keys, key=len, default=re.split(r"[\s、。]", after)[0][:40])
        pieces.append(f"{members[member][key]}{after[len(key) :]}")
    return "".join(pieces)
