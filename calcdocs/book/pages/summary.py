"""The first chapter's tables: the answer, every member's result, and the findings."""

from collections.abc import Sequence

from calcdocs.calc import Status, Text
from calcdocs.calc.records import Sheet
from calcdocs.calc.tables import Table as Listing

from . import anchors, lines, listings, materials, numbers, results
from .blocks import Column, Inline, Link, Span, Table, Where, badge, joined, listed, name_of
from .book import Book
from .findings import Item, Rank
from .plan import Volume, severity
from .printed import Printed

# So many rows leave the answer on one page.
_MOST_GOVERNING, _MOST_FAILURES, _MOST_ANSWERS, _MOST_WARNINGS = 8, 8, 2, 4
_ID = Text("符号", "Id")
_COUNTED = (
    Text("対象", "Counted"),
    Text("適用範囲外", "Out of scope"),
    Text("不適合", "Failing"),
    Text("未検討あり", "Incomplete"),
    Text("適合", "Passing"),
    Text("算定のみ", "Computed"),
    Text("全体の判定", "Overall"),
)
_KINDS = {
    Rank.WARNING: Text("注意", "Warning"),
    Rank.OF_THE_PROJECT: Text("本件", "Project"),
    Rank.STANDING: Text("一般", "Standing"),
}


