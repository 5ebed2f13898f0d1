"""The Markdown of an `Agreement`."""

from typing import TYPE_CHECKING

from calcdocs.calc import Value
from calcdocs.calc.agreement import Agreement, Compared
from calcdocs.calc.numbers import ratio_text, rounded, to_latex, to_plain
from calcdocs.calc.records import Reference

from ..markdown.markup import Markdown, join, link, math, span

if TYPE_CHECKING:
    from .printing import Printer

_DIGITS = 5


def agreement_markdown(w: "Printer", table: Agreement) -> Markdown:
    head = w.head(
        ("No.", "No.", 5, "r"),
        ("部材", "Id", 6, "l"),
        ("項目", "Quantity", 26, "l"),
        ("記号", "Symbol", 11, "c"),
        ("単位", "Unit", 8, "c"),
        ("公表値", "Published", 9 if w.lang == "ja" else 11, "r"),
        ("再計算値", "Redone", 11, "r"),
        ("計算値", "Program", 11, "r"),
        ("差 %", "Diff. %", 8, "r"),
        ("許容 %", "Tol. %", 8, "r"),
        ("判定", "Status", 7, "c"),
    )
    rows = (f"| {join(_cells(w, row), ' | ')} |" for row in table.rows)
    return Markdown("\n".join(("::: agreement", head, *rows, ":::")))


def _cells(w: "Printer", row: Compared) -> list[str]:
    value = w.project.sheets[row.quote.member].quotable[row.quote.key][1]
    computed = math(to_latex(rounded(value.base / row.unit.factor, _DIGITS)))
    unit = "{}" * row.unit.latex.startswith("^") + row.unit.latex.removeprefix(r"\,")
    tolerance = _rounded_up(row.tolerance) if row.by_last_digit else to_plain(row.tolerance.magnitude)
    return [
        row.id,
        row.quote.member,
        join((row.label(w.lang), span(w.t("注記あり", "see the note"), "clause") if row.noted else "")),
        math(value.symbol),
        math(unit) if unit else "—",
        join((math(f"{row.published:f}"), span(w.t("（誤）", "(slip)"), "erratum") if row.erratum else "")),
        "—" if row.recomputed is None else math(f"{row.recomputed:f}"),
        link(computed, w.plan.quote(Reference(row.quote.member, row.quote.key)), "quote"),
        math(_rounded_up(row.difference)),
        join((span("*", "digit") if row.by_last_digit else "", math(tolerance)), ""),
        w.badge(row.status),
    ]


def _rounded_up(value: Value) -> str:
    """To two places and away from zero, so that a difference never looks smaller than it is."""
    size = ratio_text(abs(value.magnitude))
    return f"-{size}" if value.magnitude < 0 else size
