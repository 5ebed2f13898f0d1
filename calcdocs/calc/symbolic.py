"""A formula's lines as one sympy expression, for derivations to be proved against."""

import ast
import operator
from collections.abc import Sequence
from typing import Any

import sympy

from .body import Line, Measure

_OPERATORS: dict[type, Any] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_RENAMED = {
    "min": sympy.Min,
    "max": sympy.Max,
    "abs": sympy.Abs,
    "ceil": sympy.ceiling,
    "log10": lambda x: sympy.log(x, 10),
}


def to_sympy(lines: Sequence[Line]) -> Any:
    """The last line with the earlier ones substituted. Decimal constants become exact fractions."""
    known: dict[str, Any] = {"pi": sympy.pi}

    def walk(node: ast.expr) -> Any:
        match node:
            case Measure():
                factor = sympy.pi / 180 if node.unit.name == "deg" else sympy.Rational(str(node.unit.factor))
                return sympy.Rational(str(node.number)) * factor
            case ast.Name(id=name):
                return known.get(name, sympy.Symbol(name, real=True))
            case ast.UnaryOp(operand=operand):
                return -walk(operand)
            case ast.BinOp(left, op, right):
                return _OPERATORS[type(op)](walk(left), walk(right))
            case ast.Call(ast.Name(id=name), operands):
                return (_RENAMED.get(name) or getattr(sympy, name))(*map(walk, operands))
        return sympy.Rational(ast.unparse(node))

    for line in lines:
        known[line.name] = walk(line.expression)
    return known[lines[-1].name]
