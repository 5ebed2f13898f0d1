"""A template and its operands, set as LaTeX and broken at operators to fit the page."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from . import numbers
from .template import Chain, Fraction, Node, Power
from .values import Value

# Widths are generous estimates in em, for a text area of 47 em. Both layouts shrink an equation that still exceeds it.
LINE_WIDTH = 49.0
_OPERATOR_WIDTH = 1.3

_BRACKETS = (("(", ")"), (r"\{", r"\}"), ("[", "]"))
_FENCES = {"abs": (r"\lvert", r"\rvert"), "floor": (r"\lfloor", r"\rfloor"), "ceil": (r"\lceil", r"\rceil")}
_HEADS = {"arcsin": r"\sin^{-1}", "arccos": r"\cos^{-1}", "arctan": r"\tan^{-1}", "log10": r"\log_{10}"}


@dataclass(frozen=True)
class Box:
    """LaTeX that stays on one line, unless it is too wide and can be `split`."""

    latex: str
    width: float
    signed: bool = False
    """It starts with a minus, so it needs brackets after an operator."""
    simple: bool = False
    """It can carry an exponent without brackets."""
    depth: int = 0
    split: Callable[[], Sequence["Box | None"]] | None = None
    """Gives its parts; `None` among them is a place to break."""


@lru_cache(maxsize=4096)
def _width(latex: str) -> float:
    latex = re.sub(r"\\math(rm|it)|\\,", "", latex).replace(r"\cdot", ".").replace(r"\times", "+")
    latex = re.sub(r"\\[A-Za-z]+", "x", latex)
    scripts = "".join(re.findall(r"[_^]\{([^{}]*)\}", latex))
    letters = re.sub(r"[_^]\{[^{}]*\}|[{} ]", "", latex)

    def run(text: str) -> float:
        return sum(
            0.28 if c in ".,'" else 1 if c in "MW" else 0.8 if c.isupper() or c in "m%+-" else 0.53 for c in text
        )

    return run(letters) + 0.75 * run(scripts) + 0.15


def word(latex: str, mark: str = "") -> Box:
    """A symbol or a number, with any unit. The mark after it takes no room."""
    simple = re.fullmatch(r"[\d.]+|\\?[A-Za-z][^^']*", latex) is not None
    return Box(latex + mark, _width(latex), signed=latex.startswith("-"), simple=simple)


def constant(value: Value) -> Box:
    return word(numbers.to_latex(numbers.rounded(value.magnitude, 15)) + value.unit.latex)


def _join(parts: Sequence[Box | None], signed: bool = False) -> Box:
    boxes = [part for part in parts if part]
    latex = " ".join(box.latex for box in boxes).replace("  ", " ")
    return Box(latex, sum(b.width for b in boxes), signed, False, max(b.depth for b in boxes), lambda: parts)


def _fence(body: Box, pair: tuple[str, str] | None = None, head: str = "", power: str = "") -> Box:
    opening, closing = pair or _BRACKETS[body.depth % len(_BRACKETS)]
    extra = _width(head) * 2.5 if head else 0.0
    # \left and \right cannot span lines, and Typst does not enlarge a lone brace.
    before, after = pair or _BRACKETS[body.depth % 2 * 2]
    parts = [Box(rf"{head}\Bigl{before}", 0.6 + extra), body, Box(rf"\Bigr{after}{power}", 0.6)]
    latex = rf"{head}\left{opening} {body.latex} \right{closing}{power}"
    return Box(latex, body.width + 1.2 + extra, False, not (head or power), body.depth + 1, lambda: parts)


def _operator(latex: str) -> Box:
    return Box(latex, _OPERATOR_WIDTH)


def set_node(
    node: Node, operands: Mapping[str, Box], times: str, number: Callable[[Value], Box] = constant, flat: bool = False
) -> Box:
    """`node` with its slots filled, `times` between factors, and its constants set by `number`.

    If `flat`, a quotient of two single terms is set on the line wherever that needs no brackets.
    """

    def term(node: Node) -> Box:
        if flat and isinstance(node, Fraction):
            above, below = walk(node.numerator), walk(node.denominator)
            if all(box.simple and not box.split for box in (above, below)):
                return Box(f"{above.latex} / {below.latex}", above.width + below.width + 0.6)
        return walk(node)

    def walk(node: Node) -> Box:
        match node:
            case str():
                return operands.get(node) or word(r"\pi")
            case Value():
                return number(node)
            case Chain():
                return chain(node)
            case Fraction():
                return _fraction(walk(node.numerator), walk(node.denominator))
            case Power():
                return _power(walk(node.base), walk(node.exponent))
        return _call(node.name, walk(node.body))

    def chain(node: Chain) -> Box:
        parts: list[Box | None] = []
        for sign, item in zip(node.operators, node.items, strict=True):
            box = walk(item) if "*" in node.operators else term(item)
            if box.signed and (sign or not isinstance(item, Chain)):
                box = _fence(box)
            if sign == ",":
                parts += [Box(r",\ ", 0.8), None]
            elif sign == "*":
                # A dot before a digit reads as a decimal point.
                parts += [None, _operator(r"\times" if box.latex[0].isdigit() else times)]
            elif sign:
                parts += [None, _operator(sign)] if parts else [Box(sign, 0.8)]
            parts.append(box)
        return _join(parts, signed=bool(parts[0] and parts[0].latex.startswith("-")))

    return term(node)


def _fraction(numerator: Box, denominator: Box) -> Box:
    def split() -> Sequence[Box | None]:
        above, below = (box if box.simple else _fence(box) for box in (numerator, denominator))
        line = _fence(_join([above, None, _operator("/"), below]))
        return [line]

    latex = rf"\frac{{{numerator.latex}}}{{{denominator.latex}}}"
    depth = max(numerator.depth, denominator.depth)
    return Box(latex, max(numerator.width, denominator.width) + 0.4, depth=depth, split=split)


def _power(base: Box, exponent: Box) -> Box:
    raised = "^{" + re.sub(r"^\\frac\{([\d.]+)\}\{([\d.]+)\}$", r"\1/\2", exponent.latex) + "}"
    width = 0.75 * exponent.width
    if base.simple and base.split is None:
        return Box(base.latex + raised, base.width + width)
    box = _fence(base, power=raised)
    return Box(box.latex, box.width + width, depth=box.depth, split=box.split)


def _call(name: str, body: Box) -> Box:
    if name == "sqrt":
        latex = rf"\sqrt{{{body.latex}}}"
        return Box(latex, body.width + 1, depth=body.depth, split=lambda: [_fence(body, power="^{1/2}")])
    if not name or name in _FENCES:
        return _fence(body, _FENCES.get(name))
    return _fence(body, head=_HEADS.get(name, "\\" + name))


def _pieces(box: Box, limit: float) -> Iterator[Box | None]:
    if box.width <= limit or box.split is None:
        yield box
        return
    for part in box.split():
        # Room for the operator or bracket that will stand beside the part.
        yield from _pieces(part, limit - 0.7) if part else [None]


def break_lines(box: Box, limit: float) -> list[Box]:
    """`box` as lines no wider than `limit`, split at the outermost operators that will do."""
    runs: list[list[Box]] = [[]]
    for piece in _pieces(box, limit):
        if piece:
            runs[-1].append(piece)
        else:
            runs.append([])
    lines: list[Box] = []
    for run in map(_join, runs):
        if lines and lines[-1].width + run.width <= limit:
            lines[-1] = _join([lines[-1], run])
        else:
            lines.append(run)
    return lines


@dataclass(frozen=True)
class Setting:
    latex: str
    width: float
    """That of its widest row."""
    rows: int = 1


def set_sides(name: Box, sides: Sequence[Box], width: float) -> Setting:
    """`name = side = side …` on one line if it fits, else aligned at the equals signs."""
    if (whole := name.width + sum(side.width + _OPERATOR_WIDTH for side in sides)) <= width:
        return Setting(" = ".join(box.latex for box in (name, *sides)), whole)
    limit = width - name.width - _OPERATOR_WIDTH
    rows: list[tuple[str, float]] = []
    for side in sides:
        # A result follows on where there is room; the symbols and the numbers each start a row.
        if rows and side.split is None and rows[-1][1] + side.width + _OPERATOR_WIDTH + 1 <= limit:
            rows[-1] = (f"{rows[-1][0]} = {side.latex}", rows[-1][1] + side.width + _OPERATOR_WIDTH)
            continue
        first, *rest = break_lines(side, limit)
        rows += [(f"&= {first.latex}", first.width), *((rf"&\quad {line.latex}", line.width) for line in rest)]
    latex = "\\begin{aligned}\n" + name.latex + " " + " \\\\\n".join(row for row, _ in rows) + "\n\\end{aligned}"
    return Setting(latex, name.width + _OPERATOR_WIDTH + max(own for _, own in rows), len(rows))


def set_equation(name: Box, sides: Sequence[Box]) -> str:
    return set_sides(name, sides, LINE_WIDTH).latex
