"""The proof of a whole book: each line is handed to what can read it, and whatever no one reads may state no result."""

import re
from collections.abc import Callable
from functools import partial

from .arithmetic import MismatchError
from .claims import Claims, Member, Spot
from .derivations import is_appendix, is_derived, states_only_algebra
from .keyed import Equation
from .latex import number
from .listings import Listing
from .markdown import Block, read_blocks
from .repeats import Repeats
from .report import Report
from .rich import Rich, read
from .statuses import STATUSES, expect, only
from .tabulated import Tabulated
from .worked import Worked

LAYOUT = "<!-- calcdocs book, layout 2 -->"
# Tables that state no result.
_PLAIN = ("cover", "plain")


def verify(markdown: str) -> Report:
    """Recompute every printed line and verdict of a `book.md`."""
    blocks = list(read_blocks(markdown))
    if not (blocks and blocks[0].text.removeprefix("\ufeff") == LAYOUT):
        from .legacy.proof import prove_book

        return prove_book(blocks)
    return _Proof().run(blocks[1:])


class _Proof:
    def __init__(self) -> None:
        self.claims = Claims()
        self.repeats = Repeats(self.claims)
        self.reader: Worked | Tabulated | None = None
        self.listing = Listing(self.claims, None)
        self.in_appendix = False
        self.legend: list[str] = []
        self.overall: list[list[Rich]] = []
        self.headed: set[str] = set()
        self.stated: set[str] = set()
        """The equations that a member worked in full takes a result from."""
        self.derivations: set[str] = set()

    def run(self, blocks: list[Block]) -> Report:
        claims = self.claims
        for block in blocks:
            claims.line = block.line
            with claims.report.proving(block.line):
                self.block(block)
        self.leave_repeated()
        claims.line = 1
        claims.claim("", lambda: expect("the legend", self.legend, list(STATUSES)))
        claims.claim("", lambda: only(self.overall))
        for member in claims.members.values():
            claims.line = member.line
            claims.claim("", partial(self.repeats.listed, member), 3)
        claims.prove()
        claims.report.failures = sorted(set(claims.report.failures))
        return claims.report

    def leave_repeated(self) -> None:
        if isinstance(self.reader, Worked):
            self.reader.end_repeated()

    def block(self, block: Block) -> None:
        kind, reader = block.div.partition(" ")[0], self.reader
        if isinstance(reader, Worked) and reader.repeated and reader.repeated.columns and kind != "grid":
            self.leave_repeated()
        if block.kind == "heading" and block.level == 1:
            self.in_appendix = is_appendix(block)
        if self.in_appendix and is_derived(block):
            self.reader = None
            self.derivations.update(read(block.text).anchors if block.kind == "heading" else ())
            states_only_algebra(block)
            self.claims.report.derived += block.kind == "equation" or kind == "steps"
            return
        if block.kind == "equation":
            raise MismatchError("this line cannot be traced to a member's calculation")
        line = read(block.text)
        self.repeats.references(line)
        for link in line.find("derivation"):
            self.claims.claim("", partial(self.derived, link.target))
        if kind == "prose":
            self.prose(line)
        elif block.kind == "heading":
            self.heading(block, line)
        elif block.text.startswith("|"):
            (self.row if block.kind == "row" else self.header)(kind, [read(cell) for cell in block.cells])
        elif kind == "steps":
            reader.line(line) if isinstance(reader, Worked) else self.equation(line)
        else:
            self.paragraph(line)

    def derived(self, anchor: str) -> None:
        # A project's own template may leave the appendix out altogether.
        if self.derivations and anchor not in self.derivations:
            raise MismatchError("the derivation referred to is not in the book")

    def heading(self, block: Block, line: Rich) -> None:
        claims = self.claims
        _states_nothing(line)
        if block.level <= 2:
            self.leave_repeated()
            self.reader, claims.step, claims.table = None, 0, 0
            claims.section = line.text.split()[1].removesuffix(".")
            if line.find("member"):
                member = claims.add_member(line.one("id"), only(line.anchors), (claims.section,))
                self.reader = Worked(claims, member)
                claims.claim("", partial(self.is_headed, member))
        elif line.find("case") and isinstance(self.reader, Worked):
            self.reader.start_case()

    def is_headed(self, member: Member) -> None:
        if member.id not in self.headed:
            raise MismatchError(f"the result of {member.id} is missing from its heading")

    def equation(self, line: Rich) -> None:
        """One that belongs to no member: of the materials, or in symbols for a 算定表."""
        claims = self.claims
        step, equation = claims.next_step(line.one("no")), Equation.read(line)
        general = bool(line.find("general"))
        if equation.test or line.find("verdict") or (general and (equation.results or equation.substituted)):
            raise MismatchError("this line cannot be traced to a member's calculation")
        anchor = only(line.anchors)
        claims.mark([anchor], Spot(claims.at_step(step), form=equation.form, equation=None if general else equation))
        claims.claim("" if general else "equations", partial(self.is_used, anchor, general))

    def is_used(self, anchor: str, general: bool) -> None:
        if not (general or anchor in self.stated):
            raise MismatchError("no member is calculated with this equation")

    def paragraph(self, line: Rich) -> None:
        claims, reader = self.claims, self.reader
        if line.find("caption"):
            claims.table += 1
            expect("the table's number", re.findall(r"\d[\d.-]*", line.one("no")), list(claims.at_table()))
            if line.find("tabulated"):
                self.reader = Tabulated(claims, line)
        if isinstance(reader, Worked) and line.find("result"):
            reader.member.reference = bool(line.find("reference"))
            self.headed.add(reader.member.id)
            self.repeats.quotes(line)
            claims.claim("verdicts", partial(self.repeats.result, reader.member, line), 2)
            return _states_nothing(line.without("quote", "verdict"))
        if isinstance(reader, Worked) and line.find("open") and line.find("verdict"):
            claims.claim("repeats", partial(_is_listed, reader.member, line), 2)
            return _states_nothing(line.without("verdict"))
        if isinstance(reader, Tabulated) and line.find("listed"):
            reader.start_list(line.one("id"))
        if isinstance(reader, Worked) and line.find("repeated"):
            reader.start_repeated(line)
        return _states_nothing(line)

    def header(self, kind: str, cells: list[Rich]) -> None:
        reader = self.reader
        if kind == "listing":
            self.listing = Listing(self.claims, reader.scope if reader else None)
            self.listing.header(cells)
        elif kind == "grid" and isinstance(reader, Worked) and reader.repeated:
            reader.repeated.header(cells)
        elif kind in ("values", "judged") and isinstance(reader, Tabulated):
            reader.header(cells)
        _states_nothing(Rich(children=list(cells)))

    def row(self, kind: str, cells: list[Rich]) -> None:
        claims, reader, repeats = self.claims, self.reader, self.repeats
        whole = Rich(children=list(cells))
        readers: dict[str, Callable[[list[Rich]], object]] = {"listing": self.listing.row}
        if isinstance(reader, Worked):
            self.stated.update(link.target for link in whole.find("by"))
            readers |= {"inputs": reader.input, "agreement": reader.agreement}
            readers["provisions"] = lambda cells: reader.verdict(cells[0], cells[1], cells[2], claims.at_table())
            readers |= {"grid": reader.repeated.row} if reader.repeated else {}
        elif isinstance(reader, Tabulated):
            readers |= {"inputs": reader.shared_input, "values": reader.row, "notations": reader.notation}
            readers |= {"met": reader.met, "judged": reader.judged}
        match kind:
            case _ if kind in readers:
                readers[kind](cells)
            case "results":
                repeats.quotes(whole)
                _states_nothing(whole.without("quote"))
            case "summary" | "governing":
                repeats.quotes(whole)
                claims.claim("repeats", partial(repeats.summary, cells, kind == "summary"), 2)
            case "failures":
                claims.claim("repeats", partial(repeats.failure, cells), 2)
            case "findings":
                claims.claim("repeats", partial(repeats.finding, cells), -1)
            case "strengths":
                claims.claim("repeats", partial(repeats.strength, cells))
            case "overall":
                self.overall.append(cells)
                claims.claim("verdicts", partial(repeats.overall, cells), 2)
            case "sizes":
                claims.sizes[cells[0].text] = {number(latex).number for latex in whole.maths}
            case "legend":
                self.legend.append(cells[0].status)
            case _ if kind in _PLAIN:
                _states_nothing(whole)
            case _:
                raise MismatchError("this line cannot be traced to a member's calculation")

    def prose(self, line: Rich) -> None:
        own = line.without("quote")
        self.claims.report.unproved_prose += len(own.maths)
        if own.find("verdict"):
            raise MismatchError("this verdict is quoted from no member")
        self.repeats.quotes(line)


def _is_listed(member: Member, line: Rich) -> None:
    expect("the item", line.status, "INCOMPLETE")
    if not member.not_checked:
        raise MismatchError("this item is missing from the list of findings")


def _states_nothing(line: Rich) -> None:
    """Whatever looks like a result must be in a place where it is proved."""
    if line.find("verdict", "quote") or any(re.search(r"[=<>]|\\[lg]eq", latex) for latex in line.maths):
        raise MismatchError("this line cannot be traced to a member's calculation")
