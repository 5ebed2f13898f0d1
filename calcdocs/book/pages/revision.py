"""The table of changes since an earlier submission (新旧対照表), in the book's own labels."""

import re
from dataclasses import dataclass
from itertools import groupby

from calcdocs.calc import Status, Text
from calcdocs.calc.records import Headline, OpenItem, Sheet, Verdict
from calcdocs.project import Project, results_json
from calcdocs.project.changes import Change, Results, compare

from .words import STATUS

_WHAT = {
    "member": Text("部材", "member"),
    "setting": Text("設定", "setting"),
    "input": Text("入力", "input"),
    "value": Text("算定値", "value"),
    "conclusion": Text("算定値", "value"),
    "verdict": Text("判定", "verdict"),
    "open_item": Text("事項", "open item"),
    "status": Text("判定", "verdict"),
}
_SETTINGS = {
    "check": Text("検討", "Check"),
    "edition": Text("規準の版", "Edition"),
    "role": Text("部材の扱い", "Role"),
    "remark": Text("所見", "Remark"),
}
_ITEMS = {"to_confirm": Text("要確認", "to confirm"), "not_checked": Text("未検討", "not checked")}


@dataclass(frozen=True)
class Line:
    member: str
    what: Text
    label: Text
    old: Text
    new: Text


class Revision:
    def __init__(self, project: Project, earlier: Results) -> None:
        changes = compare(earlier, Results.model_validate_json(results_json(project)))
        self._old_items = {(m.id, item.id): item.text for m in earlier.members for item in m.open_items}
        self.lines = [
            line
            for member, group in groupby(changes, lambda change: change.member)
            for line in self._lines(project.sheets.get(member), list(group))
        ]
        self.members = {change.member for change in changes}

    def _lines(self, sheet: Sheet | None, changes: list[Change]) -> list[Line]:
        labels = _labels(sheet) if sheet else {}
        # A change of one input runs through every later step; those are counted, and `calcdocs diff` lists them.
        steps = [c for c in changes if c.what == "value" and ("value", c.key) not in labels]
        lines = [self._line(change, labels) for change in changes if change not in steps]
        if steps:
            count = Text("途中の算定値 {n} 件", "{n} intermediate values").format(n=len(steps))
            at = sum(change.what in ("setting", "input") for change in changes)
            lines.insert(at, Line(steps[0].member, _WHAT["value"], count, Text.same("—"), Text("変更", "changed")))
        return lines

    def _line(self, change: Change, labels: dict[tuple[str, str], Text]) -> Line:
        match change.what:
            case "member":
                label = Text("追加", "Added") if change.new else Text("削除", "Removed")
            case "status":
                label = Text("総合判定", "Status") if change.member else Text("全体の判定", "Overall status")
            case "setting":
                label = _SETTINGS[change.key]
            case _:
                gone = self._old_items.get((change.member, change.key)) if change.what == "open_item" else None
                label = labels.get((change.what, change.key), Text.same(gone or change.key))
        return Line(change.member, _WHAT[change.what], label, _shown(change, change.old), _shown(change, change.new))


def _labels(sheet: Sheet) -> dict[tuple[str, str], Text]:
    labels = {("input", p.qualify(g.name)): p.within_case(g.label) for p in sheet.parts for g in p.givens}
    labels |= {("value", p.qualify(h.value.key)): p.within_case(h.label) for p, h in sheet.entries(Headline)}
    labels |= {("conclusion", key): found.label for key, found in sheet.conclusions.items()}
    labels |= {("verdict", p.qualify(v.id)): p.within_case(v.label) for p, v in sheet.entries(Verdict)}
    return labels | {("open_item", p.qualify(i.id)): p.within_case(i.text) for p, i in sheet.entries(OpenItem)}


def _shown(change: Change, text: str | None) -> Text:
    if text is None:
        return Text.same("—")
    if change.what == "open_item":
        return _ITEMS.get(text, Text.same(text))
    if change.what in ("member", "status", "verdict") and (status := re.match(r"\w+", text)):
        return Text("{s}{r}", "{s}{r}").format(s=STATUS[Status(status[0])], r=text[status.end() :])
    return Text.same(text)
