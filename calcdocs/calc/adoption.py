"""An existing plain `@handcalc` function as a formula. The function itself stays as it is."""

import ast
import inspect
import linecache
import textwrap
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Annotated, Any

from .body import Measure
from .errors import DomainError, FormulaError
from .formulas import Formula, formula
from .numbers import equal
from .sources import Source
from .units import Unit
from .values import const


def from_handcalc(
    function: Callable[..., Any],
    source: Source,
    *,
    ja: str,
    en: str,
    takes: Mapping[str, Unit],
    gives: Unit,
    empirical: bool | None = None,
) -> Formula:
    """The formula of a function that has no annotations. Its last assignment is its result.

    Args:
        function: With or without its `@handcalc` decorator.
        source: The clause, with its document and provenance.
        ja: The label in Japanese.
        en: The label in English.
        takes: The unit of each argument.
        gives: The unit of the result.
        empirical: True if the function is written for plain numbers in exactly these units, and False if it is
            written for quantities. It may be left out where both give the same result.
    """
    plain = inspect.unwrap(function)
    definition, where = _definition(plain)
    names = list(inspect.signature(plain).parameters)
    if set(names) != set(takes):
        raise FormulaError(f"{where(definition)}: `takes` must give the unit of each of {', '.join(names)}")
    rewritten = _rewritten(plain, definition)
    units = {**takes, "return": gives}
    rewritten.__annotations__ = {name: Annotated[float, unit] for name, unit in units.items()}

    def made(as_numbers: bool) -> Formula:
        try:
            return formula(source, ja=ja, en=en, unit=gives, empirical=as_numbers)(rewritten)
        except FormulaError as error:
            quoted = (s for s in definition.body if f"`{ast.unparse(s).splitlines()[0]}`" in str(error))
            raise FormulaError(f"{where(next(quoted, definition.body[-1]))}: {error}") from None

    found = made(bool(empirical))
    # A constant with a unit shows that it is written for quantities.
    measured = any(isinstance(node, Measure) for line in found.lines for node in ast.walk(line.expression))
    if empirical is None and not measured and not _agree(found, made(True)):
        raise FormulaError(
            f"{where(definition)}: {plain.__name__} gives one result for plain numbers in these units and another for "
            "quantities; say which it is written for, with empirical=True (numbers) or empirical=False (quantities)"
        )
    return found


def _definition(function: Callable[..., Any]) -> tuple[ast.FunctionDef, Callable[[ast.stmt], str]]:
    """The function's syntax, and what gives the file and line of a statement in it."""
    try:
        lines, first = inspect.getsourcelines(function)
        definition = ast.parse(textwrap.dedent("".join(lines))).body[0]
    except (OSError, SyntaxError, TypeError) as error:
        raise FormulaError(f"the source of {function!r} cannot be read ({error})") from None
    if not isinstance(definition, ast.FunctionDef):
        raise FormulaError(f"{function.__name__}: a formula is a function written with def")
    return definition, lambda node: f"{Path(function.__code__.co_filename).name}:{first + node.lineno - 1}"


def _rewritten(function: Callable[..., Any], definition: ast.FunctionDef) -> Any:
    """The same body under a plain signature, returning its last result. It is only read, never called."""
    body = list(definition.body)
    if ast.unparse(body[-1]) in ("return locals()", "return", "return None") and len(body) > 1:
        body.pop()
    match body[-1]:
        case ast.Assign(targets=[ast.Name(id=name)]):
            body.append(ast.Return(ast.Name(name)))
        case ast.Return():
            pass
        case _:  # kept from being the last, so that it is refused for what it is
            body.append(ast.Return())
    statements = textwrap.indent("\n".join(map(ast.unparse, body)), "    ")
    text = f"def {definition.name}({', '.join(inspect.signature(function).parameters)}):\n{statements}\n"
    file = f"<handcalc {hash(text)}>"
    linecache.cache[file] = (len(text), None, text.splitlines(keepends=True), file)
    namespace = {**function.__globals__, **inspect.getclosurevars(function).nonlocals}
    exec(compile(text, file, "exec"), namespace)
    return namespace[definition.name]


def _agree(one: Formula, other: Formula) -> bool:
    """Whether they differ by no factor of units. Units that are all N and mm cannot; others are tried."""
    if all(unit.factor == 1 for unit in (*one.parameters.values(), one.returns)):
        return True
    tried = []
    for step in (0.37, -0.11, 41.0):
        arguments = [const(2.3 + step * n, unit) for n, unit in enumerate(one.parameters.values())]
        try:
            tried.append(equal(one.trial(*arguments), other.trial(*arguments)))
        except (DomainError, FormulaError):  # a trial value may be too large for an angle
            continue
    return bool(tried) and all(tried)
