"""The dimension of a line, found once when its formula is decorated."""

import ast
from collections.abc import Mapping

from .body import Line, Measure
from .errors import FormulaError
from .maths import PURE
from .units import NO_DIMENSION, Dimension


def dimension_of(line: Line, known: Mapping[str, Dimension]) -> Dimension:
    """The dimension of the line's result, or a `FormulaError` where its terms disagree."""

    def pure(node: ast.expr) -> Dimension:
        if walk(node) != NO_DIMENSION:
            raise FormulaError("a function or an exponent is given a value with a unit")
        return NO_DIMENSION

    def alike(nodes: list[ast.expr]) -> Dimension:
        # Zero is zero in any unit.
        found = {walk(node) for node in nodes if not (isinstance(node, ast.Constant) and node.value == 0)}
        if len(found) > 1:
            raise FormulaError("terms of different dimensions are added or compared")
        return found.pop() if found else NO_DIMENSION

    def walk(node: ast.expr) -> Dimension:
        match node:
            case Measure():
                return node.unit.dimension
            case ast.Name(id=name):
                return known.get(name, NO_DIMENSION)
            case ast.UnaryOp(operand=operand):
                return walk(operand)
            case ast.BinOp(left, ast.Add() | ast.Sub(), right):
                return alike([left, right])
            case ast.BinOp(left, ast.Pow(), right):
                pure(right)
                base = walk(left)
                return base if base == NO_DIMENSION else _combine(NO_DIMENSION, base, _constant(right))
            case ast.BinOp(left, op, right):
                return _combine(walk(left), walk(right), 1 if isinstance(op, ast.Mult) else -1)
            case ast.Call(ast.Name(id="sqrt"), [operand]):
                return _combine(NO_DIMENSION, walk(operand), 0.5)
            case ast.Call(ast.Name(id=name), operands):
                return pure(operands[0]) if name in PURE else alike(operands)
        return NO_DIMENSION

    return walk(line.expression)


def _combine(a: Dimension, b: Dimension, power: float) -> Dimension:
    force, length, time = (round(x + y * power, 9) for x, y in zip(a, b, strict=True))
    return force, length, time


def _constant(exponent: ast.expr) -> float:
    if any(isinstance(node, ast.Name) for node in ast.walk(exponent)):
        raise FormulaError("a value with a unit is raised to a power that is not a constant")
    return Line("", exponent, (), "").evaluate()
