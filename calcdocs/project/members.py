"""A chapter's defaults, members and load cases, gathered into what was written for each member."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calcdocs.calc import Check, Text
from calcdocs.calc.errors import BadValueError, Problem
from calcdocs.calc.fields import Choice, Number
from calcdocs.calc.quantities import normalise
from calcdocs.calc.records import in_case

from .number_formats import UnseenZero
from .rows import Cell, Place, Row
from .settings import MISSING, unknown
from .spellings import is_dash, read_name, spelt

COMMON_FIELDS = ("id", "role", "edition", "remark", "direct", "checked_elsewhere")
_ROLE = Choice("位置づけ", "Role", {"design": Text("設計", "design"), "reference": Text("参考", "reference")})


@dataclass(frozen=True)
class Written:
    """One field as the user wrote it, and where it stands."""

    raw: object
    place: Place


@dataclass
class Draft:
    """A member before its fields are read. Without load cases it has one case, with no name."""

    id: str
    check: Check[Any]
    origin: str
    edition: str
    role: str = "design"
    remark: str = ""
    fields: dict[str, Written] = field(default_factory=dict)
    direct: dict[str, object] = field(default_factory=dict)
    checked_elsewhere: dict[str, str] = field(default_factory=dict)
    cases: dict[str, dict[str, Written]] = field(default_factory=lambda: {"": {}})
    own_names: set[str] = field(default_factory=set)
    """The fields that the member gives itself, rather than through the chapter's defaults."""
    line: int = 0
    """Where it starts, if that is in the project file."""
    unread: set[str] = field(default_factory=set)
    """The fields that were written but refused, so that they are not also reported as missing."""
    places: dict[str, Place] = field(default_factory=dict)
    """Where each field stands, the id and the remark included, and each case's name as `case.<name>`."""

    def wording(self) -> Iterator[tuple[Place, str, str, str]]:
        """The member's texts that are printed as written, each after its place, the member and the field."""
        texts = {"id": self.id, "remark": self.remark} | {f"case.{case}": case for case in self.cases}
        texts |= {f"checked_elsewhere.{key}": reason for key, reason in self.checked_elsewhere.items()}
        for name, text in texts.items():
            yield self.places.get(name) or Place(self.origin, self.line), self.id, name, text
        for fields in (self.fields, *self.cases.values()):
            for name, written in fields.items():
                if not isinstance(self.check.fields.get(name), Number):
                    for raw in written.raw if isinstance(written.raw, list) else [written.raw]:
                        yield written.place, self.id, name, str(raw)

    def problem(self, name: str, text: Text, case: str = "") -> Problem:
        written = self.cases.get(case, {}).get(name) or self.fields.get(name)
        if name in self.cases.get(case, ()):
            text = in_case(text, case)
        return (written.place if written else Place(self.origin, self.line)).problem(text, self.id, name)


def gather(
    check: Check[Any], defaults: Row, members: list[Row], cases: list[Row], problems: list[Problem]
) -> list[Draft]:
    """The chapter's members. Faults are appended to `problems`, so that one run reports them all."""
    drafts = []
    for row in members:
        if member_id := _name(row, "id", problems):
            draft = Draft(member_id, check, row.origin.file, next(iter(check.editions)), line=row.origin.line)
            draft.unread |= row.unread
            for source in (defaults, row):
                for name, raw in flatten(source.fields):
                    try:
                        if not _is_blank(draft, name, raw):
                            _set(draft, name, raw, source.place(name))
                    except BadValueError as error:
                        problems.append(source.place(name).problem(error.text, member_id, name))
                        draft.unread.add(name)
            draft.places["id"] = row.place("id")
            draft.own_names = {name for name, _ in flatten(row.fields)}
            drafts.append(draft)
    by_id = {draft.id: draft for draft in drafts}
    for row in cases:
        member_id, case = _name(row, "id", problems), _name(row, "case", problems)
        if member_id and member_id not in by_id:
            text = unknown(Text("この章に部材", "member in this chapter"), member_id, by_id)
            problems.append(row.place("id").problem(text, name="id"))
        elif member_id and case:
            _add_case(by_id[member_id], case, row, problems)
    return drafts


