"""The results as a workbook. Numbers are unrounded, and text is never a formula."""

import io
from collections.abc import Iterator

from calcdocs.calc import Text, Value
from calcdocs.calc.equation import Comparison
from calcdocs.calc.records import Conclusion, OpenItem, Sheet, Step, Verdict
from calcdocs.project import Project

from ..errors import BuildError
from ..pages import words
from .typeset import timestamp

Row = tuple[Text | str | float | None, ...]
_MOST_ROWS = 1_048_575
_ID, _KEY, _ITEM = ("符号", "Member", 12), ("キー", "Key", 24), ("項目", "Item", 48)
_VALUE, _UNIT, _CLAUSE = ("値", "Value", 14), ("単位", "Unit", 9), ("条項", "Clause", 28)
_RATIO, _STATUS, _NOTE = ("検定比", "Ratio", 9), ("判定", "Status", 15), ("備考", "Note", 26)
_DOUBTED = Text("未確認の式・値による", "rests on an unconfirmed formula or value")


def _quantity(value: Value | None) -> Row:
    return (value.magnitude, value.unit.text) if value else (None, None)


def _members(sheet: Sheet) -> Iterator[Row]:
    role = Text("参考", "reference") if sheet.role == "reference" else None
    yield sheet.title, sheet.edition, role, sheet.ratio, words.STATUS[sheet.status], sheet.remark


def _verdicts(sheet: Sheet) -> Iterator[Row]:
    for part, verdict in sheet.entries(Verdict):
        test, rule = verdict.test if isinstance(verdict.test, Comparison) else None, verdict.rule
        names = part.qualify(verdict.id), part.within_case(verdict.label), rule.source.citation, words.KIND[rule.kind]
        sides = (*_quantity(test.demand if test else None), *_quantity(test.capacity if test else None))
        yield *names, *sides, verdict.ratio, words.status_of(verdict)


def _values(sheet: Sheet) -> Iterator[Row]:
    for part, step in sheet.entries(Step):
        source, note = step.formula.source, _DOUBTED if step.result.doubts else None
        mark = Text("直接入力", "entered directly") if step.direct else words.MARK[source.mark]
        names = part.qualify(step.result.key), part.within_case(step.label)
        yield *names, *_quantity(step.result), source.citation, mark, note
    for part, found in sheet.entries(Conclusion):
        note = _DOUBTED if found.doubts else None
        yield part.qualify(found.key), part.within_case(found.label), found.text, None, None, None, note


def _inputs(sheet: Sheet) -> Iterator[Row]:
    for part in sheet.parts:
        for given in part.givens:
            value = _quantity(given.value) if given.value else (given.text, None)
            note = f"@{given.reference.member}.{given.reference.key}" if given.reference else given.note
            yield part.qualify(given.name), part.within_case(given.label), *value, note


def _open_items(sheet: Sheet) -> Iterator[Row]:
    for part, item in sheet.entries(OpenItem):
        kind = Text("未検討", "not checked") if item.not_checked else Text("要確認", "to confirm")
        yield part.qualify(item.id), kind, part.within_case(item.text), item.source.citation if item.source else None


_KIND = ("区分", "Kind", 12)
_SIDES = (("設計値", "Demand", 14), _UNIT, ("限界値", "Capacity", 14), _UNIT)
_SHEETS = (
    (
        Text("総括", "Summary"),
        _members,
        (("検討", "Check", 40), ("版", "Edition", 12), ("扱い", "Role", 10), _RATIO, _STATUS, ("所見", "Remark", 50)),
    ),
    (Text("判定", "Verdicts"), _verdicts, (_KEY, _ITEM, _CLAUSE, _KIND, *_SIDES, _RATIO, _STATUS)),
    (Text("算定値", "Values"), _values, (_KEY, _ITEM, _VALUE, _UNIT, _CLAUSE, ("出所", "Provenance", 14), _NOTE)),
    (Text("入力", "Inputs"), _inputs, (_KEY, _ITEM, _VALUE, _UNIT, _NOTE)),
    (Text("要対応事項", "Open items"), _open_items, (_KEY, _KIND, ("内容", "Finding", 90), _CLAUSE)),
)


def to_workbook(project: Project, stamp: str) -> bytes:
    from xlsxwriter import Workbook

    out, lang = io.BytesIO(), project.lang
    with Workbook(out, {"in_memory": True}) as book:
        created = timestamp(project.settings.date).replace(tzinfo=None)
        book.set_properties({"title": project.settings.title, "comments": stamp, "created": created})
        heading = book.add_format({"bold": True, "bg_color": "#E8E8E8", "bottom": 1})
        for name, rows_of, columns in _SHEETS:
            rows = [(sheet.id, *row) for sheet in project.sheets.values() for row in rows_of(sheet)]
            if len(rows) > _MOST_ROWS:
                raise BuildError(f"the sheet {name(lang)} would have more rows than a workbook can hold")
            page = book.add_worksheet(name(lang))
            for x, (ja, en, width) in enumerate((_ID, *columns)):
                page.write_string(0, x, Text(ja, en)(lang), heading)
                page.set_column(x, x, width)
            for y, row in enumerate(rows, 1):
                for x, cell in enumerate(row):
                    if isinstance(cell, Text | str):
                        page.write_string(y, x, cell if isinstance(cell, str) else cell(lang))
                    elif cell is not None:
                        page.write_number(y, x, cell)
            page.freeze_panes(1, 1)
            page.autofilter(0, 0, len(rows), len(columns))
    return out.getvalue()