class Summary:
    def __init__(self, book: Book) -> None:
        self.book, self.sheets = book, book.project.sheets
        self.counted = [sheet for sheet in self.sheets.values() if sheet.role != "reference"]

    def overall(self) -> Table:
        statuses = [sheet.status for sheet in self.counted]
        counts = map(str, (len(statuses), *map(statuses.count, Status)))
        return Table("overall", [Column(t, 25, "c") for t in _COUNTED], [(*counts, badge(self.book.project.status))])

    def answers(self) -> list[Table]:
        """A building's Is and the like. The first checks to give one are those that sum up the others."""
        tables = [table for sheet in self.counted for _, table in sheet.entries(Listing) if table.answer and table.rows]
        return [
            listings.listing(table, self.sheets, n, new_page=False) for n, table in enumerate(tables[:_MOST_ANSWERS], 1)
        ]

    def warnings(self) -> list[tuple[Inline, Text]]:
        """The first few, which an OK should not be read without, each with its members."""
        found = ((item, ids) for item, ids in self.book.findings.items.items() if item.rank is Rank.WARNING)
        counted = {sheet.id for sheet in self.counted}
        first = [(ids, item.text) for item, ids in found if not counted.isdisjoint(ids)][:_MOST_WARNINGS]
        return [
            ((listed([*map(name_of, ids[:3])]), Text("ほか", "and others") if ids[3:] else ""), text)
            for ids, text in first
        ]

    def governing(self) -> Table | None:
        """The worst member of each chapter, where the list of all is too long to serve."""
        chapters = ([member.sheet for member in chapter.members] for chapter in self.book.project.chapters)
        worst = (max(sheets, key=severity) for sheets in chapters if sheets)
        judged = [sheet for sheet in worst if sheet.role != "reference" and sheet.status is not Status.COMPUTED]
        chosen = sorted(judged, key=severity, reverse=True)[:_MOST_GOVERNING]
        return self._members("governing", chosen, 1) if chosen and len(self.sheets) > _MOST_GOVERNING else None

    def members(self, volume: Volume) -> Table:
        return self._members(
            "summary", list(self.sheets.values()) if volume.number == 1 else volume.sheets, volume.number
        )

    def _members(self, names: str, sheets: Sequence[Sheet], volume: int) -> Table:
        columns = (
            numbers.id_column(_ID, (sheet.id for sheet in sheets), 11.5, 173),
            Column(Text("検討", "Check"), 30),
            Column(Text("主な結果", "Main results"), 52),
            Column(Text("判定を決める項目", "Deciding provision"), 30),
            Column(Text("検定比", "Ratio"), 12, "r"),
            Column(Text("判定", "Status"), 15.5 if self.book.project.lang == "ja" else 21, "c"),
            Column(Text("項目数", "Tests"), 12, "r"),
            Column(Text("参照", "See"), 14 if self.book.project.lang == "ja" else 20),
            Column(Text("頁", "Page"), 7.5 if self.book.project.lang == "ja" else 9, "r"),
        )
        return Table(names, columns, [self._row(self.book.printed[sheet.id], volume) for sheet in sheets])

    def name(self, sheet: Sheet) -> Inline:
        changed = Span(Text("変更", "changed"), "changed") if sheet.id in self.book.changed else ""
        role = Span(Text("（参考）", "(ref.)"), "reference") if sheet.role == "reference" else ""
        return joined(changed, (name_of(sheet.id), role))

    def _row(self, one: Printed, volume: int) -> list[Inline]:
        home, anchor = self.book.plan.volume_of[one.id], anchors.member(one.id)
        page = Link(Text("参照", "see"), anchor, "page") if home == volume else Text(f"第{home}分冊", f"vol. {home}")
        return [
            self.name(one.sheet),
            one.sheet.title,
            results.main_results(one, 2),
            results.deciding_item(one),
            results.deciding_ratio(one),
            badge(one.sheet.status),
            str(self.book.verdicts[one.id] or "—"),
            Where(anchor, "see", False),
            page,
        ]

    def failures(self, first: bool) -> Table | None:
        """Those of the first page, or the rest."""
        every = self.book.findings.failures
        cut = min(sum(sheet.role != "reference" for sheet, _, _ in every), _MOST_FAILURES)
        chosen = every[:cut] if first else every[cut:]
        columns = (
            numbers.id_column(_ID, (sheet.id for sheet, _, _ in chosen), 11.5, 161),
            Column(Text("満たさない規定", "Provision not met"), 55),
            Column(Text("数値", "Found"), 68),
            Column(Text("判定", "Status"), 22, "c"),
            Column(Text("参照", "See"), 16),
        )
        rows = []
        for sheet, part, verdict in chosen:
            anchor = anchors.verdict(sheet.id, part.qualify(verdict.id))
            shown = self.book.printed[sheet.id].as_printed(part, verdict)
            label = (Link(part.within_case(verdict.label), anchor, "fails"), lines.cite(verdict.rule.source))
            found = (lines.found_in(shown), lines.outcome_of(verdict), Where(anchor, "see", False))
            rows.append((self.name(sheet), label, *found))
        return Table("failures", columns, rows) if rows else None

    def _concerned(self, item: Item, ids: Sequence[str]) -> list[Inline]:
        """Where an item to confirm holds for every member of its checks, those are shorter to name."""
        titles = dict.fromkeys(self.sheets[name].title for name in ids)
        whole = len(ids) == sum(sheet.title in titles for sheet in self.sheets.values()) < len(self.sheets)
        if whole and item.rank is not Rank.NOT_CHECKED and len(ids) > 3 * len(titles):
            return [listed([*titles])]
        return materials.names(ids, len(self.sheets))

    def items(self) -> Table | None:
        columns = (
            Column(Text("番号", "No."), 8, "r"),
            Column(Text("区分", "Kind"), 13 if self.book.project.lang == "ja" else 21, "c"),
            numbers.id_column(Text("部材", "Members"), self.sheets, 24, 151),
            Column(Text("内容", "Item"), 99),
            Column(Text("回答", "Answer"), 21),
            Column(Text("図番", "Drawing"), 10 if self.book.project.lang == "ja" else 14),
        )
        rows = [
            (
                str(number),
                _KINDS.get(item.rank) or badge(Status.INCOMPLETE),
                cell,
                (item.text, lines.cite(item.source)),
                item.answer,
                item.drawing,
            )
            for number, (item, ids) in enumerate(self.book.findings.items.items(), 1)
            for cell in self._concerned(item, ids)
        ]
        return Table("findings", columns, rows) if rows else None
