"""`@formula`: one function that gives both a number and its equation."""

import ast
import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, get_type_hints

from .body import Line, Measure, read_body
from .dimensions import dimension_of
from .equation import Equation, Scale
from .errors import DomainError, FormulaError
from .scales import check_angle, in_scale, plain_angles, scale_of
from .sources import Source
from .symbols import symbol
from .text import Text
from .units import NO_DIMENSION, Unit, deg, one, percent, printed_unit, registry, usual_unit
from .values import Doubt, Value, as_value

# Turns a result's key and the name of its symbol into its final key and LaTeX.
Naming = Callable[[str, str], tuple[str, str]]
# A line, the places of its operands among the arguments and earlier results, its factors, its unit and its names.
_Planned = tuple[Line, tuple[int, ...], Scale, Unit, tuple[str, str]]


@dataclass(frozen=True)
class Formula:
    """A decorated function. Call it with pint quantities, or hand it to `Sheet.calc`."""

    function_name: str
    source: Source
    label: Text
    parameters: Mapping[str, Unit]
    lines: tuple[Line, ...]
    units: tuple[Unit, ...]
    """The unit that each line's result is printed in."""
    returns: Unit
    key: str
    symbol: str
    empirical: bool
    lowers_only: bool
    enterable: bool = False

    @property
    def id(self) -> str:
        """The name by which a project confirms this formula."""
        return f"{self.source.document.key}.{self.function_name}"

    def named(self, key: str, *, ja: str, en: str, symbol: str = "", source: Source | None = None) -> "Formula":
        """The same arithmetic for another quantity, or under another clause."""
        return replace(self, key=key, symbol=symbol or key, label=Text(ja, en), source=source or self.source)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """The result, as a quantity of the arguments' pint registry."""
        result = self._apply_to_quantities(args, kwargs)[-1].result
        given = (type(arg) for arg in (*args, *kwargs.values()) if hasattr(arg, "m_as"))
        return next(given, registry().Quantity)(result.magnitude, result.unit.name)

    def latex(self, *args: Any, **kwargs: Any) -> str:
        """The equation for these arguments: symbols = substituted values = result."""
        return " \\\\\n".join(equation.latex() for equation in self._apply_to_quantities(args, kwargs))

    def _repr_latex_(self) -> str:
        """For Jupyter: each line in symbols."""

        def named(name: str) -> Value:
            return Value(name, symbol(self.symbol if name == self.lines[-1].name else name), math.nan, one)

        plain = Scale.of((), one, None)
        equations = (Equation(line, tuple(map(named, line.operands)), named(line.name), plain) for line in self.lines)
        return "\n".join(f"$${equation.general_latex()}$$" for equation in equations)

    def expression(self) -> Any:
        """The result as a sympy expression of real symbols named after the arguments, in N and mm."""
        from .symbolic import to_sympy

        return to_sympy(self.lines)

    def trial(self, *args: Value) -> float:
        """The result in N and mm, unprinted: for a check to find which of several cases governs."""
        return self.run(self.ordered(args, {}), lambda key, name: (key, name))[-1].result.base

    def bind(self, args: Sequence[Any], kwargs: Mapping[str, Any]) -> dict[str, Any]:
        return dict(zip(self.parameters, self.ordered(args, kwargs), strict=True))

    def ordered(self, args: Sequence[Any], kwargs: Mapping[str, Any]) -> Sequence[Any]:
        """The arguments, in the order of the parameters."""
        if not kwargs and len(args) == len(self.parameters):
            return args
        bound = dict(zip(self.parameters, args, strict=False), **kwargs)
        if len(args) + len(kwargs) != len(self.parameters) or bound.keys() != self.parameters.keys():
            raise FormulaError(f"{self.function_name} takes the arguments {', '.join(self.parameters)}")
        return [bound[name] for name in self.parameters]

    def values(self, args: Sequence[Value | float], kwargs: Mapping[str, Value | float]) -> list[Value]:
        """The arguments in order, with each bare number as a constant."""
        ordered = self.ordered(args, kwargs)
        for (name, unit), given in zip(self.parameters.items(), ordered, strict=True):
            if type(given) is not Value and given and unit == percent:
                raise FormulaError(
                    f"{self.function_name}: argument {name} is a percentage, so a bare {given} is ambiguous; "
                    f"write const({given}, percent), or const({given}) for the ratio"
                )
        return [given if type(given) is Value else as_value(given) for given in ordered]

    def apply(self, arguments: Mapping[str, Value], naming: Naming) -> list[Equation]:
        """`run`, with the arguments by name."""
        return self.run([arguments[name] for name in self.parameters], naming)

    def run(self, arguments: Sequence[Value], naming: Naming, doubts: frozenset[Doubt] = frozenset()) -> list[Equation]:
        """Evaluate each line. Its result has these doubts and those of its operands."""
        units = tuple([argument.unit.name for argument in arguments])
        known, equations = list(arguments), []
        for line, places, scale, unit, names in self._plans.get(units) or self._plan(arguments, units):
            operands, inherited = tuple([known[place] for place in places]), doubts
            for operand in operands:
                if operand.doubts:
                    inherited |= operand.doubts
            magnitude = scale.evaluate(line, [operand.magnitude for operand in operands])
            if not math.isfinite(magnitude):
                raise DomainError(self.function_name, self.label)
            known.append(result := Value(*naming(*names), magnitude, unit, False, inherited))
            equations.append(Equation(line, operands, result, scale))
        for place, name in self._angles:
            try:
                if place >= len(arguments) or not known[place].unit.is_angle:
                    check_angle(name, known[place])
            except FormulaError as error:
                raise FormulaError(f"{self.function_name}: {error}") from None
        return equations

    @cached_property
    def _angles(self) -> list[tuple[int, str]]:
        """The arguments and results that are taken in radians with nothing to show that they are, and their places."""
        plain = plain_angles(self.lines, {name: scale_of(u, self.empirical) for name, u in self.parameters.items()})
        if scale_of(self.returns, self.empirical) == "radians" and all(
            unit == one for unit in self.parameters.values()
        ):
            plain |= {self.lines[-1].name}
        names = (*self.parameters, *(line.name for line in self.lines))
        return [(place, name) for place, name in enumerate(names) if name in plain]

    @cached_property
    def _plans(self) -> dict[tuple[str, ...], list[_Planned]]:
        return {}

    def _plan(self, arguments: Sequence[Value], signature: tuple[str, ...]) -> list[_Planned]:
        """Dimensions are checked, and factors found, once for each set of units that the formula is given."""
        units = {name: argument.unit for name, argument in zip(self.parameters, arguments, strict=True)}
        for name, wanted in self.parameters.items():
            if units[name].dimension != wanted.dimension or (wanted.is_angle and not units[name].is_angle):
                raise self._wrong_unit(name, units[name].text)
        # An angle or a percentage given for a plain number arrives converted, so the body may not convert it.
        given = {name: unit for name, unit in units.items() if self.parameters[name] == one and unit != one}
        if given:
            _in_scale(self.function_name, self.lines, self.parameters, self.returns, self.empirical, given)
        plan = []
        for line, unit in zip(self.lines, self.units, strict=True):
            last, places = line is self.lines[-1], {name: n for n, name in enumerate(units)}
            holds_in = (*(self.parameters.get(name, one) for name in line.operands), self.returns if last else one)
            scale = Scale.of([units[name] for name in line.operands], unit, holds_in if self.empirical else None)
            names = (self.key, self.symbol) if last else (line.name, line.name)
            plan.append((line, tuple(places[name] for name in line.operands), scale, unit, names))
            units[line.name] = unit
        self._plans[signature] = plan
        return plan

    def _apply_to_quantities(self, args: Sequence[Any], kwargs: Mapping[str, Any]) -> list[Equation]:
        values = [self._value(name, given) for name, given in self.bind(args, kwargs).items()]
        return self.run(values, lambda key, name: (key, symbol(name)))

    def _value(self, name: str, given: Any) -> Value:
        unit = self.parameters[name]
        if not hasattr(given, "m_as"):
            # A bare 75 could be degrees or radians, and 0.8 could be 0.8 % or 80 %.
            if unit.dimension != NO_DIMENSION or unit.is_angle or (unit == percent and given):
                raise self._wrong_unit(name, "")
            return Value(name, symbol(name), float(given), one)
        if not (found := _shown_in(given.__class__, given.units, unit)):
            raise self._wrong_unit(name, f"{given.units:~P}")
        return Value(name, symbol(name), float(given.magnitude) * found[1], found[0])

    def _wrong_unit(self, name: str, given: str) -> FormulaError:
        wanted = self.parameters[name].text or "a pure number"
        return FormulaError(
            f"{self.function_name}: argument {name} must be like {wanted}, not {given or 'a pure number'}"
        )


