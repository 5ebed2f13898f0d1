"""The proof of one member: its inputs, steps, verdicts and status."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from ..arithmetic import Amount, MismatchError
from ..latex import figure, parse
from ..lines import Known, prove_comparison, prove_equation, read_units
from ..markdown import Block, maths
from ..notations import prove_notation
from ..statuses import WORDS, expect, first_of, only, status_of
from .grids import GridProof
from .markup import anchors, links, spans, without_spans
from .tables import ListingProof

_KINDS = {"検定": "strength", "細則": "detailing", "範囲": "scope"}


def status_in(cell: str) -> str:
    words = spans(cell, "verdict")
    if len(words) == 1 and words[0] in WORDS and not without_spans(cell):
        return WORDS[words[0]]
    raise MismatchError(f"“{cell}” is not a verdict")


def ratio_in(cell: str) -> str:
    return "" if cell == "—" else cell


@dataclass(frozen=True)
class Verdict:
    line: int
    label: str
    kind: str
    holds: bool
    doubted: bool
    ratio: str
    printed: str


@dataclass
class Member:
    """A member's blocks, and what they were found to say."""

    id: str
    line: int
    in_full: bool
    blocks: list[Block] = field(default_factory=list)
    verdicts: list[Verdict] = field(default_factory=list)
    values: list[tuple[str, Amount]] = field(default_factory=list)
    anchored: dict[str, tuple[str, Amount]] = field(default_factory=dict)
    reference: bool = False
    not_checked: bool = False

    @property
    def out_of_scope(self) -> bool:
        return any(verdict.kind == "scope" and not verdict.holds for verdict in self.verdicts)

    def status_of(self, verdict: Verdict) -> str:
        return status_of(verdict.kind, verdict.holds, verdict.doubted, self.out_of_scope)

    @property
    def status(self) -> str:
        return first_of([*map(self.status_of, self.verdicts), *["INCOMPLETE"] * self.not_checked], "COMPUTED")

    @property
    def ratio(self) -> str:
        if any(verdict.kind == "strength" and not (verdict.holds or verdict.ratio) for verdict in self.verdicts):
            return ""
        return max((verdict.ratio for verdict in self.verdicts if verdict.ratio), key=float, default="")

    def check_total(self, ratio: str, status: str) -> None:
        expect(f"the ratio of {self.id}", ratio_in(ratio), self.ratio)
        expect(f"the status of {self.id}", status_in(status), self.status)


@dataclass
class MemberProof:
    """Reads one member's blocks in order. Each method proves a block or raises `MismatchError`."""

    member: Member
    sizes: dict[str, set[float]]
    source: Callable[[str], tuple[str, Amount]]
    """The symbol and value at an anchor in another member."""
    known: dict[str, Amount] = field(default_factory=dict)
    common: dict[str, Amount] | None = None
    notations: list[str] = field(default_factory=list)
    grid: GridProof = field(default_factory=GridProof)
    listing: ListingProof = field(default_factory=ListingProof)

    def start_case(self) -> None:
        if self.common is None:
            self.common = self.known
        self.known = dict(self.common)

    def define(self, symbol: str, value: Amount, label: str = "") -> None:
        if symbol in self.known:
            raise MismatchError(f"{symbol} is defined twice")
        self.known[symbol] = value
        self.member.values.append((symbol, value))
        self.member.anchored |= dict.fromkeys(anchors(label), (symbol, value))

    def input(self, cells: list[str]) -> None:
        label, symbol, value, note = cells
        printed = figure(parse(only(maths(value))))
        exact = printed.amount
        for text, anchor in links(note, "from"):
            name, exact = self.source(anchor)
            if maths(text) != [name] or not printed.rounds(exact):
                raise MismatchError(f"{value} is not the value that it is quoted from")
        self.define(only(maths(symbol)), exact, label)

    def notation(self, cells: list[str]) -> None:
        _, text, facts = cells
        self.notations.append(text)
        for latex, (symbol, value) in zip(maths(facts), prove_notation(text, facts, self.sizes), strict=True):
            self.define(symbol, value, "".join(re.findall(rf"\[\${re.escape(latex)}\$\](\{{#[\w-]+\}})", facts)))

    def step(self, latex: str, label: str, note: str) -> None:
        units = read_units([found for span in spans(note, "units") for found in maths(span)])
        if spans(label, "general"):
            if self.grid.columns:
                self.grid = GridProof()
            self.grid.form(latex, label, units)
            return
        try:
            symbol, value = prove_equation(latex, self.known, units)
        except MismatchError:
            self._carry_on(latex)
            raise
        self.define(symbol, value, label)

    def _carry_on(self, latex: str) -> None:
        """Take a failed step's printed result, so that later lines are still judged on their own."""
        sides = latex.replace(r"\begin{aligned}", "").replace(r"\end{aligned}", "").replace("&", "").split("=")
        self.known.setdefault(sides[0].strip(), figure(parse(sides[-1].strip())).amount)

    def headline(self, cells: list[str]) -> None:
        """A main result repeats a step. One in words states no number."""
        if maths(cells[1]) or maths(cells[2]):
            symbol, printed = only(maths(cells[1])), figure(parse(only(maths(cells[2]))))
            if not any(name == symbol and printed.rounds(value) for name, value in self.member.values):
                raise MismatchError(f"this is not the value of {symbol} that was calculated")

    def branch(self, text: str) -> None:
        in_symbols, in_numbers = maths(only(spans(text, "branch")))
        if not prove_comparison(in_symbols, in_numbers, self.known).holds:
            raise MismatchError("the condition that is printed does not hold")

    def verdict(self, cells: list[str], line: int) -> None:
        label, kind, rule, found, ratio, printed = cells
        kind = _KINDS.get(kind, kind)
        if kind not in _KINDS.values():
            raise MismatchError(f"“{kind}” is not a kind of verdict")
        known: Known = self.known if self.member.in_full else None
        if rule.startswith(r"$\in$ "):
            if known is not None and not any(re.search(rf"{re.escape(found)}(?!\d)", text) for text in self.notations):
                raise MismatchError(f"{found} is not among the inputs")
            holds, ratios = f", {found}, " in ", " + rule.removeprefix(r"$\in$ ") + ", ", {""}
        else:
            outcome = prove_comparison(only(maths(rule)), only(maths(found)), known)
            holds, ratios = outcome.holds, {outcome.ratio, outcome.printed_ratio} if kind == "strength" else {""}
        doubted = bool(spans(label, "doubted"))
        self.member.verdicts.append(
            Verdict(line, without_spans(label), kind, holds, doubted, max(ratios), status_in(printed))
        )
        for computed in ratios:
            expect("the ratio", ratio_in(ratio), computed)
