"""The pieces that every page is printed with."""

from collections.abc import Iterable

from calcdocs.calc import Drawing, Plot, Text, Value
from calcdocs.calc.equation import Mark
from calcdocs.calc.records import Part, Sheet, Verdict

from ..figures.drawings import to_svg
from ..figures.plots import plot_to_svg
from ..markdown import markup, trace
from ..markdown.markup import Markdown, join, span
from ..markdown.writer import Writer
from ..pages import words
from .overview import Overview
from .plan import NumberedPlan


class Printer(Writer):
    plan: NumberedPlan
    overview: Overview
    _places: dict[str, dict[str, str]]

    def verdict_badge(self, verdict: Verdict) -> Markdown:
        return span(words.status_of(verdict)(self.lang), "verdict")

    def name(self, sheet: Sheet, anchor: str = "") -> Markdown:
        """A member's id, marked if it does not count towards the project's status."""
        name = self._with_role(sheet, anchor)
        changed = self.revision and sheet.id in self.revision.members
        return join((span(self.t("変更", "changed"), "changed"), name), "") if changed else name

    def names(self, ids: Iterable[str], all_may_do: bool) -> list[Markdown]:
        """Ids as the cells of one or more rows, since a cell cannot run over a page."""
        ids = list(ids)
        if all_may_do and len(ids) == len(self.project.sheets) > 1:
            return [span(self.t("全部材", "all"), "all")]
        names = [self._with_role(self.project.sheets[name]) for name in ids]
        return [self.listed(names[n : n + 40]) for n in range(0, len(names), 40)]

    def _with_role(self, sheet: Sheet, anchor: str = "") -> Markdown:
        mark = [span(self.t("（参考）", "(ref.)"), "reference")] if sheet.role == "reference" else []
        return join([span(sheet.id, "id", anchor), *mark])

    def label(self, text: Text, sheet: Sheet, key: str, name: str = "") -> Markdown:
        """A value's label, with an anchor if the value is quoted elsewhere."""
        return self.anchored(markup.escape(text(self.lang)), sheet, key, name)

    def anchored(self, text: Markdown, sheet: Sheet, key: str, name: str = "") -> Markdown:
        """`text` as the place where a value is defined."""
        quoted, place = self.plan.quoted.get(sheet.id, {}).get(key, ""), self._places_in(sheet).get(key)
        return Markdown(span(text, name, quoted) + (trace.definition(place) if place else ""))

    def _places_in(self, sheet: Sheet) -> dict[str, str]:
        if sheet.id not in self._places:
            member = self.plan.member_anchors[sheet.id]
            self._places[sheet.id] = {key: f"{member}-at-{n}" for n, key in enumerate(sheet.quotable, 1)}
        return self._places[sheet.id]

    def traced(self, sheet: Sheet | None, part: Part | None) -> Mark:
        """Marks an operand with the place where it is defined. Without a sheet there is none."""
        places = self._places_in(sheet) if sheet else {}

        def mark(value: Value) -> str:
            place = (part and places.get(part.qualify(value.key))) or places.get(value.key)
            return trace.use(place) if place else ""

        return mark

    def figure(self, drawing: Drawing | Plot, to_scale: bool = True) -> Markdown:
        svg, width = to_svg(drawing, self.lang) if isinstance(drawing, Drawing) else plot_to_svg(drawing, self.lang)
        caption = drawing.caption(self.lang)
        if to_scale and isinstance(drawing, Drawing) and drawing.to_scale:
            caption += self.t("　縮尺 1/{}、単位 mm", ". Scale 1:{}, in mm").format(drawing.scale)
        return Markdown(f"![{markup.escape(caption)}]({self.store(svg.encode('utf-8'), '.svg')}){{width={width}mm}}")
