"""What the templates of 0.2.0 know as `w`."""

import re
from collections.abc import Mapping, Sequence

from calcdocs.calc import Provenance
from calcdocs.calc.equation import number_latex
from calcdocs.calc.records import Reference, Sheet

from ..markdown.markup import link, math
from .chart import ratio_chart
from .overview import Overview
from .plan import NumberedPlan
from .side_by_side import ColumnPrinter


class LegacyWriter(ColumnPrinter):
    def prepare(self) -> Mapping[str, object]:
        self.plan = NumberedPlan(self.project)
        self.overview = Overview(self.project.sheets.values())
        self._places = {}
        for member in (member for chapter in self.project.chapters for member in chapter.members):
            self.overview.places.setdefault(member.check.editions[member.sheet.edition], {})
        return {"overview": self.overview}

    def quote(self, reference: Reference) -> str:
        sheet = self.project.sheets[reference.member]
        if reference.key in sheet.quotable:
            return link(math(number_latex(sheet.quotable[reference.key][1])), self.plan.quote(reference), "quote")
        text = self.badge(sheet.status) if reference.key == "status" else self.ratio(sheet.ratio)
        return link(text, self.plan.member_anchors[sheet.id], "quote")

    def places(self, mark: Provenance) -> str:
        """The clauses with this mark that the book uses, document by document."""

        def natural(place: str) -> list[str]:
            return [part.zfill(4) for part in re.split(r"(\d+)", place)]

        return self.t("。", "; ").join(
            f"{document.short(self.lang)} "
            + self.t("、", ", ").join(sorted((p(self.lang) for p in marks[mark]), key=natural))
            for document, marks in self.overview.places.items()
            if mark in marks
        ) or self.t("なし", "none")

    def chart(self, sheets: Sequence[Sheet]) -> str:
        drawing = ratio_chart(sheets)
        return self.figure(drawing, to_scale=False) if drawing else ""
