"""Names as the standards print them.

| Name | Printed |
| --- | --- |
| `Q_su02`, `tau_f_1` | Q with the subscript su02; τ with the subscript f,1 |
| `wQ_su`, `c__tau_u` | the prescripts w and c |
| `Q_prime`, `lamb`, `Delta_sigma` | Q', λ, Δσ |
| `tau_0/F_c`, `p_b sigma_by` | one symbol made of several |
"""

import re
from functools import cache

from .errors import FormulaError

_GREEK = {
    name: "\\" + name
    for name in (
        "alpha beta gamma delta zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
        "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
    ).split()
} | {"lamb": r"\lambda", "epsilon": r"\varepsilon"}
_NAME = re.compile(
    r"(?:(?P<pre>[A-Za-z0-9]+)__|(?P<short_pre>[a-z]+)(?=[A-Z](?:_|$)))?"
    r"(?:(?P<operator>Delta|Sigma)_(?=[A-Za-z]))?"
    r"(?P<base>[A-Za-z]+)(?P<digits>\d*)(?P<subscripts>(?:_[A-Za-z0-9]+)*)"
)


def _single(name: str, prefix: str = "", tags: tuple[str, ...] = ()) -> str:
    match = _NAME.fullmatch(name)
    if not match:
        raise FormulaError(f"cannot print the name {name!r}; use ASCII names such as Q_su, wQ_su or tau_0")
    parts = [part for part in (match["digits"], *match["subscripts"].split("_"), *tags) if part]
    # Two letters in a subscript are initials: Q_mu is the shear at M_u.
    subscript = ",".join(_GREEK.get(part, part) if len(part) > 2 else part for part in parts if part != "prime")
    pre = ",".join(part for part in (prefix, match["pre"] or match["short_pre"]) if part)
    base = match["base"]
    return (
        (f"{{}}_{{{pre}}}" if pre else "")
        + (f"\\{match['operator']} " if match["operator"] else "")
        + _GREEK.get(base, base if len(base) == 1 else rf"\mathit{{{base}}}")
        + "'" * parts.count("prime")
        + (f"_{{{subscript}}}" if subscript else "")
    )


@cache
def symbol(name: str, prefix: str = "", tags: tuple[str, ...] = ()) -> str:
    """The LaTeX of a name, with a further prescript and further subscripts to tell repeats apart."""
    first, *rest = re.split("([ /])", name)
    latex = _single(first, prefix, tags) + "".join(part if part in (" ", "/") else _single(part) for part in rest)
    # Braces make a symbol of several parts one operand, for LaTeX and for `verify`.
    return latex if re.fullmatch(r"(\\?[A-Za-z]+|\\mathit\{\w+\})'*(_\{[^{}]*\})?", latex) else f"{{{latex}}}"
