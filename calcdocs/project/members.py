"""A chapter's defaults, members and load cases, gathered into what was written for each member."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calcdocs.calc import Check, Text
from calcdocs.calc.errors import BadValueError, Problem
from calcdocs.calc.fields import Number, read_id
from calcdocs.calc.records import in_case

from .settings import MISSING, unknown
from .tables import Cell, Row

COMMON_FIELDS = ("id", "role", "edition", "remark", "direct", "checked_elsewhere")
_ROLES = ("design", "reference")


@dataclass(frozen=True)
class Written:
    """One field as the user wrote it, and the file that it stands in."""

    raw: object
    origin: str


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

    def problem(self, name: str, text: Text, case: str = "") -> Problem:
        written = self.cases.get(case, {}).get(name) or self.fields.get(name)
        if name in self.cases.get(case, ()):
            text = in_case(text, case)
        return Problem(text, written.origin if written else self.origin, self.id, name)


def gather(
    check: Check[Any], defaults: Row, members: list[Row], cases: list[Row], problems: list[Problem]
) -> list[Draft]:
    """The chapter's members. Faults are appended to `problems`, so that one run reports them all."""
    drafts = []
    for row in members:
        member_id = _name(row, "id", problems)
        if member_id:
            draft = Draft(member_id, check, row.origin, next(iter(check.editions)))
            for source in (defaults, row):
                for name, raw in _flatten(source.fields):
                    try:
                        _set(draft, name, raw, source.origin)
                    except BadValueError as error:
                        problems.append(Problem(error.text, source.origin, member_id, name))
            draft.own_names = {name for name, _ in _flatten(row.fields)}
            drafts.append(draft)
    by_id = {draft.id: draft for draft in drafts}
    for row in cases:
        member_id, case = _name(row, "id", problems), _name(row, "case", problems)
        if member_id and member_id not in by_id:
            problems.append(
                Problem(
                    unknown(Text("この章に部材", "member in this chapter"), member_id, by_id), row.origin, field="id"
                )
            )
        elif member_id and case:
            _add_case(by_id[member_id], case, row, problems)
    return drafts


def _name(row: Row, key: str, problems: list[Problem]) -> str:
    raw = row.fields.get(key)
    try:
        if raw is None:
            raise BadValueError(MISSING)
        return read_id(raw.text if isinstance(raw, Cell) else raw)
    except BadValueError as error:
        problems.append(Problem(error.text, row.origin, field=key))
        return ""


def _flatten(fields: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    """TOML's dotted keys as the flat names that a table's header would have."""
    for name, raw in fields.items():
        if isinstance(raw, dict) and raw:
            yield from _flatten(raw, f"{prefix}{name}.")
        else:
            yield prefix + name, raw


def _unwrap(check: Check[Any], name: str, raw: object) -> object:
    if not isinstance(raw, Cell):
        return raw
    numeric = name.startswith("direct.") or isinstance(check.fields.get(name), Number)
    if not numeric and raw.unit not in ("", "mm"):
        text = Text("この列に見出しの単位「{u}」は使えません", "the header's unit “{u}” cannot apply to this column")
        raise BadValueError(text.format(u=raw.unit))
    return raw.quantity() if numeric and raw.text[0] not in "@＠" else raw.text


def _set(draft: Draft, name: str, raw: object, origin: str) -> None:
    raw = _unwrap(draft.check, name, raw)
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
    elif name in ("role", "edition"):
        known = _ROLES if name == "role" else tuple(draft.check.editions)
        if str(raw) not in known:
            raise BadValueError(
                Text("「{v}」は選択肢（{o}）にありません", "“{v}” is not one of {o}").format(v=raw, o=", ".join(known))
            )
        setattr(draft, name, str(raw))
    elif name == "remark":
        draft.remark = str(raw).strip()
    elif name != "id":
        draft.fields[name] = Written(raw, origin)


def _add_case(draft: Draft, case: str, row: Row, problems: list[Problem]) -> None:
    draft.cases.pop("", None)
    if case in draft.cases:
        problems.append(
            Problem(
                Text("ケース「{c}」が重複しています", "the case “{c}” is given twice").format(c=case),
                row.origin,
                draft.id,
                "case",
            )
        )
    draft.cases[case] = {}
    for name, raw in row.fields.items():
        try:
            if name != "id" and name.partition(".")[0] in COMMON_FIELDS:
                raise BadValueError(Text("ケースごとには指定できません", "this belongs to the member, not to a case"))
            if name not in ("id", "case"):
                draft.cases[case][name] = Written(_unwrap(draft.check, name, raw), row.origin)
        except BadValueError as error:
            problems.append(Problem(error.text, row.origin, draft.id, name))
