"""The proof of a whole book: each member, and then every place that repeats what a member says."""

import re
from collections.abc import Callable

from ..arithmetic import Amount, MismatchError
from ..derivations import is_appendix, is_derived, states_only_algebra
from ..latex import figure, parse
from ..lines import prove_equation
from ..markdown import Block, maths
from ..report import Failure, Report
from ..statuses import STATUSES, expect, first_of, only
from .agreement import prove_agreement
from .markup import anchors, links, spans, without_links, without_spans
from .members import Member, MemberProof, ratio_in, status_in

# Tables that state no result.
_PLAIN_DIVS = ("cover", "plain", "matrix")


def prove_book(blocks: list[Block]) -> Report:
    return _Proof(blocks).run()


class _Proof:
    def __init__(self, blocks: list[Block]) -> None:
        self.report = Report()
        self.members: dict[str, Member] = {}
        self.front: list[Block] = []
        self.appendix: list[Block] = []
        self.owners: dict[str, Member] = {}
        self.started: set[str] = set()
        self.sizes: dict[str, set[float]] = {}
        self.proving = self.report.proving
        self.sort(blocks)

    def sort(self, blocks: list[Block]) -> None:
        """Give each block to its member, or to the pages outside any member."""
        current, in_appendix = None, False
        for block in blocks:
            with self.proving(block.line):
                if block.kind == "heading" and block.level == 1:
                    in_appendix = is_appendix(block)
                if in_appendix and is_derived(block):
                    current = None
                    self.appendix.append(block)
                    continue
                if block.kind == "heading" and block.level <= 2:
                    current = None
                    if re.search(r"(?<!\\)\{[^{}]*\.member\}$", block.text):
                        current = self.member(only(spans(block.text, "id")), block.line, in_full=True)
                owner = current
                if block.kind == "row" and block.div in ("brief", "quoted"):
                    owner = self.member(only(spans(block.cells[0], "id")), block.line, in_full=False)
                if owner:
                    owner.blocks.append(block)
                    self.owners |= dict.fromkeys(anchors(block.text), owner)
                else:
                    self.front.append(block)

    def member(self, name: str, line: int, in_full: bool) -> Member:
        member = self.members.setdefault(name, Member(name, line, in_full))
        if member.in_full and member.line != line:
            raise MismatchError(f"the member {name} is printed twice")
        return member

    def named(self, cell: str) -> list[Member]:
        if spans(cell, "all"):
            return list(self.members.values())
        if unknown := [name for name in spans(cell, "id") if name not in self.members]:
            raise MismatchError(f"the book has no member {unknown[0]}")
        return [self.members[name] for name in spans(cell, "id")]

    def rows(self, div: str) -> list[Block]:
        return [block for block in self.front if block.kind == "row" and block.div == div]

    def run(self) -> Report:
        self.report.untraced = sum(not member.in_full for member in self.members.values())
        for row in self.rows("sizes"):
            with self.proving(row.line):
                self.sizes[row.cells[0]] = {figure(parse(latex)).number for latex in maths(row.text)}
        for row in self.rows("findings"):
            with self.proving(row.line):
                if spans(row.cells[1], "verdict") and status_in(row.cells[1]) == "INCOMPLETE":
                    for member in self.named(row.cells[2]):
                        member.not_checked = True
        for member in self.members.values():
            self.prove_member(member)
        self.prove_front()
        self.read_appendix()
        self.report.failures.sort()
        return self.report

    def source(self, anchor: str) -> tuple[str, Amount]:
        if owner := self.owners.get(anchor):
            self.prove_member(owner)
        if not owner or anchor not in owner.anchored:
            raise MismatchError("the value that is quoted is not in the book")
        return owner.anchored[anchor]

    def prove_member(self, member: Member) -> None:
        if member.id in self.started:
            return
        self.started.add(member.id)
        proof = MemberProof(member, self.sizes, self.source)
        blocks, totals, repeats = member.blocks, [], []
        for index, block in enumerate(blocks):
            if block.kind == "row" and (block.div == "status" or spans(block.text, "total")):
                totals.append(block)
            elif block.kind == "row" and block.div in ("recap", "unchecked"):
                repeats.append(block)
            else:
                self.prove_block(proof, block, blocks[index - 1], blocks[min(index + 1, len(blocks) - 1)])
        for verdict in member.verdicts:
            with self.proving(verdict.line, "verdicts"):
                expect("the verdict", verdict.printed, member.status_of(verdict))
        with self.proving(totals[0].line if totals else member.line, "verdicts"):
            (total,) = totals
            member.reference = bool(spans(total.text, "reference"))
            member.check_total(*total.cells[-2:])
        for block in repeats:
            with self.proving(block.line, "repeats"):
                self.check_recap(member, block)
        recapped = {block.cells[0] for block in repeats if block.cells}
        for verdict in member.verdicts if member.in_full else ():
            if (verdict.kind == "strength" or not verdict.holds) and verdict.label not in recapped:
                self.report.failures.append(Failure(verdict.line, "this verdict is missing from the member's summary"))

    def prove_block(self, proof: MemberProof, block: Block, before: Block, after: Block) -> None:
        if block.kind == "equation":
            self.report.analysed += bool(spans(before.text, "solved"))
            unproved = spans(before.text, "solved") or spans(before.text, "general")
            with self.proving(block.line, "" if unproved else "equations"):
                proof.step(block.text, before.text, after.text)
        elif block.kind == "row" and block.div == "grid":
            with self.proving(block.line, "equations"):
                proof.grid.row(block.cells, proof.known, proof.define)
        elif block.kind == "row" and block.div == "listing":
            with self.proving(block.line, "repeats"):
                proof.listing.row(block.cells, self.source, self.check_status, proof.define)
        elif block.kind == "row" and block.div == "agreement":
            with self.proving(block.line, "equations"):
                proof.member.verdicts.append(prove_agreement(block.cells, block.line, self.source))
        elif block.kind == "text" and spans(block.text, "branch"):
            with self.proving(block.line, "conditions"):
                proof.branch(block.text)
        else:
            with self.proving(block.line):
                match block.kind, block.div:
                    case "row", "inputs":
                        proof.input(block.cells)
                    case "row", "quoted":
                        proof.start_case()  # one symbol may be quoted from several cases
                        proof.input([*block.cells[1:], ""])
                    case "text", "grid":
                        proof.grid.header(block.cells)
                    case "text", "listing":
                        proof.listing.header(block.cells)
                    case "row", "headlines":
                        proof.headline(block.cells)
                    case "row", "notations":
                        proof.notation(block.cells)
                    case "row", "verdicts" | "brief":
                        proof.verdict(block.cells[block.div == "brief" :], block.line)
                    case "heading", _ if block.text.endswith(".case}"):
                        proof.start_case()
                    case _:
                        _states_nothing(block)

    def check_status(self, printed: str, anchor: str) -> None:
        if anchor not in self.owners:
            raise MismatchError("the member that is quoted is not in the book")
        self.prove_member(self.owners[anchor])
        expect("the quoted status", status_in(printed), self.owners[anchor].status)

    def check_recap(self, member: Member, row: Block) -> None:
        if row.div == "unchecked":
            expect("the item", status_in(row.cells[0]), "INCOMPLETE")
            if not member.not_checked:
                raise MismatchError("this item is missing from the list of findings")
            return
        label, _, ratio, status = row.cells
        if (label, ratio_in(ratio), status_in(status)) not in [
            (v.label, v.ratio, member.status_of(v)) for v in member.verdicts
        ]:
            raise MismatchError(f"this is not what the calculation of {member.id} says")

    def prove_front(self) -> None:
        checks: dict[str, Callable[[list[str]], None]] = {
            "summary": self.check_summary,
            "findings": self.check_finding,
            "conditions": self.check_condition,
            "materials": self.check_material,
        }
        for block in self.front:
            if block.div == "prose":
                self.prove_prose(block)
            elif block.kind == "row" and block.div in checks:
                with self.proving(block.line, "repeats"):
                    checks[block.div](block.cells)
            elif not (block.kind == "row" and block.div in ("sizes", "legend", "overall")):
                with self.proving(block.line):
                    _states_nothing(block)
        with self.proving(next((row.line for row in self.rows("legend")), 1)):
            expect("the legend", [status_in(row.cells[0]) for row in self.rows("legend")], list(STATUSES))
        with self.proving(next((row.line for row in self.rows("overall")), 1), "verdicts"):
            (overall,) = self.rows("overall")
            statuses = [member.status for member in self.members.values() if not member.reference]
            expect("the overall status", status_in(overall.cells[-1]), first_of(statuses, "COMPUTED"))
            expect(
                "the count of members",
                overall.cells[:-1],
                [str(n) for n in (len(statuses), *map(statuses.count, STATUSES))],
            )
        self.check_listed()

    def read_appendix(self) -> None:
        """Nothing in it is proved, so it may state nothing but algebra. Each link to it must lead to a derivation."""
        for block in self.appendix:
            with self.proving(block.line):
                states_only_algebra(block)
                self.report.derived += block.kind == "equation"
        printed = {anchor for block in self.appendix if block.kind == "heading" for anchor in anchors(block.text)}
        steps = [block for member in self.members.values() for block in member.blocks if ".derivation}" in block.text]
        # A project's own template may leave the appendix out altogether.
        for block in steps if printed else ():
            if any(anchor not in printed for _, anchor in links(block.text, "derivation")):
                self.report.failures.append(Failure(block.line, "the derivation referred to is not in the book"))

    def check_listed(self) -> None:
        """Every member is in the summary, and every failure among the findings."""
        summarised = {name for row in self.rows("summary") for name in spans(row.text, "id")}
        found = {
            (name, cell) for row in self.rows("findings") for name in spans(row.text, "id") for cell in row.cells[3:4]
        }
        for member in self.members.values():
            with self.proving(member.line):
                if member.id not in summarised:
                    raise MismatchError(f"{member.id} is missing from the summary")
                if any(not verdict.holds and (member.id, verdict.label) not in found for verdict in member.verdicts):
                    raise MismatchError(f"a failure of {member.id} is missing from the list of findings")

    def check_summary(self, cells: list[str]) -> None:
        (member,) = self.named(cells[0])
        expect(f"the role of {member.id}", bool(spans(cells[0], "reference")), member.reference)
        member.check_total(cells[3], cells[4])
        if member.ratio and not any((v.label, v.ratio) == (cells[2], member.ratio) for v in member.verdicts):
            raise MismatchError(f"“{cells[2]}” is not the verdict of {member.id} with the largest ratio")

    def check_finding(self, cells: list[str]) -> None:
        if spans(cells[1], "verdict") and (status := status_in(cells[1])) != "INCOMPLETE":
            for member in self.named(cells[2]):
                if not any(
                    not v.holds and (v.label, member.status_of(v)) == (cells[3], status) for v in member.verdicts
                ):
                    raise MismatchError(f"{member.id} has no such failure")

    def check_condition(self, cells: list[str]) -> None:
        label = re.compile(re.escape(cells[0]) + r"($|（| \()")
        found = []
        for member in self.members.values():
            verdicts = [v for v in member.verdicts if v.kind == "scope" and label.match(v.label)]
            if verdicts:
                found.append(first_of([member.status_of(verdict) for verdict in verdicts], "OK"))
        expect("the condition", status_in(cells[-1]), first_of(found, "OK"))
        met, applied = map(int, cells[2].split(" / "))
        # A member printed only in tables shows just the conditions that it fails.
        if applied - met != len(found) - found.count("OK") or not 0 <= applied - len(found) <= self.report.untraced:
            raise MismatchError("the count of members is not that of their verdicts")

    def check_material(self, cells: list[str]) -> None:
        latex = only(maths(cells[2]))
        symbol, _ = prove_equation(latex, None)
        printed = figure(parse(latex.rpartition("=")[2].strip()))
        for member in self.named(cells[3]):
            if member.in_full and not any(name == symbol and printed.rounds(value) for name, value in member.values):
                raise MismatchError(f"{member.id} is not calculated with this value of {symbol}")

    def prove_prose(self, block: Block) -> None:
        self.report.unproved_prose += len(maths(without_links(block.text)))
        if spans(without_links(block.text), "verdict"):
            self.report.failures.append(Failure(block.line, "this verdict is quoted from no member"))
        for text, anchor in links(block.text, "quote"):
            with self.proving(block.line, "repeats"):
                if maths(text):
                    if not figure(parse(only(maths(text)))).rounds(self.source(anchor)[1]):
                        raise MismatchError(f"{text} is not the value that it is quoted from")
                elif anchor not in self.owners:
                    raise MismatchError("the member that is quoted is not in the book")
                elif without_spans(text):
                    expect("the quoted ratio", ratio_in(text), self.owners[anchor].ratio)
                else:
                    expect("the quoted status", status_in(text), self.owners[anchor].status)


def _states_nothing(block: Block) -> None:
    """Whatever looks like a result must be in a place where it is proved."""
    relation = any(re.search(r"[=<>]|\\[lg]eq", latex) for latex in maths(block.text))
    table = block.kind == "row" and block.div not in _PLAIN_DIVS
    if (
        block.kind == "equation"
        or table
        or relation
        or spans(block.text, "verdict")
        or re.search(r"(?<!\\)\$\$", block.text)
    ):
        raise MismatchError("this line cannot be traced to a member's calculation")