@lru_cache(maxsize=1024)
def _shown_in(quantity: Any, given: Any, wanted: Unit) -> tuple[Unit, float] | None:
    """The unit that a pint quantity is printed in and the factor into it; None if it is of another dimension."""
    if not quantity(1.0, given).is_compatible_with(wanted.name):
        return None
    shown = deg if wanted.is_angle else printed_unit(wanted)
    return shown, float(quantity(1.0, given).m_as(shown.name))


def formula(
    source: Source,
    *,
    ja: str,
    en: str,
    unit: Unit | None = None,
    symbol: str = "",
    empirical: bool = False,
    lowers_only: bool = False,
    enterable: bool = False,
) -> Callable[[Callable[..., Any]], Formula]:
    """Make a function of straight-line arithmetic into a formula that handcalcs prints.

    Args:
        source: The clause, with its document and provenance.
        ja: The label in Japanese.
        en: The label in English.
        unit: The unit to print the result in, if not the usual one for its dimension.
        symbol: The result's symbol, where the returned name cannot spell it (`tau_0/F_c`).
        empirical: The body holds only for numbers in the units of its annotations.
        lowers_only: A recalled limit that can only lower a strength, and so needs no confirming.
        enterable: Its result can be entered directly, though its mark is source or reconstructed.
    """

    def decorate(function: Callable[..., Any]) -> Formula:
        function = inspect.unwrap(function)  # from under @handcalc
        name = function.__name__
        parameters = _annotated_units(function)
        returns = parameters.pop("return")
        lines = _in_scale(name, read_body(function), parameters, returns, empirical)
        shown = unit or printed_unit(returns)
        if shown.dimension != returns.dimension:
            raise FormulaError(f"{name}: the result cannot be printed in {shown.text or 'no unit'}")
        units = _empirical_units(name, lines) if empirical else _derived_units(name, lines, parameters, returns)
        key = lines[-1].name
        return Formula(
            name, source, Text(ja, en), parameters, lines, (*units, shown), returns, key, symbol or key,
            empirical, lowers_only, enterable,
        )  # fmt: skip

    return decorate