def _name(row: Row, key: str, problems: list[Problem]) -> str:
    try:
        if key not in row.fields:
            raise BadValueError(MISSING)
        return read_name(row.fields[key])
    except BadValueError as error:
        problems.append(row.place(key).problem(error.text, name=key))
        return ""


def flatten(fields: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    """TOML's dotted keys as the flat names that a table's header would have."""
    for name, raw in fields.items():
        if isinstance(raw, dict) and raw:
            yield from flatten(raw, f"{prefix}{name}.")
        else:
            yield prefix + name, raw


def _is_blank(draft: Draft, name: str, raw: object) -> bool:
    """Whether a dash leaves the field out. Where it has a value already, the dash could mean “none” or “the same”."""
    if isinstance(raw, Cell) and isinstance(raw.text, UnseenZero) and name in draft.fields:
        text = Text(
            "空欄か「-」に見えますが、セルの値は 0 です。共通の値のままなら 0 を消し、0 なら表示形式を標準にします",
            "this cell holds a 0 that it does not show; clear it to keep the value given for all, or let the 0 show",
        )
        raise BadValueError(text)
    if not is_dash(raw) or getattr(draft.check.fields.get(name), "removable", False):
        return False
    if name in draft.fields:
        text = Text(
            "「-」が「なし」か「共通の値のまま」か判別できません。空欄にするか、値を書きます",
            "a dash could mean “none” or “as given for all”; leave the cell empty, or write the value",
        )
        raise BadValueError(text)
    return True


def _set(draft: Draft, name: str, raw: object, place: Place) -> None:
    raw = spelt(draft.check.fields.get(name), raw, numeric=name.startswith("direct."))
    draft.places[name] = place
    group, _, key = name.partition(".")
    if group == "direct" and key:
        draft.direct[key] = raw
    elif group == "checked_elsewhere":
        if not (key and isinstance(raw, str) and 0 < len(raw.strip()) <= 300):
            text = Text(
                'checked_elsewhere.<項目の id> = "理由" の形で、300 文字までの理由を書きます',
                'give a reason of up to 300 characters, as checked_elsewhere.<item id> = "reason"',
            )
            raise BadValueError(text)
        draft.checked_elsewhere[key] = raw.strip()
    elif name == "role":
        draft.role = _ROLE.read(name, raw)
    elif name == "edition":
        known = {normalise(edition): edition for edition in draft.check.editions}
        if normalise(str(raw)) not in known:
            raise BadValueError(
                Text("「{v}」は選択肢（{o}）にありません", "“{v}” is not one of {o}").format(v=raw, o=", ".join(known))
            )
        draft.edition = known[normalise(str(raw))]
    elif name == "remark":
        draft.remark = str(raw).strip()
    elif name != "id":
        draft.fields[name] = Written(raw, place)


def _add_case(draft: Draft, case: str, row: Row, problems: list[Problem]) -> None:
    draft.cases.pop("", None)
    draft.unread |= row.unread
    if case in draft.cases:
        text = Text("ケース「{c}」が重複しています", "the case “{c}” is given twice").format(c=case)
        problems.append(row.place("case").problem(text, draft.id, "case"))
    draft.cases[case] = {}
    draft.places[f"case.{case}"] = row.place("case")
    for name, raw in row.fields.items():
        try:
            if name != "id" and name.partition(".")[0] in COMMON_FIELDS:
                raise BadValueError(Text("ケースごとには指定できません", "this belongs to the member, not to a case"))
            if name not in ("id", "case") and not _is_blank(draft, name, raw):
                draft.cases[case][name] = Written(spelt(draft.check.fields.get(name), raw), row.place(name))
        except BadValueError as error:
            problems.append(row.place(name).problem(error.text, draft.id, name))
            draft.unread.add(name)
