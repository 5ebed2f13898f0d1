"""What a derivation is written on. It is given premises, and every result on it is sympy's."""

from collections.abc import Mapping
from dataclasses import replace

import sympy

from .algebra import Expr, identical, tidy, to_latex
from .derivations import Derivation, DerivationError, Statement, Worked, declared_for
from .formulas import Formula
from .layout import Box, set_node, set_sides, word
from .symbols import symbol
from .template import template
from .text import Text

# A definition is also printed in the given quantities, unless that takes this many more operations.
_LONGER = 5
# In em.
_WIDTH = 40


class Working:
    """A defined symbol stands for itself in later lines, and is replaced by its value for the algebra."""

    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation
        self._assumptions: list[Text] = []
        self._legend: list[tuple[str, Text]] = []
        self._statements: list[Statement] = []
        self._proved: list[tuple[Formula, str]] = []
        self._remarks: list[Text] = []
        self._symbols: dict[str, Expr] = {}
        self._latex: dict[Expr, str] = {}
        self._values: dict[Expr, Expr] = {}
        self._short: dict[Expr, Expr] = {}

    def assume(self, ja: str, en: str) -> None:
        self._assumptions.append(Text(ja, en))

    def remark(self, ja: str, en: str) -> None:
        self._remarks.append(Text(ja, en))

    def symbol(self, name: str, ja: str, en: str, *, signed: bool = False, printed: str = "") -> Expr:
        """A quantity that is given or unknown. It is positive unless `signed`."""
        new = self._new(name, printed, positive=not signed)
        self._legend.append((self._latex[new], Text(ja, en)))
        return new

    def let(self, name: str, expression: Expr, ja: str, en: str) -> Expr:
        """Define a quantity. Its integrals and derivatives are carried out, and printed with their result."""
        plain = self.value(expression)
        value, new = tidy(plain), self._new(name, "", positive=False)
        brief = sympy.count_ops(value) <= sympy.count_ops(expression) + _LONGER
        shown = expression.has(sympy.Integral, sympy.Derivative) or (brief and plain != expression)
        self._state(Text(ja, en), new, expression, *([value] if shown else []))
        self._values[new] = value
        return new

    def special(self, name: str, of: Expr, where: Mapping[Expr, Expr], ja: str, en: str) -> Expr:
        """A quantity already found, in the case that the words describe."""
        return self.let(name, tidy(self.value(of).subs(where, simultaneous=True)), ja, en)

    def decimal(self, digits: str) -> Expr:
        """A constant that prints as it is written, and is an exact fraction in the algebra."""
        new = sympy.Symbol(digits, positive=True)
        self._latex[new], self._values[new] = digits, sympy.Rational(digits)
        return new

    def solve(
        self,
        left: Expr,
        right: Expr,
        unknown: Expr,
        ja: str,
        en: str,
        *,
        least_at: Mapping[Expr, float] | None = None,
        by: Expr = None,
    ) -> Expr:
        """Print an equation and solve it. Of several roots, it takes the least positive one at `least_at`.

        With `by`, the root is printed as the term with that symbol and the term without.
        """
        self._equate(left, right, Text(ja, en))
        roots = sympy.solve(self.value(left - right), unknown, simplify=False, check=not least_at)
        if least_at:
            roots = sorted((root for root in roots if root.subs(least_at) > 0), key=lambda r: r.subs(least_at))[:1]
        if len(roots) != 1:
            raise self._error(f"the equation has {len(roots)} roots for {unknown}")
        self._values[unknown] = tidy(roots[0], by)
        self._state(Text("これを解いて", "Solving it"), unknown, self._values[unknown])
        return unknown

    def quadratic(self, left: Expr, right: Expr, unknown: Expr, ja: str, en: str, *, lead: Expr) -> list[Expr]:
        """Print an equation, and give its coefficients as a quadratic in `unknown`, the first made `lead`."""
        self._equate(left, right, Text(ja, en))
        numerator, _ = sympy.fraction(sympy.cancel(sympy.together(self.value(left - right))))
        coefficients = sympy.Poly(numerator, unknown).all_coeffs()
        if len(coefficients) != 3:
            raise self._error(f"the equation is not a quadratic in {unknown}")
        return [sympy.expand(sympy.cancel(term * self.value(lead) / coefficients[0])) for term in coefficients]

    def abbreviate(self, name: str, expression: Expr, ja: str, en: str) -> Expr:
        """Name an expression, so that it stays one symbol through the algebra until the final proof."""
        new = self._new(name, "", positive=False)
        self._short[new] = self.value(expression)
        self._state(Text(ja, en), new, expression)
        return new

    def known(self, formula: Formula, name: str, where: Mapping[str, Expr], ja: str, en: str) -> Expr:
        """The result of another derivation, which the book then prints too."""
        if not (other := declared_for(formula)):
            raise self._error(f"{formula.function_name} has no derivation to use")
        expression = self._expression(formula, where)
        new = self._new(name, "", positive=False)
        self._state(Text(ja, en), new, expression, uses=other)
        self._values[new] = self.value(expression)
        return new

    def conclude(
        self, formula: Formula, result: Expr, where: Mapping[str, Expr] | None = None, *, unreached: float | None = None
    ) -> None:
        """Prove that `result` is the formula, whose arguments are the symbols of their names unless `where` says.

        `unreached` is a constant in a `min` or `max` of the formula, which an assumption says does not govern.
        """
        if result not in self._values and result not in self._short:
            raise self._error(f"{result} was not worked out here")
        expression = self._expression(formula, where or {})
        for limit in expression.atoms(sympy.Min, sympy.Max):
            expression = expression.xreplace({limit: limit.func(*(term for term in limit.args if term != unreached))})
        found, wanted = (self.value(self.value(side).subs(self._short)) for side in (result, expression))
        if not identical(found, wanted):
            raise self._error(f"it gives {found}, but {formula.id} computes {wanted}")
        self._proved.append((formula, _own_form(formula)))

    def value(self, expression: Expr) -> Expr:
        """`expression` in the given quantities alone."""
        expression = sympy.sympify(expression)
        while expression.free_symbols & self._values.keys():
            expression = expression.xreplace(self._values)
        return expression.doit()

    def finish(self) -> Worked:
        proved = [formula for formula, _ in self._proved]
        for formula in self._derivation.formulas:
            if formula not in proved:
                raise self._error(f"it does not conclude {formula.id}")
        if not self._assumptions:
            raise self._error("it states no assumption")
        in_order = sorted(self._proved, key=lambda found: self._derivation.formulas.index(found[0]))
        return Worked(
            tuple(self._assumptions),
            tuple(self._legend),
            tuple(self._statements),
            tuple(in_order),
            tuple(self._remarks),
        )

    def _new(self, name: str, printed: str, positive: bool) -> Expr:
        if name in self._symbols:
            raise self._error(f"{name} is defined twice")
        new = self._symbols[name] = sympy.Symbol(name, positive=True) if positive else sympy.Symbol(name, real=True)
        self._latex[new] = symbol(printed or name)
        return new

    def _expression(self, formula: Formula, where: Mapping[str, Expr]) -> Expr:
        known = {**self._symbols, **where}
        if missing := [name for name in formula.parameters if name not in known]:
            raise self._error(f"nothing stands for the argument {missing[0]} of {formula.id}")
        expression = formula.expression()
        return expression.xreplace({free: sympy.sympify(known[free.name]) for free in expression.free_symbols})

    def _print(self, expression: Expr) -> str:
        return to_latex(expression, self._latex)

    def _state(self, text: Text, name: Expr, *sides: Expr, uses: Derivation | None = None) -> None:
        distinct = dict.fromkeys(map(self._print, sides))
        setting = set_sides(word(self._print(name)), [*map(_side, distinct)], _WIDTH)
        self._statements.append(Statement(text, setting.latex, uses, setting.width))

    def _equate(self, left: Expr, right: Expr, text: Text) -> None:
        latex = f"{self._print(left)} = {self._print(right)}"
        self._statements.append(Statement(text, latex, None, _side(latex).width))

    def _error(self, why: str) -> DerivationError:
        return DerivationError(f"the derivation {self._derivation.function.__name__} is not printed: {why}")


def _side(latex: str) -> Box:
    """A fraction is about half as wide as its two halves in a row."""
    box = word(latex)
    return replace(box, width=box.width * (0.95 if "frac" in latex else 1.25))


def _own_form(formula: Formula) -> str:
    """The formula in symbols, set as its steps are."""
    rows = []
    for line in formula.lines:
        name = symbol(formula.symbol if line is formula.lines[-1] else line.name)
        body = set_node(template(line), {operand: word(symbol(operand)) for operand in line.operands}, r"\cdot")
        rows.append((name, body.latex))
    if len(rows) == 1:
        return " = ".join(rows[0])
    return "\\begin{aligned}\n" + " \\\\\n".join(" &= ".join(row) for row in rows) + "\n\\end{aligned}"
