"""Formulas made from text, for tests that try many bodies."""

import itertools
import linecache

from calcdocs.calc import formula, maths, units

from ..own_checks import NOTES

_NUMBERS = itertools.count()


def make(body, signature="a: Ratio, b: Ratio, c: Ratio, d: Ratio, e: Ratio", returns="Ratio", outer=(), **options):
    """A formula whose body is `body`, followed by `return x`."""
    source = f"def sample({signature}) -> {returns}:\n" + "".join(
        f"    {line}\n" for line in [*body.split("\n"), "return x"]
    )
    name = f"<sample {next(_NUMBERS)}>"
    linecache.cache[name] = (len(source), None, source.splitlines(keepends=True), name)
    namespace = {
        **vars(units),
        **{function: getattr(maths, function) for function in maths.__all__},
        **dict(outer),
        "__name__": "sample",
    }
    exec(compile(source, name, "exec"), namespace)
    return formula(NOTES.eq("0"), ja="試験", en="Sample", **options)(namespace["sample"])
