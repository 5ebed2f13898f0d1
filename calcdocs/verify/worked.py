"""What a member that is worked in full claims: its inputs, steps, conditions and verdicts."""

from dataclasses import replace
from functools import partial

from .agreement import ROW_VALUES, agrees, bare_figure, row_values
from .arithmetic import Amount, MismatchError
from .claims import Claims, Member, Scope, Spot, Verdict, is_among
from .inputs import inputs_in, read_input
from .keyed import Equation, Outcome, prove_test
from .latex import read_unit
from .repeated import Repeated
from .rich import Rich
from .statuses import only


def outcome_of(found: Rich, scope: Scope, rated: bool) -> Outcome:
    """How a printed comparison, or an input's place in a list, turns out."""
    if item := found.one("item"):
        return is_among(item, found.find("allowed"), scope)
    required = only(asked[0].maths) if (asked := found.find("required")) else ""
    return prove_test(only(found.without("required").maths), required, scope.lookup, rated)


class Worked:
    def __init__(self, claims: Claims, member: Member) -> None:
        self.claims, self.member = claims, member
        self.scope = Scope()
        self.repeated: Repeated | None = None
        member.scopes.append(self.scope)

    def start_case(self) -> None:
        self.scope = Scope(self.member.scopes[0])
        self.member.scopes.append(self.scope)

    def start_repeated(self, lead: Rich) -> None:
        self.repeated = Repeated(self.claims, self.scope, lead.one("shown"), self.claims.at_table())

    def end_repeated(self) -> None:
        repeated, self.repeated = self.repeated, None
        if repeated:
            repeated.finish()

    def input(self, cells: list[Rich]) -> None:
        for one in inputs_in(cells):
            self.claims.mark(one.anchors, Spot((self.claims.section,), read_input(self.claims, self.scope, one)))

    def line(self, line: Rich) -> None:
        claims, scope = self.claims, self.scope
        if printed := line.one("no"):
            number = claims.next_step(printed)
            if self.repeated:
                self.repeated.step(line, number)
            else:
                self.step(line, number)
        elif line.find("verdict"):
            self.verdict(line, line, line, (claims.section,))
        elif line.find("branch"):
            claims.claim("conditions", partial(prove_test, only(line.maths), "", scope.lookup, False))
        elif line.maths:
            raise MismatchError("this line cannot be traced to a member's calculation")
        else:
            claims.mark(line.anchors, Spot((claims.section,), words=only(line.find("outcome")).text))

    def step(self, line: Rich, number: int) -> None:
        claims, scope, equation = self.claims, self.scope, Equation.read(line)
        printed = equation.results[0].amount if equation.results else None
        definition = scope.define(equation.form.symbol, partial(equation.value, scope.lookup), printed)
        spot = Spot(claims.at_step(number), [definition], equation.form)
        claims.mark(line.anchors, spot)
        claims.report.analysed += bool(solved := line.find("solved"))
        claims.claim("" if solved else "equations", partial(equation.prove, scope.lookup))
        if equation.test or line.find("verdict"):
            spot.verdict = replace(claims.verdict(line, line, scope), label="")
            claims.judged(self.member, spot.verdict, partial(prove_test, equation.test, "", scope.lookup, True))

    def verdict(self, label: Rich, found: Rich, outcome: Rich, where: tuple[str, ...]) -> None:
        verdict = self.claims.verdict(label, outcome, self.scope)
        self.claims.mark(label.anchors, Spot(where, verdict=verdict))
        self.claims.judged(self.member, verdict, partial(outcome_of, found, self.scope, verdict.kind == "strength"))

    def agreement(self, cells: list[Rich]) -> None:
        number, member, label, symbol, units, published, redone, computed, difference, tolerance, status, _ = cells
        claims, unit = self.claims, read_unit(only(units.maths)) if units.maths else Amount(1)

        def printed() -> tuple[Amount, Amount, str, str, str, bool]:
            link = only(computed.find("quote"))
            shown = replace(bare_figure(only(link.maths)), unit=unit)
            value = claims.source(link.target, shown, symbol=only(symbol.maths))
            judged = redone if published.find("erratum") else published
            figures = (only(judged.maths), only(difference.maths), only(tolerance.maths))
            return value, unit, *figures, bool(tolerance.find("digit"))

        def value_of(name: str) -> Amount:
            return row_values(*printed())[name]

        row = Scope()
        values = [row.define(name, partial(value_of, name)) for name in ROW_VALUES]
        name = f"No.{number.text} {member.text} {label.without('clause').text}"
        verdict = Verdict(claims.line, name, "published", False, status.status, "", self.scope)
        claims.mark(number.anchors, Spot(claims.at_table(), values, verdict=verdict))
        claims.judged(self.member, verdict, lambda: Outcome(agrees(*printed()), ""))
        claims.report.proved["equations"] += 1
