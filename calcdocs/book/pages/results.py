"""What a member comes to, as its heading and the summary repeat it."""

from calcdocs.calc import Status, Text
from calcdocs.calc.numbers import ratio_text

from . import anchors, numbers
from .blocks import Inline, Link, Run, Span, badge
from .printed import Printed

MOST_RESULTS = 6


def main_results(printed: Printed, most: int = MOST_RESULTS) -> Inline:
    """Its failure mode, and its first main results."""
    modes = [(part, one) for part, one in printed.conclusions if one.key == "mode"]
    words = [
        (part.case, Link(one.text, anchors.conclusion(printed.id, part.qualify(one.key)), "same"))
        for part, one in modes[:most]
    ]
    values = [
        (part.case, numbers.result(main.value, printed.anchor(part, main.value)), "※" if main.value.doubts else "")
        for part, main in printed.main_results[:most]
    ]
    return Run((*words, *values), Text("　", "; "))


def deciding_item(printed: Printed) -> Inline:
    """The provision that the status and the ratio beside it belong to."""
    if not printed.deciding:
        return Text("未検討の事項がある", "an item is not checked") if printed.sheet.status is Status.INCOMPLETE else ""
    part, verdict = printed.deciding
    return Link(part.within_case(verdict.label), anchors.verdict(printed.id, part.qualify(verdict.id)), "decides")


def deciding_ratio(printed: Printed) -> Inline:
    ratio = printed.deciding and printed.deciding[1].ratio
    return "" if ratio is None else Span(ratio_text(ratio), "ratio")


def total(printed: Printed) -> Inline:
    """For a heading."""
    role = Span(Text("（参考）", "(ref.)"), "reference") if printed.sheet.role == "reference" else ""
    status = (deciding_item(printed), deciding_ratio(printed), badge(printed.sheet.status), role)
    return Run((main_results(printed), status), Text("　｜　", " – "))