def _in_scale(
    name: str,
    lines: Sequence[Line],
    parameters: Mapping[str, Unit],
    returns: Unit,
    empirical: bool,
    given: Mapping[str, Unit] | None = None,
) -> tuple[Line, ...]:
    scales = {parameter: scale_of(unit, empirical) for parameter, unit in parameters.items()}
    for parameter, unit in (given or {}).items():
        scales[parameter] = "radians" if unit.is_angle else "of ratio" if unit == percent else ""
    try:
        return in_scale(lines, scales, returns, empirical)
    except FormulaError as error:
        raise FormulaError(f"{name}: {error}") from None


def _annotated_units(function: Callable[..., Any]) -> dict[str, Unit]:
    hints = get_type_hints(function, include_extras=True)
    parameters = inspect.signature(function).parameters
    units = {}
    for name in (*parameters, "return"):
        found = [extra for extra in getattr(hints.get(name), "__metadata__", ()) if isinstance(extra, Unit)]
        if not found:
            raise FormulaError(f"{function.__name__}: annotate {name} with a type such as Length, Stress or Ratio")
        units[name] = found[0]
    if any(p.default is not p.empty or p.kind is not p.POSITIONAL_OR_KEYWORD for p in parameters.values()):
        raise FormulaError(f"{function.__name__}: arguments are plain and have no defaults")
    return units


def _empirical_units(name: str, lines: Sequence[Line]) -> list[Unit]:
    if any(isinstance(node, Measure) for line in lines for node in ast.walk(line.expression)):
        raise FormulaError(f"{name}: the constants of an empirical formula are plain numbers")
    return [one] * (len(lines) - 1)


def _derived_units(name: str, lines: Sequence[Line], parameters: Mapping[str, Unit], returns: Unit) -> list[Unit]:
    known = {parameter: unit.dimension for parameter, unit in parameters.items()}
    hint = "if it holds only in certain units, declare it empirical=True"
    for line in lines:
        try:
            known[line.name] = dimension_of(line, known)
        except FormulaError as error:
            raise FormulaError(f"{name}: `{line.text}`: {error}; {hint}") from None
    if known[lines[-1].name] != returns.dimension:
        raise FormulaError(f"{name}: `{lines[-1].text}` does not give {returns.text or 'a pure number'}; {hint}")
    declared = {unit.dimension: printed_unit(unit) for unit in (*parameters.values(), returns)}
    declared = {dimension: unit for dimension, unit in declared.items() if dimension != NO_DIMENSION}
    own = {line.name: line.expression.unit for line in lines if isinstance(line.expression, Measure)}
    return [own.get(line.name) or declared.get(known[line.name]) or usual_unit(known[line.name]) for line in lines[:-1]]
