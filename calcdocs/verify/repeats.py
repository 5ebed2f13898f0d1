"""The proof of every place that repeats what a member says: its heading, the summary, references and the prose."""

import re
from functools import partial

from .arithmetic import MismatchError
from .claims import Claims, Member, Verdict
from .latex import number
from .rich import Rich
from .statuses import STATUSES, expect, first_of, only
from .worked import outcome_of


class Repeats:
    def __init__(self, claims: Claims) -> None:
        self.claims = claims
        self.summarised: set[str] = set()
        self.listed_failures: list[Verdict] = []

    def references(self, line: Rich) -> None:
        """Whatever says where something is, or repeats it in words, agrees with what stands there."""
        section = ""
        for link in line.find("from", "see", "by", "same"):
            # An equation's number alone is in the section of the reference before it.
            numbers = re.findall(r"[\d(][\d.()-]*", link.text)
            numbers = [section, *numbers] if link.text.startswith("(") else numbers
            section = numbers[0] if numbers and "same" not in link.names else section
            self.claims.claim("repeats" * ("same" in link.names), partial(self._reference, link, numbers))

    def _reference(self, link: Rich, numbers: list[str]) -> None:
        spot = self.claims.spot(link.target)
        if "same" in link.names:
            expect("the result in words", link.text, spot.words)
        else:
            expect("the reference", " ".join(numbers), " ".join(("by" in link.names and spot.form_at) or spot.where))

    def quotes(self, line: Rich) -> None:
        for link in line.find("quote"):
            self.claims.claim("repeats", partial(self._quote, link), 2)

    def _quote(self, link: Rich) -> None:
        if link.maths:
            symbol, _, printed = only(link.maths).rpartition("=")
            self.claims.source(link.target, number(printed), link.names, symbol.strip())
        elif link.find("verdict"):
            expect("the quoted status", link.status, self.claims.owner(link.target).status)
        else:
            expect("the quoted ratio", link.text.strip("—"), self.claims.owner(link.target).ratio)

    def named(self, cell: Rich) -> list[Member]:
        members = self.claims.members
        if cell.find("all"):
            return list(members.values())
        if unknown := [name.text for name in cell.find("id") if name.text not in members]:
            raise MismatchError(f"the book has no member {unknown[0]}")
        return [members[name.text] for name in cell.find("id")]

    def result(self, member: Member, line: Rich) -> None:
        """The status, and the provision and ratio that it rests on."""
        if any(self.claims.owner(link.target) is not member for link in line.walk() if link.target):
            raise MismatchError(f"this is not a result of {member.id}")
        expect(f"the role of {member.id}", bool(line.find("reference")), member.reference)
        expect(f"the status of {member.id}", line.status, member.status)
        expect(f"the ratio of {member.id}", line.one("ratio"), member.deciding_ratio)
        if links := line.find("decides"):
            verdict = self._verdict(only(links))
            if (member.status_of(verdict), verdict.ratio) != (member.status, member.deciding_ratio):
                raise MismatchError(f"“{links[0].text}” is not the verdict that decides {member.id}")
        elif member.deciding_ratio or not all(verdict.holds for verdict in member.verdicts):
            raise MismatchError(f"the verdict that decides {member.id} is not named")

    def _verdict(self, link: Rich) -> Verdict:
        verdict = self.claims.spot(link.target).verdict
        if not (verdict and link.text.startswith(verdict.label)):
            raise MismatchError(f"“{link.text}” is not the verdict that it refers to")
        return verdict

    def summary(self, cells: list[Rich], of_all: bool) -> None:
        member = only(self.named(cells[0]))
        self.result(member, Rich(children=list(cells)))
        expect(f"the count of the verdicts of {member.id}", cells[6].text, str(len(member.verdicts) or "—"))
        self.summarised.update([member.id] * of_all)

    def failure(self, cells: list[Rich]) -> None:
        name, label, found, outcome, see = cells
        member, link = only(self.named(name)), only(label.find("fails"))
        verdict = self._verdict(link)
        self.listed_failures.append(verdict)
        if verdict.holds or self.claims.owner(link.target) is not member or only(see.find("see")).target != link.target:
            raise MismatchError(f"{member.id} has no such failure")
        expect("the failure", (outcome.status, outcome.one("ratio")), (member.status_of(verdict), verdict.ratio))
        if verdict.kind != "published":
            again = outcome_of(found, verdict.scope, verdict.kind == "strength")
            if again.holds or (verdict.kind == "strength" and again.ratio != verdict.ratio):
                raise MismatchError("these are not the numbers of that failure")

    def finding(self, cells: list[Rich]) -> None:
        members = self.named(cells[2])
        if cells[1].find("verdict"):
            expect("the item", cells[1].status, "INCOMPLETE")
            for member in members:
                member.not_checked = True

    def strength(self, cells: list[Rich]) -> None:
        printed = number(only(cells[1].maths))
        for member in self.named(cells[2]):
            values = (own.printed for scope in member.scopes for own in scope.definitions.values())
            if not any(value and printed.rounds(value) for value in values):
                raise MismatchError(f"{member.id} is not calculated with this strength")

    def overall(self, cells: list[Rich]) -> None:
        statuses = [member.status for member in self.claims.members.values() if not member.reference]
        expect("the overall status", cells[-1].status, first_of(statuses, "COMPUTED"))
        counts = [str(n) for n in (len(statuses), *map(statuses.count, STATUSES))]
        expect("the count of members", [cell.text for cell in cells[:-1]], counts)

    def listed(self, member: Member) -> None:
        """It is in the summary, and each of its failures among the findings."""
        if member.id not in self.summarised:
            raise MismatchError(f"{member.id} is missing from the summary")
        # What the load cases share fails in each column of a 算定表, and is listed once.
        listed = {(v.label, v.ratio) for v in self.listed_failures if any(v is own for own in member.verdicts)}
        if any(not verdict.holds and (verdict.label, verdict.ratio) not in listed for verdict in member.verdicts):
            raise MismatchError(f"a failure of {member.id} is missing from the list of findings")
