"""A formula's body, read once into lines that are both evaluated and printed.

Only what is certain to print as it computes gets through; the rest is refused with its line.
"""

import ast
import builtins
import inspect
import math
import textwrap
from collections.abc import Callable, Mapping
from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

from .errors import FormulaError
from .maths import CONVERSIONS, FUNCTIONS
from .numbers import add, subtract
from .symbols import symbol
from .units import Unit, is_unit

# The call that stands for a sum of any number of terms.
SUM = "_Sum"
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_NAMESPACE = {
    "__builtins__": {},
    **FUNCTIONS,
    "pi": math.pi,
    "_Add": add,
    "_Sub": subtract,
    SUM: lambda *terms: reduce(add, terms),
    "_Pow": math.pow,
}


class Measure(ast.expr):
    """A constant with a unit, written `300 * mm`."""

    number: float
    unit: Unit


def _measure(number: float, unit: Unit) -> Measure:
    measure = Measure()
    measure.number, measure.unit = number, unit
    return measure


@dataclass(frozen=True, eq=False)
class Line:
    """One assignment. `operands` are the arguments and earlier results that it uses."""

    name: str
    expression: ast.expr
    operands: tuple[str, ...]
    text: str

    @cached_property
    def evaluate(self) -> Callable[..., float]:
        """The line as a function of its operands' magnitudes."""
        body = ast.unparse(_Lowering().visit(deepcopy(self.expression)))
        function: Callable[..., float] = eval(f"lambda {', '.join(self.operands)}: {body}", dict(_NAMESPACE))
        return function


class _Lowering(ast.NodeTransformer):
    def visit_Measure(self, node: Measure) -> ast.expr:
        return ast.Constant(node.number * node.unit.factor)

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        name = f"_{type(node.op).__name__}"
        return ast.Call(ast.Name(name), [node.left, node.right], []) if name in _NAMESPACE else node


def read_body(function: Callable[..., Any]) -> tuple[Line, ...]:
    """The assignments of `function`; the last gives its result."""
    try:
        definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    except (OSError, SyntaxError) as error:
        raise FormulaError(f"{function.__name__}: its source cannot be read ({error})") from None
    if not isinstance(definition, ast.FunctionDef):
        raise FormulaError(f"{function.__name__}: a formula is a function written with def")
    statements = definition.body[1:] if ast.get_docstring(definition) else definition.body
    outer = {**function.__globals__, **inspect.getclosurevars(function).nonlocals}
    reader = _Reader(function.__name__, outer)
    for name in inspect.signature(function).parameters:
        reader.define(name, f"argument {name}")
    lines = tuple(reader.line(statement) for statement in statements[:-1])
    lines = (*reader.constants, *lines)
    if not lines or ast.unparse(statements[-1]) != f"return {lines[-1].name}":
        raise FormulaError(f"{function.__name__}: end by assigning the result to its symbol and returning that name")
    return lines


class _Reader:
    def __init__(self, formula: str, outer: Mapping[str, object]) -> None:
        self.formula = formula
        self.outer = outer
        self.known: dict[str, str] = {}
        self.used: dict[str, None] = {}
        self.text = ""
        self.constants: list[Line] = []
        """The named constants from outside the function, each of which is printed as a line of its own."""

    def refuse(self, why: str) -> FormulaError:
        return FormulaError(f"{self.formula}: `{self.text}`: {why}")

    def define(self, name: str, text: str) -> None:
        self.text = text
        if name in _NAMESPACE:
            raise self.refuse(f"{name} is the name of a function or a constant")
        try:
            latex = symbol(name)
        except FormulaError as error:
            raise self.refuse(str(error)) from None
        if latex in self.known.values():
            raise self.refuse(f"{name} would print as a symbol that already has a value; give each value its own name")
        self.known[name] = latex

    def line(self, statement: ast.stmt) -> Line:
        self.text = ast.unparse(statement).splitlines()[0]
        self.used = {}
        match statement:
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                expression = self.expression(value)
                self.define(name, self.text)
                return Line(name, expression, tuple(self.used), self.text)
        raise self.refuse("a body is assignments of arithmetic to names; choose branches in the check")

    def expression(self, node: ast.expr) -> ast.expr:
        match node:
            case ast.Constant(value=number) if _is_number(number):
                return node
            case ast.Name(id=name) if name in self.known:
                self.used[name] = None
                return node
            case ast.Name(id="pi") if self.outer.get("pi") == math.pi:
                return node
            case ast.Name(id=name) if value := _constant(self.outer.get(name)):
                self.define(name, self.text)
                self.constants.append(Line(name, value, (), f"{name} = {self.outer[name]}"))
                self.used[name] = None
                return node
            case ast.Name(id=name):
                raise self.refuse(f"{name} is not an argument or an earlier result (write a constant as `(300 * mm)`)")
            case ast.BinOp(ast.Constant(value=number), ast.Mult(), ast.Name(id=name)) if (
                _is_number(number) and name not in self.known and isinstance(unit := self.outer.get(name), Unit)
            ):
                return _measure(number, unit)  # type: ignore[arg-type]
            case ast.BinOp(left, op, right) if isinstance(op, _OPERATORS):
                return ast.BinOp(self.expression(left), op, self.expression(right))
            case ast.UnaryOp(ast.USub() as op, operand):
                return ast.UnaryOp(op, self.expression(operand))
            case ast.Call(ast.Name(id=name) as function, args, []) if name in FUNCTIONS or name in CONVERSIONS:
                self.check_call(name, len(args))
                return ast.Call(function, [self.expression(arg) for arg in args], [])
        allowed = ", ".join(FUNCTIONS)
        raise self.refuse(f"`{ast.unparse(node)}` cannot be printed; use + - * / ** and {allowed}")

    def check_call(self, name: str, count: int) -> None:
        if (count < 2) if name in ("min", "max") else (count != 1):
            raise self.refuse(f"{name} is given {count} arguments")
        bound = self.outer.get(name, getattr(builtins, name, None))
        library = str(getattr(bound, "__module__", "")).partition(".")[0]
        # A namesake of the author's own would be printed, and computed, as the usual function.
        if library not in ("math", "builtins", "calcdocs") or getattr(bound, "__name__", "") != name:
            raise self.refuse(f"import {name} from calcdocs.calc.maths or from math")


def _constant(value: Any) -> ast.expr | None:
    """A number or a pint quantity, as it would be written in the body."""
    number, unit = (value.magnitude, f"{value.units:~C}") if hasattr(value, "m_as") else (value, "")
    if not (_is_number(number) and is_unit(unit)):
        return None
    size = _measure(abs(number), Unit(unit)) if unit else ast.Constant(abs(number))
    return ast.UnaryOp(ast.USub(), size) if number < 0 else size


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)
