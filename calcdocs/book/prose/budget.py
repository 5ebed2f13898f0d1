"""jinja2's sandbox with a limit on the work that a chapter may do, so that no loop or macro runs without end."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import wraps
from typing import Any

from jinja2 import StrictUndefined, Template, nodes, pass_context
from jinja2.exceptions import SecurityError
from jinja2.runtime import LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.visitor import NodeTransformer

STEPS = 500_000
"""Turns of loops, calls and filters."""
CHARACTERS = 50_000_000
"""Of all the text and lists that are made on the way, printed or not."""

# Each of these can make, in one call, text of any length that its arguments ask for.
_PADDING = "center ljust rjust zfill expandtabs indent batch slice to_bytes round tojson".split()
_REPEATING = "replace join translate wordwrap indent".split()
_WIDE_FIELD = re.compile(r"%(?:\([^)]*\))?[-+ #\d.]*(?:\*|\d{4})|\{[^{}]*:[^{}]*(?:\{|\d{4})")
_WIDEST = 1000


def _size(value: object) -> int:
    """About the length of `value` as text. It stops at the limit, since lists may share their items."""
    size = 0
    pending: list[Any] = [value]
    while pending and size <= CHARACTERS:
        item = pending.pop()
        size += len(item) if isinstance(item, str | bytes | range) else 8
        if type(item) in (list, tuple, dict):
            pending += item.items() if isinstance(item, dict) else item
            size += 20 * len(item)
    return size


class _Metering(NodeTransformer):
    """Sends each loop's items, and each text or list that is put together, through a filter that counts them."""

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        node = super().generic_visit(node)
        if isinstance(node, nodes.For):
            fixed = sum(len(text.data) for text in node.find_all(nodes.TemplateData))
            node.iter = nodes.Filter(node.iter, "_turns", [nodes.Const(fixed)], [], None, None, lineno=node.lineno)
        if isinstance(node, nodes.Concat | nodes.List | nodes.Dict) or (
            isinstance(node, nodes.Tuple) and node.ctx == "load"
        ):
            return nodes.Filter(node, "_made", [], [], None, None, lineno=node.lineno)
        return node


class Sandbox(ImmutableSandboxedEnvironment):
    """For one text: what it has spent is never given back."""

    intercepted_binops = frozenset({"*", "**", "+", "%"})

    def __init__(self) -> None:
        super().__init__(undefined=StrictUndefined, finalize=self._made, optimized=False)
        self._steps = self._characters = self._longest = 0
        del self.globals["lipsum"]
        self.filters = {name: self._metered(name, function) for name, function in self.filters.items()}
        # A filter that takes the context is never run ahead, while the template is compiled.
        self.filters["_turns"] = pass_context(lambda _, items, fixed: self._turns(items, fixed))
        self.filters["_made"] = pass_context(lambda _, value: self._made(value))

    def template(self, text: str) -> Template:
        self._longest = len(text)
        return self.from_string(_Metering().visit(self.parse(text)).set_environment(self))

    def _spend(self, steps: int = 0, characters: int = 0) -> None:
        self._steps += steps
        self._characters += characters
        if self._steps > STEPS:
            raise SecurityError(f"the text's loops and calls take more than {STEPS:,} steps")
        if self._characters > CHARACTERS:
            raise SecurityError("the text is too long")

    def _made(self, value: Any) -> Any:
        self._spend(characters=_size(value))
        return value

    def _turns(self, items: Iterable[Any], fixed: int) -> Iterator[Any]:
        for item in items:
            self._spend(1, fixed)
            yield item

    def _foresee(self, name: str, arguments: Collection[Any]) -> None:
        sizes = sorted(map(_size, arguments))
        self._spend(1, sum(sizes))
        numbers = [abs(value) for value in arguments if isinstance(value, int | float)]
        texts = [value for value in arguments if isinstance(value, str)]
        if (
            (name in _PADDING and max(numbers[name == "round" :], default=0) > _WIDEST)
            or (name in _REPEATING and len(sizes) > 1 and sizes[-1] * sizes[-2] > 20 * CHARACTERS)
            or (name.startswith("format") and any(map(_WIDE_FIELD.search, texts)))
        ):
            raise SecurityError(f"{name} would make too long a text")

    def _metered(self, name: str, function: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(function)
        def metered(*args: Any, **kwargs: Any) -> Any:
            self._foresee(name, (*args, *kwargs.values()))
            return self._made(function(*args, **kwargs))

        return metered

    def call(self, context: Any, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        if isinstance(function, LoopContext) and args:  # a recursive loop takes its next items by a call
            args = (self._turns(args[0], self._longest), *args[1:])
        owner = getattr(getattr(function, "__wrapped__", function), "__self__", None)
        named: Mapping[str, Any] = {key: value for key, value in kwargs.items() if not key.endswith("_vars")}
        self._foresee(str(getattr(function, "__name__", "")), (owner, *args, *named.values()))
        return self._made(super().call(context, function, *args, **kwargs))

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if operator in ("+", "%"):
            self._foresee("format" if operator == "%" else "", (left, right))
            return super().call_binop(context, operator, left, right)
        # As floats these cannot grow without bound.
        if not all(isinstance(side, int | float) for side in (left, right)):
            raise SecurityError("only numbers can be multiplied")
        return super().call_binop(context, operator, float(left), right)
